name: Site footer
description: Columns of links, contact details and the small print.
group: Navigation
status: stable
props:
  type: object
  required: [site_name]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    site_name:
      title: Site name
      type: string
      examples: [Example Health]
    address:
      title: Address
      type: string
      examples: ['1 Example Street, Sampletown']
    phone:
      title: Phone
      type: string
      examples: [(555) 555-0100]
    columns:
      title: Columns
      type: array
      items:
        type: object
        required: [title]
        properties:
          title:
            title: Title
            type: string
          links:
            title: Links
            type: array
            items:
              type: object
              required: [label, url]
              properties:
                label:
                  title: Label
                  type: string
                url:
                  title: URL
                  type: string
      examples:
        - - title: Patients
            links:
              - label: Appointments
                url: /appointments
              - label: Billing
                url: /billing
              - label: Records
                url: /records
          - title: About
            links:
              - label: Careers
                url: /careers
              - label: News
                url: /news
    legal_links:
      title: Legal links
      type: array
      items:
        type: object
        required: [label, url]
        properties:
          label:
            title: Label
            type: string
          url:
            title: URL
            type: string
      examples:
        - - label: Privacy
            url: /privacy
          - label: Accessibility
            url: /accessibility
    copyright:
      title: Copyright
      type: string
      examples: [© Example Health]
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 2.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [2]
slots:
  content:
    title: Content
    description: More columns, such as a rendered menu.
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/icon
