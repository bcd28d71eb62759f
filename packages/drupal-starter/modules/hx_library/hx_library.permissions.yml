administer hx_library:
  title: Administer Helix
  description: Choose the address that every page loads its scripts from.
  restrict access: true
