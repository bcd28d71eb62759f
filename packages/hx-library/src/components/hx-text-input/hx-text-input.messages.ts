export const messages = {
  'textInput.clear': 'Clear',
  'textInput.showPassword': 'Show password',
  'textInput.hidePassword': 'Hide password',
  'textInput.mask': 'Use the format {mask}',
};
