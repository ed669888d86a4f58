"""The back-test report."""
