name: Appointment form
description: A request for an appointment.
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
      examples: [/appointment]
    title:
      title: Title
      type: string
      examples: [Ask for an appointment]
    summary:
      title: Summary
      type: string
      examples: [We will call you to agree a time.]
    departments:
      title: Departments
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
        - - value: cardiology
            label: Cardiology
          - value: paediatrics
            label: Paediatrics
    earliest_date:
      title: Earliest date
      description: The first day on offer, as YYYY-MM-DD.
      type: string
      examples: ['2026-04-01']
    button_label:
      title: Button label
      type: string
      examples: [Send request]
    note:
      title: Note
      type: string
      examples: ['In an emergency, call your local emergency number.']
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
