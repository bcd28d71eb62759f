export const messages = {
  'dataTable.empty': 'No data',
  'dataTable.noMatches': 'No rows match',
  'dataTable.loading': 'Loading…',
  'dataTable.selectAll': 'Select all rows',
  'dataTable.selectRow': 'Select {name}',
  'dataTable.selected': { one: '{count} row selected', other: '{count} rows selected' },
  'dataTable.matches': { one: '{count} row', other: '{count} rows' },
  'dataTable.range': 'Rows {from} to {to} of {total}',
  'dataTable.pages': 'Pages of {label}',
  'dataTable.sortedAscending': 'Sorted by {label}, ascending',
  'dataTable.sortedDescending': 'Sorted by {label}, descending',
  'dataTable.resizeHint': 'Shift with the left or right arrow changes the width',
};
