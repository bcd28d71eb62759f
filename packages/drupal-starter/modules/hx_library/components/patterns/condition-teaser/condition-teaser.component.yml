name: Condition teaser
description: A card that leads to a condition, with its common symptoms.
group: Health care
status: stable
props:
  type: object
  required: [title, url]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    title:
      title: Title
      type: string
      examples: [Atrial fibrillation]
    url:
      title: URL
      type: string
      examples: [/conditions/atrial-fibrillation]
    also_known_as:
      title: Also known as
      type: string
      examples: ['AF, AFib']
    summary:
      title: Summary
      type: string
      examples: [An irregular and often fast heartbeat.]
    symptoms:
      title: Symptoms
      type: array
      items:
        type: string
      examples:
        - - Palpitations
          - Tiredness
          - Dizziness
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 3.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [3]
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/card
    - hx_library/tag
