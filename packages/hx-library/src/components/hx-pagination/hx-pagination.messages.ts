export const messages = {
  'pagination.label': 'Pagination',
  'pagination.first': 'First page',
  'pagination.previous': 'Previous page',
  'pagination.next': 'Next page',
  'pagination.last': 'Last page',
  'pagination.page': 'Page {page}',
  'pagination.position': 'Page {page} of {total}',
  'pagination.number': '{number}',
  'pagination.pageSize': 'Items per page',
};
