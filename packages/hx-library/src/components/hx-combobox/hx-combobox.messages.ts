export const messages = {
  'combobox.required': 'Choose an option from the list',
  'combobox.open': 'Show options',
  'combobox.options': 'Options',
  'combobox.clear': 'Clear',
  'combobox.remove': 'Remove {label}',
  'combobox.added': 'Added {label}',
  'combobox.removed': 'Removed {label}',
  'combobox.loading': 'Loading…',
  'combobox.empty': 'No matches',
  'combobox.failed': 'The options could not be loaded',
  'combobox.retry': 'Try again',
  'combobox.count': { one: '{count} option', other: '{count} options' },
};
