"""One pulse for each animal or dish: the experiment of chronobiology."""
