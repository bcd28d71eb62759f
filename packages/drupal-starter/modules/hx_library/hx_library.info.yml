name: Helix
type: module
description: Libraries, form elements and components for the HelixUI web components.
package: Helix
core_version_requirement: ^10 || ^11
configure: hx_library.settings
