name: Search bar
description: A search box that works with no script.
group: Forms
status: stable
props:
  type: object
  required: [action]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    action:
      title: Action
      description: The URL that receives the form.
      type: string
      examples: [/search/node]
    label:
      title: Label
      type: string
      examples: [Search this site]
    name:
      title: Name
      description: The query parameter. The default is `keys`.
      type: string
      examples: [keys]
    value:
      title: Value
      type: string
      examples: [asthma]
    placeholder:
      title: Placeholder
      type: string
      examples: [Condition or service]
    button_label:
      title: Button label
      type: string
      examples: [Search]
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/field
