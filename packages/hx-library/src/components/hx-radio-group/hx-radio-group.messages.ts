export const messages = {
  'radioGroup.required': 'Choose one of the options',
};
