langcode: en
status: true
dependencies:
  theme:
    - helix_base
id: helix_base_title
theme: helix_base
region: content
weight: -3
plugin: 'page_title_block'
settings:
  id: 'page_title_block'
  label: Page title
  label_display: '0'
  provider: core
visibility: {}
