name: Status message
description: The result of something that the user did.
group: Feedback
status: stable
props:
  type: object
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    message:
      title: Message
      type: string
      examples: [We will call you within two working days.]
    type:
      title: Type
      description: The types of Drupal’s messages, and `info`.
      type: string
      enum: [status, info, warning, error]
      examples: [status]
    title:
      title: Title
      type: string
      examples: [Request sent]
    dismissible:
      title: Dismissible
      type: boolean
      examples: [true]
slots:
  content:
    title: Content
    description: Rich content, after `message`.
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/alert
