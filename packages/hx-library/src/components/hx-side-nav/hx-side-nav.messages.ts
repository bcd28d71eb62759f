export const messages = {
  'sideNav.label': 'Section',
  'sideNav.collapse': 'Collapse navigation',
  'sideNav.expand': 'Expand navigation',
  'sideNav.more': 'More in {label}',
};
