hx_library.settings:
  path: /admin/config/user-interface/helix
  defaults:
    _form: Drupal\hx_library\Form\SettingsForm
    _title: Helix
  requirements:
    _permission: administer hx_library
