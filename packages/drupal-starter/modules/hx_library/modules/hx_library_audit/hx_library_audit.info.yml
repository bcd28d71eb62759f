name: Helix audit log
type: module
description: Logs each time that a signed-in user reveals or copies an hx-phi-field.
package: Helix
core_version_requirement: ^10 || ^11
dependencies:
  - hx_library:hx_library
