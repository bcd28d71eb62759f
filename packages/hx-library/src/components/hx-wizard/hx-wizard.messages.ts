export const messages = {
  'wizard.back': 'Back',
  'wizard.next': 'Continue',
  'wizard.submit': 'Submit',
  'wizard.review': 'Check your answers',
  'wizard.change': 'Change',
  'wizard.position': 'Step {step} of {steps}',
  'wizard.yes': 'Yes',
  'wizard.no': 'No',
  'wizard.unanswered': 'Not answered',
  'wizard.unreadable': 'Your saved answers could not be opened, so the form starts afresh.',
  'wizard.unsaved':
    'Your answers can’t be saved on this device. You can go on, but don’t reload the page.',
};
