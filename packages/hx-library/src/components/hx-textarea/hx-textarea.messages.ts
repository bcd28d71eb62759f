export const messages = {
  'textarea.count': { one: '{count} character', other: '{count} characters' },
  'textarea.countOf': '{count} of {max} characters',
};
