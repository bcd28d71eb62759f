export const messages = {
  'tag.remove': 'Remove',
};
