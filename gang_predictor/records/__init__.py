"""The one reader of registers. `registers` is the way in: it opens a file or a layer, and gives checked records."""
