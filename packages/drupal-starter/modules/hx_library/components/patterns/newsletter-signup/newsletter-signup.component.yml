name: Newsletter signup
description: One field, to join a mailing list.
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
      examples: [/newsletter]
    title:
      title: Title
      type: string
      examples: ['Health tips, once a month']
    summary:
      title: Summary
      type: string
      examples: [Seasonal advice and news of free classes.]
    button_label:
      title: Button label
      type: string
      examples: [Sign up]
    note:
      title: Note
      type: string
      examples: [You can leave at any time.]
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
