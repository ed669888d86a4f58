"""A patrol plan on paper: the orders that may leave the office, and the page that the office keeps."""
