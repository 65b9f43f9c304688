showInMenu: false
menu:
  guide: Guide
  tags: Tags
  https://unifiedjs.com: unified
