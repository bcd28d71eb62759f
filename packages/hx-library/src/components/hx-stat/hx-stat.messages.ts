export const messages = {
  'stat.up': 'Rising',
  'stat.down': 'Falling',
};
