export const messages = {
  'splitPanel.resize': 'Resize panels',
  'splitPanel.collapse': 'Collapse panel',
  'splitPanel.expand': 'Expand panel',
};
