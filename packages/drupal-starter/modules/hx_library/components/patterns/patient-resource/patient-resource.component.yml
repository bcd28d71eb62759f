name: Patient resource
description: A leaflet, form or video, with its format and size.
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
      examples: [Preparing for your scan]
    url:
      title: URL
      type: string
      examples: [/files/scan.pdf]
    summary:
      title: Summary
      type: string
      examples: ['What to eat, drink and bring on the day.']
    format:
      title: Format
      type: string
      examples: [PDF]
    file_size:
      title: File size
      type: string
      examples: [240 KB]
    language:
      title: Language
      type: string
      examples: [English]
    icon:
      title: Icon
      description: The name of an hx-icon.
      type: string
      examples: [file-text]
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
