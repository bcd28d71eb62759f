export const messages = {
  'number.required': 'Enter a number',
  'number.format': 'Enter only a number, like {example}',
  'number.separator':
    'Use “{decimal}” before decimals and nothing between thousands, like {example}',
  'number.digits': 'Enter a number with 15 digits or fewer',
  'number.min': 'Enter {min} or above',
  'number.max': 'Enter {max} or below',
  'number.whole': 'Enter a whole number',
  'number.step': 'Enter a number in steps of {step}, like {below} or {above}',
  'number.increase': 'Increase',
  'number.decrease': 'Decrease',
};
