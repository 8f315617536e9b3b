"""Labs of chapter 1, bending stress."""
