name: Content listing
description: A grid of article teasers, with room for filters and a pager.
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
      examples: [Health library]
    items:
      title: Items
      type: array
      items:
        type: object
        required: [title, url]
        properties:
          title:
            title: Title
            type: string
          url:
            title: URL
            type: string
          summary:
            title: Summary
            type: string
          category:
            title: Category
            type: string
          category_variant:
            title: Category variant
            type: string
            enum: [primary, secondary, success, warning, error, neutral, info]
          author_name:
            title: Author name
            type: string
          author_image_url:
            title: Author image URL
            type: string
          published_label:
            title: Published label
            type: string
          card_variant:
            title: Card variant
            type: string
            enum: [default, featured, compact]
      examples:
        - - title: Sleeping well after surgery
            url: /sleep
            summary: What helps in the first two weeks at home.
            category: Recovery
            published_label: 9 March 2026
          - title: Your first physiotherapy visit
            url: /physiotherapy
            summary: What to wear, what to bring and what we will ask.
            category: Visits
            published_label: 2 March 2026
          - title: Eating for healthy bones
            url: /bones
            summary: Where to find calcium and vitamin D.
            category: Food
            published_label: 20 February 2026
    empty_text:
      title: Empty text
      type: string
      examples: [No articles match.]
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 2.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [2]
slots:
  content:
    title: Content
    description: Rendered cards, after those of `items`.
  filters:
    title: Filters
    description: A filter form, above the list.
  pager:
    title: Pager
    description: A pager, under the list.
libraryOverrides:
  dependencies:
    - hx_library/patterns
