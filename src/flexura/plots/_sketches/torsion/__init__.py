"""Sketches of chapter 5, pure torsion."""
