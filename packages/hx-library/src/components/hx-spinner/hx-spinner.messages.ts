export const messages = {
  'spinner.loading': 'Loading',
};
