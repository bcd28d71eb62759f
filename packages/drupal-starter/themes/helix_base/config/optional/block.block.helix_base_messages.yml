langcode: en
status: true
dependencies:
  theme:
    - helix_base
id: helix_base_messages
theme: helix_base
region: highlighted
weight: 0
plugin: 'system_messages_block'
settings:
  id: 'system_messages_block'
  label: Messages
  label_display: '0'
  provider: system
visibility: {}
