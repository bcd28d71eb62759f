export const messages = {
  'nav.label': 'Main',
  'nav.more': 'More in {label}',
};
