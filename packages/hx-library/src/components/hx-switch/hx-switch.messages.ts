export const messages = {
  'switch.required': 'Turn this on to continue',
};
