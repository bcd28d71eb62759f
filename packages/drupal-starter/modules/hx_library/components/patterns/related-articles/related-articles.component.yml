name: Related articles
description: A short list of further reading.
group: Editorial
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
      examples: [Read next]
    items:
      title: Items
      type: array
      items:
        type: object
        required: [title, url]
        properties:
          title:
            title: Title
            type: string
          url:
            title: URL
            type: string
          published_label:
            title: Published label
            type: string
      examples:
        - - title: Sleeping well after surgery
            url: /sleep
            published_label: 9 March 2026
          - title: Your first physiotherapy visit
            url: /physiotherapy
            published_label: 2 March 2026
          - title: Eating for healthy bones
            url: /bones
            published_label: 20 February 2026
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 2.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [2]
libraryOverrides:
  dependencies:
    - hx_library/patterns
