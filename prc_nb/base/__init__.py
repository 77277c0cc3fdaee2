"""Errors, argument checks, constants, display, compiling and threads."""
