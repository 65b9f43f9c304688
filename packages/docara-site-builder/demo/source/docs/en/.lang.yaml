search: Search
outline: On this page
