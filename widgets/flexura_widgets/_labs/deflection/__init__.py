"""Labs of chapter 2, deflection."""
