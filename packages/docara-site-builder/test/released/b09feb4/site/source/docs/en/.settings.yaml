menu:
  index: Welcome
  guide: Guide
  blog: Blog
