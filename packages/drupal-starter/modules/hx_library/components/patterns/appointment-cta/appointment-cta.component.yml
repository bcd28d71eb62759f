name: Appointment CTA
description: An invitation to book, online or by phone.
group: Health care
status: stable
props:
  type: object
  required: [url]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    title:
      title: Title
      type: string
      examples: [Ready to see us?]
    summary:
      title: Summary
      type: string
      examples: [Most people are seen within a week.]
    url:
      title: URL
      type: string
      examples: [/appointment]
    label:
      title: Label
      type: string
      examples: [Book online]
    phone:
      title: Phone
      type: string
      examples: [(555) 555-0100]
    note:
      title: Note
      description: Small print, such as what to do in an emergency.
      type: string
      examples: ['In an emergency, call your local emergency number.']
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
