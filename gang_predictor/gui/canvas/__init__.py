"""What the panel draws on the map canvas, and the map tool that takes a click."""
