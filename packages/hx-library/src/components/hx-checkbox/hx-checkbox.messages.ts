export const messages = {
  'checkbox.required': 'Tick this box to continue',
};
