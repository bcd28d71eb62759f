hx_library.settings:
  title: Helix
  description: Choose where the web components are loaded from.
  route_name: hx_library.settings
  parent: system.admin_config_ui
