"""Labs of chapter 3, buckling."""
