name: Service line hero
description: 'The head of a service’s page: what it offers, and how to start.'
group: Health care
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
      examples: [Heart and vascular care]
    eyebrow:
      title: Eyebrow
      type: string
      examples: [Our services]
    summary:
      title: Summary
      type: string
      examples: ['One team, from your first test to your last check-up.']
    highlights:
      title: Highlights
      type: array
      items:
        type: string
      examples:
        - - Same-week appointments
          - Care close to home
          - A named nurse
    phone:
      title: Phone
      type: string
      examples: [(555) 555-0110]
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
    - hx_library/icon
