name: Loading skeleton
description: Holds the place of content that is on its way.
group: Feedback
status: stable
props:
  type: object
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    layout:
      title: Layout
      type: string
      enum: [text, card, profile]
      examples: [card]
    count:
      title: Count
      description: How many to draw.
      type: integer
      examples: [3]
      minimum: 1
      maximum: 12
    label:
      title: Label
      type: string
      examples: [Loading articles]
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/skeleton
