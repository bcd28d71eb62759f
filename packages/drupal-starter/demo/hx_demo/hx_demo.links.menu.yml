hx_demo.articles:
  title: Articles
  url: internal:/articles
  menu_name: main
hx_demo.patterns:
  title: Patterns
  route_name: hx_demo.patterns
  menu_name: main
hx_demo.form:
  title: Intake form
  route_name: hx_demo.form
  menu_name: main
hx_demo.behaviors:
  title: Behaviours
  route_name: hx_demo.behaviors
  menu_name: main
