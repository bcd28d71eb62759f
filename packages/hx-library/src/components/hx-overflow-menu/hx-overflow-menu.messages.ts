export const messages = {
  'overflowMenu.label': 'More actions',
};
