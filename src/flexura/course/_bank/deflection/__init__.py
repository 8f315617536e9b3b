"""Problems of chapter 2, deflection."""
