export const messages = {
  'errorSummary.heading': { one: 'There is a problem', other: 'There are {count} problems' },
  'errorSummary.line': '{label}: {message}',
};
