"""Problems of chapter 3, buckling."""
