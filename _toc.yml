format: jb-book
root: book/index
parts:
  - caption: Before you start
    chapters:
      - file: book/signs
  - caption: 1 Bending stress
    chapters:
      - file: book/1-bending/flexure
      - file: book/1-bending/built-up
      - file: book/1-bending/tubes-and-shells
      - file: book/1-bending/unsymmetric
      - file: book/1-bending/wing
      - file: book/1-bending/trimmed-bars
  - caption: Appendices
    chapters:
      - file: book/appendices/sources
      - file: book/appendices/api
