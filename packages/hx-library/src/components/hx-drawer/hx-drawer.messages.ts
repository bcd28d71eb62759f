export const messages = {
  'drawer.close': 'Close',
  'drawer.label': 'Panel',
};
