export const messages = {
  'badge.remove': 'Remove',
  'badge.over': '{max}+',
};
