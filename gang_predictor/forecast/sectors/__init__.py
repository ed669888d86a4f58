"""A forecast's sectors on the ground: their grid references, jurisdictions, nearest camps and style."""
