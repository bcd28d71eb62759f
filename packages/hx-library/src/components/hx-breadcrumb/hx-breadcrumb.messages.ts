export const messages = {
  'breadcrumb.label': 'Breadcrumb',
  'breadcrumb.showAll': 'Show the whole path',
};
