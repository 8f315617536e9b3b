"""Problems of chapter 1, bending."""
