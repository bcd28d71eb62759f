export const messages = {
  'banner.close': 'Dismiss',
};
