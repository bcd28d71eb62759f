langcode: en
status: true
dependencies:
  theme:
    - helix_base
id: helix_base_main_menu
theme: helix_base
region: primary_menu
weight: 0
plugin: 'system_menu_block:main'
settings:
  id: 'system_menu_block:main'
  label: Main navigation
  label_display: '0'
  provider: system
visibility: {}
