name: Breadcrumb nav
description: The path to this page. A last item with no URL is the current page.
group: Navigation
status: stable
props:
  type: object
  required: [items]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    items:
      title: Items
      type: array
      items:
        type: object
        required: [label]
        properties:
          label:
            title: Label
            type: string
          url:
            title: URL
            type: string
      examples:
        - - label: Home
            url: /
          - label: Services
            url: /services
          - label: Heart care
    label:
      title: Label
      description: The name that a screen reader gives it.
      type: string
      examples: [You are here]
libraryOverrides:
  dependencies:
    - hx_library/patterns
