search: Search
notFound: Nothing found
previous: Previous
next: Next
outline: On this page
