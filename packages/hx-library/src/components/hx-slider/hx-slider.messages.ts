export const messages = {
  'slider.from': '{label}, from',
  'slider.to': '{label}, to',
  'slider.between': 'Choose a value from {min} to {max}',
  'slider.step': 'Choose a value in steps of {step}',
};
