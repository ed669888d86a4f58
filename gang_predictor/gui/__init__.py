"""The toolbar button and the menu. They only open the algorithms, which do all the work."""
