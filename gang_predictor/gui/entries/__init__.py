"""The reports that the analyst enters in the panel: the form, and saving them."""
