name: Department card
description: A department, with its place, hours and phone.
group: Health care
status: stable
props:
  type: object
  required: [name]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    name:
      title: Name
      type: string
      examples: [Heart Centre]
    url:
      title: URL
      type: string
      examples: [/heart-centre]
    summary:
      title: Summary
      type: string
      examples: ['Tests, treatment and rehabilitation for every heart condition.']
    icon:
      title: Icon
      description: The name of an hx-icon.
      type: string
      examples: [heart-pulse]
    location:
      title: Location
      type: string
      examples: ['East wing, level 2']
    hours:
      title: Hours
      type: string
      examples: ['Monday to Friday, 8 am to 6 pm']
    phone:
      title: Phone
      type: string
      examples: [(555) 555-0110]
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 3.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [3]
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/card
    - hx_library/icon
