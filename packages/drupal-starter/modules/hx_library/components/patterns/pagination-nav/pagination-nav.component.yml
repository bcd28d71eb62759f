name: Pagination nav
description: Links to the pages of a list.
group: Navigation
status: stable
props:
  type: object
  required: [current_page, total_pages]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    current_page:
      title: Current page
      description: Counted from 1.
      type: integer
      examples: [5]
      minimum: 1
    total_pages:
      title: Total pages
      type: integer
      examples: [12]
      minimum: 1
    url_template:
      title: URL template
      description: '`{page}` counts from 1, and `{index}` from 0, as Drupal does. The default is
        `?page={index}`.'
      type: string
      examples: ['?page={index}']
    label:
      title: Label
      description: The name that a screen reader gives it.
      type: string
      examples: [Pages of results]
libraryOverrides:
  dependencies:
    - hx_library/patterns
