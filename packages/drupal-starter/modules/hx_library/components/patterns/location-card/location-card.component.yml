name: Location card
description: A site’s address, opening hours and directions.
group: Health care
status: stable
props:
  type: object
  required: [name, address]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    name:
      title: Name
      type: string
      examples: [Example Health Riverside]
    address:
      title: Address
      type: array
      items:
        type: string
      examples:
        - - 1 Example Street
          - Sampletown 00000
    url:
      title: URL
      type: string
      examples: [/riverside]
    phone:
      title: Phone
      type: string
      examples: [(555) 555-0120]
    hours:
      title: Hours
      type: array
      items:
        type: object
        required: [days, times]
        properties:
          days:
            title: Days
            type: string
          times:
            title: Times
            type: string
      examples:
        - - days: Monday to Friday
            times: 8 am to 8 pm
          - days: Weekends
            times: 9 am to 1 pm
    access:
      title: Access
      description: Parking, and access for disabled visitors.
      type: string
      examples: [Step-free entrance and free parking]
    directions_url:
      title: Directions URL
      type: string
      examples: [/riverside/directions]
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 3.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [3]
slots:
  map:
    title: Map
    description: A map or a photograph.
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/card
    - hx_library/icon
