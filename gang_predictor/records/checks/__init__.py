"""Tells the user about a register that was read: its bad rows, its doubtful rows, its size and a summary."""
