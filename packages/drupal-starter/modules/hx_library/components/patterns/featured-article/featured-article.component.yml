name: Featured article
description: One article, given the width of the page.
group: Editorial
status: stable
props:
  type: object
  required: [title, url]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    title:
      title: Title
      type: string
      examples: [A new home for children’s care]
    url:
      title: URL
      type: string
      examples: [/childrens-wing]
    summary:
      title: Summary
      type: string
      examples: ['The wing opens in June, with a bed for a parent in every room.']
    category:
      title: Category
      type: string
      examples: [News]
    image_url:
      title: Image URL
      type: string
      examples: [/modules/hx_demo/images/hills.svg]
    image_alt:
      title: Image alt
      description: Leave it empty if the picture only decorates.
      type: string
      examples: [Green hills under a pale sun]
    author_name:
      title: Author name
      type: string
      examples: [Alex Example]
    published_label:
      title: Published label
      type: string
      examples: [12 March 2026]
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 2.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [2]
slots:
  image:
    title: Image
    description: A picture, in place of `image_url`.
libraryOverrides:
  dependencies:
    - hx_library/patterns
