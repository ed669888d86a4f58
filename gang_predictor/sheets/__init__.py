"""Printed pages. `text` says what a page says, `layout` draws it, and `page_printer` and `printer` print it."""
