"""The labs: a package for each chapter, and in it a module for each lab."""
