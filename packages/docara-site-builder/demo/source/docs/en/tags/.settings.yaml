menu:
  index: Ready-made tags
  built-in: Built-in tags
  custom: Your own tag
