"""The widgets behind `prc_nb.explore`."""
