menu:
  markdown: Markdown
  menus: Menus
