export const messages = {
  'dialog.close': 'Close',
};
