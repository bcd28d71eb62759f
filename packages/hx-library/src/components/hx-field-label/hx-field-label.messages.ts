export const messages = {
  'fieldLabel.optional': '(optional)',
};
