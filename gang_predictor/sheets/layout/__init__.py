"""How a page is laid out and drawn. Main thread only.

`gang_pages` and `pagination` decide what stands where, `sheet_layout` makes a page's layout, `drawing` paints it, and
`export` writes the PDF.
"""
