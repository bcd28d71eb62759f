tokens:
  css:
    theme:
      css/tokens.css: {}
