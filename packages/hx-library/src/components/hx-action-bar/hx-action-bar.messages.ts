export const messages = {
  'actionBar.label': 'Actions',
};
