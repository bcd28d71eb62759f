name: Empty state
description: What to say when there is nothing to show.
group: Feedback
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
      examples: [No appointments yet]
    summary:
      title: Summary
      type: string
      examples: ['When you book one, it will appear here.']
    icon:
      title: Icon
      description: The name of an hx-icon.
      type: string
      examples: [calendar]
    action_label:
      title: Action label
      type: string
      examples: [Book an appointment]
    action_url:
      title: Action URL
      type: string
      examples: [/appointment]
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 2.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [2]
slots:
  content:
    title: Content
    description: Rich content, after `summary`.
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/icon
