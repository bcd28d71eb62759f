langcode: en
status: true
dependencies:
  theme:
    - helix_base
id: helix_base_content
theme: helix_base
region: content
weight: 0
plugin: 'system_main_block'
settings:
  id: 'system_main_block'
  label: Main page content
  label_display: '0'
  provider: system
visibility: {}
