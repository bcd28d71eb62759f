export const messages = {
  'popover.label': 'More information',
};
