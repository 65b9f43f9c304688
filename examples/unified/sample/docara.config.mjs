export default {reuse: true, tags: ['./_tags']}
