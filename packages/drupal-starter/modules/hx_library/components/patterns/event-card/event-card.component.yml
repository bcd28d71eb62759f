name: Event card
description: A class or an event, with its day and place.
group: Marketing
status: stable
props:
  type: object
  required: [title, date]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    title:
      title: Title
      type: string
      examples: [Living well with diabetes]
    date:
      title: Date
      description: The day, as YYYY-MM-DD. It is the same in every time zone.
      type: string
      examples: ['2026-04-14']
    url:
      title: URL
      type: string
      examples: [/events/diabetes]
    time_label:
      title: Time label
      type: string
      examples: [6 pm to 7:30 pm]
    location:
      title: Location
      type: string
      examples: ['Riverside, room 4']
    summary:
      title: Summary
      type: string
      examples: [A free class for adults and their families.]
    register_url:
      title: Register URL
      type: string
      examples: [/events/diabetes/register]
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
    - hx_library/icon
