menu:
  markdown: Markdown
  menus: Menus
  reuse: Writing once
