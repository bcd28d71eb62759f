export const messages = {
  'topNav.label': 'Site',
  'topNav.menu': 'Menu',
};
