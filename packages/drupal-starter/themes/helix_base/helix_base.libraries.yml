global:
  css:
    theme:
      css/page.css: {}
      css/forms.css: {}
      css/tables.css: {}
  dependencies:
    - hx_library/patterns
