name: CTA band
description: A strip of brand colour with one action.
group: Marketing
status: stable
props:
  type: object
  required: [title, label, url]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    title:
      title: Title
      type: string
      examples: [Flu vaccines are here]
    summary:
      title: Summary
      type: string
      examples: [Walk in at any of our clinics.]
    label:
      title: Label
      type: string
      examples: [Find a clinic]
    url:
      title: URL
      type: string
      examples: [/locations]
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 2.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [2]
libraryOverrides:
  dependencies:
    - hx_library/patterns
