menu:
  markdown: Markdown
  menus: Меню
