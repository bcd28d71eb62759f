export const messages = {
  'rating.value': '{value} out of {max}',
  'rating.none': 'Not rated',
  'rating.required': 'Choose a rating',
  'rating.between': 'Choose a rating up to {max}',
};
