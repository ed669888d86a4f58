"""Finds a register's headings and what each column means, and reads the columns that must be judged as a whole."""
