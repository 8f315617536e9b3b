"""Labs of the pages before chapter 1."""
