name: Helix Base
type: theme
description: A base theme built on the Helix components and tokens.
core_version_requirement: ^10.3 || ^11
base theme: false
dependencies:
  - hx_library:hx_library
libraries:
  - helix_base/global
libraries-extend:
  core/drupal.message:
    - hx_library/behavior.messages
regions:
  primary_menu: Primary menu
  header: Header actions
  breadcrumb: Breadcrumb
  highlighted: Highlighted
  content: Content
  sidebar: Sidebar
  footer: Footer
