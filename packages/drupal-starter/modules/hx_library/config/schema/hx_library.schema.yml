hx_library.settings:
  type: config_object
  label: Helix settings
  mapping:
    version:
      type: string
      label: Version to load from the CDN, or empty for that of the module
    use_cdn_fallback:
      type: boolean
      label: Load from the CDN
    cdn_url:
      type: string
      label: Address of the dist folder on the CDN

block.settings.hx_component:*:
  type: block_settings
  label: Helix component block
  mapping:
    props:
      type: sequence
      label: Props, by name
      sequence:
        # Each has the type that the component's own schema gives it.
        type: ignore
    slots:
      type: sequence
      label: Slots, by name
      sequence:
        type: text_format
