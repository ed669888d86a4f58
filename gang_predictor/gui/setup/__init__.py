"""The panel's set-up page, on which the analyst says which layer or file is which."""
