langcode: en
status: true
name: Page
type: page
display_submitted: false
