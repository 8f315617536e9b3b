"""Sketches of chapter 2, deflection."""
