name: Feature grid
description: A grid of short points, each with an icon.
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
      examples: [Why choose us]
    items:
      title: Items
      type: array
      items:
        type: object
        required: [title]
        properties:
          title:
            title: Title
            type: string
          summary:
            title: Summary
            type: string
          icon:
            title: Icon
            description: The name of an hx-icon.
            type: string
          url:
            title: URL
            type: string
      examples:
        - - title: Open late
            summary: Clinics run until 8 pm on weekdays.
            icon: clock
          - title: Video visits
            summary: See your team from home.
            icon: video
            url: /video
          - title: Your language
            summary: Interpreters are free of charge.
            icon: languages
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 2.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [2]
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/icon
