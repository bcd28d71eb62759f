name: Site header
description: The site’s name, its main links and one action. The links wrap, so none needs a script.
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
    home_url:
      title: Home URL
      type: string
      examples: [/]
    logo_url:
      title: Logo URL
      type: string
      examples: [/modules/hx_demo/images/logo.svg]
    items:
      title: Items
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
          current:
            title: Current
            type: boolean
      examples:
        - - label: Services
            url: /services
            current: true
          - label: Find a clinician
            url: /find-a-clinician
          - label: Locations
            url: /locations
          - label: Visiting
            url: /visiting
    action_label:
      title: Action label
      type: string
      examples: [Patient portal]
    action_url:
      title: Action URL
      type: string
      examples: [/portal]
slots:
  navigation:
    title: Navigation
    description: A rendered menu, in place of `items`.
  actions:
    title: Actions
    description: A search form or account links.
libraryOverrides:
  dependencies:
    - hx_library/patterns
