name: Event listing
description: A grid of events.
group: Marketing
status: stable
props:
  type: object
  required: [title]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    title:
      title: Title
      type: string
      examples: [Classes and events]
    items:
      title: Items
      type: array
      items:
        type: object
        required: [title, date]
        properties:
          title:
            title: Title
            type: string
          date:
            title: Date
            description: The day, as YYYY-MM-DD. It is the same in every time zone.
            type: string
          url:
            title: URL
            type: string
          time_label:
            title: Time label
            type: string
          location:
            title: Location
            type: string
          summary:
            title: Summary
            type: string
          register_url:
            title: Register URL
            type: string
      examples:
        - - title: Living well with diabetes
            date: '2026-04-14'
            time_label: 6 pm
            url: /events/diabetes
          - title: First aid for parents
            date: '2026-04-22'
            time_label: 10 am
          - title: Stop smoking group
            date: '2026-05-01'
            location: Online
    empty_text:
      title: Empty text
      type: string
      examples: [Nothing is planned this month.]
    more_label:
      title: More label
      type: string
      examples: [All events]
    more_url:
      title: More URL
      type: string
      examples: [/events]
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 2.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [2]
slots:
  content:
    title: Content
    description: Rendered cards, after those of `items`.
libraryOverrides:
  dependencies:
    - hx_library/patterns
