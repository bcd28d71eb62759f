export const messages = {
  'toast.close': 'Close',
  'toast.region': 'Notifications',
};
