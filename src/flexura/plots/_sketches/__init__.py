"""The book's sketches: a package for each chapter and a module for each page."""
