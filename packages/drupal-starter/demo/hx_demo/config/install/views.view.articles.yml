langcode: en
status: true
id: articles
label: Articles
base_table: node_field_data
base_field: nid
display:
  default:
    id: default
    display_title: Default
    display_plugin: default
    position: 0
    display_options:
      title: Articles
      use_ajax: true
      access: { type: perm, options: { perm: access content } }
      pager: { type: full, options: { items_per_page: 6 } }
      row: { type: 'entity:node', options: { view_mode: teaser } }
      sorts:
        nid: { id: nid, table: node_field_data, field: nid, plugin_id: standard, order: ASC }
      filters:
        type:
          id: type
          table: node_field_data
          field: type
          plugin_id: bundle
          value: { article: article }
        title:
          id: title
          table: node_field_data
          field: title
          plugin_id: string
          operator: contains
          exposed: true
          expose: { label: Title, identifier: title }
  cards:
    id: cards
    display_title: Cards
    display_plugin: page
    position: 1
    display_options: { path: articles }
  table:
    id: table
    display_title: Table
    display_plugin: page
    position: 2
    display_options:
      path: articles/table
      defaults: { style: false, row: false, fields: false }
      style: { type: table }
      row: { type: fields }
      fields:
        title: { id: title, table: node_field_data, field: title, plugin_id: field, label: Title }
        created:
          id: created
          table: node_field_data
          field: created
          plugin_id: field
          type: timestamp
          label: Published
