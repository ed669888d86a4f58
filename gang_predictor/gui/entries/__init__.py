"""The reports that the analyst enters in the panel: the form, the list, and saving them."""
