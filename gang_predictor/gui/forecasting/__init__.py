"""Keeps the panel's forecast up to date in the background. Nothing here is a widget."""
