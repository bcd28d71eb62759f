export const messages = {
  'select.required': 'Choose an option from the list',
};
