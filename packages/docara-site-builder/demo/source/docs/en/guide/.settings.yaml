menu:
  index: Your first site
  writing: Writing
