export const messages = {
  'copyButton.label': 'Copy',
  'copyButton.copied': 'Copied',
  'copyButton.failed': 'Could not copy',
};
