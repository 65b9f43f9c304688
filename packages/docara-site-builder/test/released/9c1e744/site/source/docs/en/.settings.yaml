menu:
  index: Welcome
  guide: Guide
