project:
  output-dir: _docs

website:
  title: "prc_nb"
  site-url: "/"
  description: "Phase response curves, with a measure of how far to trust them"
  repo-branch: main
  repo-url: ""

format-links:
  - html
  - format: commonmark
    text: Markdown
