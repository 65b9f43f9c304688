search: Поиск
outline: Содержание
tip: Подсказка
