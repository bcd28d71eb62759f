langcode: en
status: true
dependencies:
  theme:
    - helix_base
id: helix_base_tabs
theme: helix_base
region: content
weight: -2
plugin: 'local_tasks_block'
settings:
  id: 'local_tasks_block'
  label: Tabs
  label_display: '0'
  provider: core
visibility: {}
