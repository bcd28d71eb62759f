name: Filter bar
description: A row of filters, sent in the query string.
group: Forms
status: stable
props:
  type: object
  required: [filters]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    filters:
      title: Filters
      description: A filter with no options is a text box.
      type: array
      items:
        type: object
        required: [name, label]
        properties:
          name:
            title: Name
            type: string
          label:
            title: Label
            type: string
          value:
            title: Value
            type: string
          options:
            title: Options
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
        - - name: keys
            label: Name
          - name: specialty
            label: Specialty
            value: cardiology
            options:
              - value: cardiology
                label: Cardiology
              - value: paediatrics
                label: Paediatrics
    action:
      title: Action
      description: The default is the current page.
      type: string
      examples: [/staff]
    label:
      title: Label
      description: The name that a screen reader gives it.
      type: string
      examples: [Filter clinicians]
    button_label:
      title: Button label
      type: string
      examples: [Apply]
    reset_url:
      title: Reset URL
      type: string
      examples: [/staff]
slots:
  fields:
    title: Fields
    description: More fields, before the button.
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/field
