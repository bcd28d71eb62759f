name: Insurance list
description: The insurers and plans that are accepted.
group: Health care
status: stable
props:
  type: object
  required: [items]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    title:
      title: Title
      type: string
      examples: [Insurance we accept]
    items:
      title: Items
      type: array
      items:
        type: object
        required: [name]
        properties:
          name:
            title: Name
            type: string
          plans:
            title: Plans
            type: string
          url:
            title: URL
            type: string
      examples:
        - - name: Example Mutual
            plans: HMO and PPO
            url: /insurance/example
          - name: Sample Health Plan
            plans: All plans
          - name: Placeholder Assurance
            plans: PPO only
    note:
      title: Note
      type: string
      examples: [Check with your insurer before your visit.]
    phone:
      title: Phone
      type: string
      examples: [(555) 555-0130]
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
