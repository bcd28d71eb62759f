export const messages = {
  'file.promptOne': 'Choose a file, or drop it here',
  'file.promptMany': 'Choose files, or drop them here',
  'file.required': 'Choose a file',
  'file.type': '{name} was not added. Choose a file of type {accept}',
  'file.size': '{name} was not added. Choose a file of at most {size}',
  'file.count': {
    one: '{name} was not added. You can add only {count} file',
    other: '{name} was not added. You can add only {count} files',
  },
  'file.folder': '{name} was not added. Choose files, not a folder',
  'file.added': 'Added {name}',
  'file.remove': 'Remove {name}',
  'file.removed': 'Removed {name}',
  'file.progress': 'Upload of {name}',
};
