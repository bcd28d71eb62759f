name: Testimonial card
description: A quotation, and who said it.
group: Marketing
status: stable
props:
  type: object
  required: [quote, name]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    quote:
      title: Quote
      type: string
      examples: ['They explained every step, and I never felt like a number.']
    name:
      title: Name
      type: string
      examples: [Jamie Fictional]
    context:
      title: Context
      type: string
      examples: [Sample patient]
    photo_url:
      title: Photo URL
      type: string
      examples: [/modules/hx_demo/images/portrait.svg]
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/card
