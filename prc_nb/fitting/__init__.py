"""What the data routes share: intervals, the phase through them, score, band and verdict."""
