export const messages = {
  'tree.loading': 'Loading',
};
