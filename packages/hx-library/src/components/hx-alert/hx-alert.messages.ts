export const messages = {
  'alert.close': 'Dismiss',
};
