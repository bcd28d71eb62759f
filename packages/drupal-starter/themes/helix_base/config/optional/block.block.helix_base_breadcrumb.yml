langcode: en
status: true
dependencies:
  theme:
    - helix_base
id: helix_base_breadcrumb
theme: helix_base
region: breadcrumb
weight: 0
plugin: 'system_breadcrumb_block'
settings:
  id: 'system_breadcrumb_block'
  label: Breadcrumb
  label_display: '0'
  provider: system
visibility: {}
