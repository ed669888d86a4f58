"""How a page is laid out and drawn. Main thread only.

`page_maps` and `pagination` decide what stands where, `sheet_layout` makes a page's layout, `drawing` paints it, and
`export` writes the PDF.
"""
