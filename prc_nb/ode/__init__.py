"""From equations to cycles and their responses."""
