"""Labs of chapter 4, section constants."""
