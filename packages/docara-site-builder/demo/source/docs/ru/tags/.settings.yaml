menu:
  index: Готовые теги
  built-in: Встроенные теги
