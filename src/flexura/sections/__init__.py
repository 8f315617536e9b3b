"""Cross-sections: their constants and the stress in them."""
