langcode: en
status: true
dependencies:
  theme:
    - helix_base
id: helix_base_actions
theme: helix_base
region: content
weight: -1
plugin: 'local_actions_block'
settings:
  id: 'local_actions_block'
  label: Actions
  label_display: '0'
  provider: core
visibility: {}
