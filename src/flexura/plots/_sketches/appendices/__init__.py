"""Sketches for the appendices."""
