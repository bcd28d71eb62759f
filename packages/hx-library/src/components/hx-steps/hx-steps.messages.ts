export const messages = {
  'steps.label': 'Progress',
  'steps.number': '{number}',
  'steps.position': 'Step {number} of {total}:',
  'steps.complete': '(completed)',
  'steps.error': '(has a problem)',
};
