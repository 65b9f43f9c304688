showInMenu: false
menu:
  guide: Руководство
  tags: Теги
  https://unifiedjs.com: unified
