"""Opens a path or a layer as a register: chooses its worksheets, and restores what QGIS lost in loading it."""
