name: Stat block
description: A row of figures, and where they come from.
group: Marketing
status: stable
props:
  type: object
  required: [items]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    title:
      title: Title
      type: string
      examples: [Our year in numbers]
    items:
      title: Items
      type: array
      items:
        type: object
        required: [value, label]
        properties:
          value:
            title: Value
            type: string
          label:
            title: Label
            type: string
      examples:
        - - value: 12,400
            label: Patients seen
          - value: 18 min
            label: Median wait
          - value: 96%
            label: Would recommend us
    source:
      title: Source
      type: string
      examples: ['Sample figures, for illustration.']
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 2.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [2]
libraryOverrides:
  dependencies:
    - hx_library/patterns
