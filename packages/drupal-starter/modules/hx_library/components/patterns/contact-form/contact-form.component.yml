name: Contact form
description: A general enquiry form.
group: Forms
status: stable
props:
  type: object
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    action:
      title: Action
      description: The URL that receives the form.
      type: string
      examples: [/contact]
    title:
      title: Title
      type: string
      examples: [Get in touch]
    summary:
      title: Summary
      type: string
      examples: [We reply within two working days.]
    topics:
      title: Topics
      type: array
      items:
        type: object
        required: [value, label]
        properties:
          value:
            title: Value
            type: string
          label:
            title: Label
            type: string
      examples:
        - - value: billing
            label: Billing
          - value: records
            label: Records
          - value: feedback
            label: Feedback
    button_label:
      title: Button label
      type: string
      examples: [Send message]
    note:
      title: Note
      type: string
      examples: [We use your details only to reply.]
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 2.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [2]
slots:
  form:
    title: Form
    description: A Drupal form or a Webform, in place of the built-in one.
  fields:
    title: Fields
    description: More fields, such as a hidden token, before the button.
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/field
