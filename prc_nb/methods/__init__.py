"""A folder for each paper. No method imports another."""
