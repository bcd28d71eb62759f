export const messages = {
  'statusIndicator.unknown': 'Status unknown',
  'statusIndicator.online': 'Online',
  'statusIndicator.offline': 'Offline',
  'statusIndicator.away': 'Away',
  'statusIndicator.busy': 'Busy',
};
