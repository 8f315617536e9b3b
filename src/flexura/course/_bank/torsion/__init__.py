"""Problems of chapter 5, pure torsion."""
