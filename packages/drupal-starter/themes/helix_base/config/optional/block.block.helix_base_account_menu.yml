langcode: en
status: true
dependencies:
  theme:
    - helix_base
id: helix_base_account_menu
theme: helix_base
region: footer
weight: 0
plugin: 'system_menu_block:account'
settings:
  id: 'system_menu_block:account'
  label: User account menu
  label_display: '0'
  provider: system
visibility: {}
