name: Hero banner
description: The head of a landing page. The text is beside the picture, never over it.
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
      examples: [Care that knows your name]
    eyebrow:
      title: Eyebrow
      type: string
      examples: [Example Health]
    summary:
      title: Summary
      type: string
      examples: ['Hospitals, clinics and home visits, joined up around you.']
    primary_label:
      title: Primary label
      type: string
      examples: [Book an appointment]
    primary_url:
      title: Primary URL
      type: string
      examples: [/appointment]
    secondary_label:
      title: Secondary label
      type: string
      examples: [Find a clinician]
    secondary_url:
      title: Secondary URL
      type: string
      examples: [/staff]
    image_url:
      title: Image URL
      type: string
      examples: [/modules/hx_demo/images/hills.svg]
    image_alt:
      title: Image alt
      description: Leave it empty if the picture only decorates.
      type: string
      examples: [Green hills under a pale sun]
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 1.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [1]
slots:
  image:
    title: Image
    description: A picture, in place of `image_url`.
libraryOverrides:
  dependencies:
    - hx_library/patterns
