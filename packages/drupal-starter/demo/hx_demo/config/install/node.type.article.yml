langcode: en
status: true
name: Article
type: article
display_submitted: true
