"""The PRC, its distances and its classes."""
