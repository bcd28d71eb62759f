export const messages = {
  'link.newTab': '(opens in a new tab)',
};
