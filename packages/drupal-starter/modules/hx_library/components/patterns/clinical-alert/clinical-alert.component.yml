name: Clinical alert
description: A safety notice whose severity is given in words as well as colour.
group: Health care
status: stable
props:
  type: object
  required: [message]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    message:
      title: Message
      type: string
      examples: [Masks are required on all wards until further notice.]
    severity:
      title: Severity
      type: string
      enum: [info, warning, critical, emergent]
      examples: [warning]
    details:
      title: Details
      type: string
      examples: [Ask for one at any entrance.]
    link_label:
      title: Link label
      type: string
      examples: [Read the visiting rules]
    link_url:
      title: Link URL
      type: string
      examples: [/visiting]
    dismissible:
      title: Dismissible
      description: Critical and emergent alerts stay until they are acknowledged.
      type: boolean
      examples: [true]
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/clinical-status
