menu:
  index: Первый сайт
  writing: Как писать
