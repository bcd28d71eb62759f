name: Article full
description: A whole article, with its byline and topics.
group: Editorial
status: stable
props:
  type: object
  required: [title]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    title:
      title: Title
      type: string
      examples: [Five ways to look after your heart]
    summary:
      title: Summary
      type: string
      examples:
        ['Small daily habits that lower your blood pressure, from a short walk to less salt.']
    category:
      title: Category
      type: string
      examples: [Heart health]
    author_name:
      title: Author name
      type: string
      examples: [Dr. Sam Sample]
    author_image_url:
      title: Author image URL
      type: string
      examples: [/modules/hx_demo/images/portrait.svg]
    published_label:
      title: Published label
      type: string
      examples: [3 March 2026]
    reviewed_label:
      title: Reviewed label
      description: When the clinical content was, or will be, checked.
      type: string
      examples: ['Next review: March 2027']
    tags:
      title: Tags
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
        - - label: Exercise
            url: /exercise
          - label: Blood pressure
            url: /blood-pressure
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 1.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [1]
slots:
  image:
    title: Image
    description: The lead picture.
  content:
    title: Content
    description: The text of the article.
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/prose
