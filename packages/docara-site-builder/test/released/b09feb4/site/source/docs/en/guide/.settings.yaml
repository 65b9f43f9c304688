title: Guide
menu:
  first-page: First page
