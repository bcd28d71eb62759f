name: Helix Harbour
type: theme
description: A sub-theme of Helix Base that changes nothing but tokens. Copy it to start your own.
core_version_requirement: ^10.3 || ^11
base theme: helix_base
libraries:
  - helix_harbour/tokens
# A sub-theme doesn't inherit regions.
regions:
  primary_menu: Primary menu
  header: Header actions
  breadcrumb: Breadcrumb
  highlighted: Highlighted
  content: Content
  sidebar: Sidebar
  footer: Footer
