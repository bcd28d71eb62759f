export const messages = {
  'codeSnippet.label': 'Code',
  'codeSnippet.copy': 'Copy code',
  'codeSnippet.more': 'Show all {count} lines',
  'codeSnippet.less': 'Show fewer lines',
};
