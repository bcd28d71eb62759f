export const messages = {
  'meter.low': '{value}, low',
  'meter.high': '{value}, high',
};
