export const messages = {
  'splitButton.more': 'More actions',
};
