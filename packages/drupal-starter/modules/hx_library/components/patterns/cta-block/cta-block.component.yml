name: CTA block
description: A centred call to action.
group: Marketing
status: stable
props:
  type: object
  required: [title, primary_label, primary_url]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    title:
      title: Title
      type: string
      examples: [Not sure where to start?]
    summary:
      title: Summary
      type: string
      examples: ['Tell us what is wrong, and we will find the right team.']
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
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 2.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [2]
libraryOverrides:
  dependencies:
    - hx_library/patterns
