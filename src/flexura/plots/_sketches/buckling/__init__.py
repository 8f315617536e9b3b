"""Sketches of chapter 3, buckling."""
