search: Поиск
outline: Содержание
