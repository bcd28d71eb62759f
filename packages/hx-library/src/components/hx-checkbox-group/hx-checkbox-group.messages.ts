export const messages = {
  'checkboxGroup.required': 'Choose at least one of the options',
};
