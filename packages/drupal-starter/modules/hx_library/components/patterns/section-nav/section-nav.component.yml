name: Section nav
description: The pages of one section, two levels deep.
group: Navigation
status: stable
props:
  type: object
  required: [title, items]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    title:
      title: Title
      type: string
      examples: [Heart care]
    items:
      title: Items
      type: array
      items:
        type: object
        required: [label, url]
        properties:
          label:
            title: Label
            type: string
          url:
            title: URL
            type: string
          current:
            title: Current
            type: boolean
          children:
            title: Children
            type: array
            items:
              type: object
              required: [label, url]
              properties:
                label:
                  title: Label
                  type: string
                url:
                  title: URL
                  type: string
                current:
                  title: Current
                  type: boolean
      examples:
        - - label: Overview
            url: /overview
          - label: Tests
            url: /tests
            current: true
            children:
              - label: Echocardiogram
                url: /echocardiogram
              - label: Stress test
                url: /stress-test
          - label: Treatments
            url: /treatments
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 2.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [2]
libraryOverrides:
  dependencies:
    - hx_library/patterns
