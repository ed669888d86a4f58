"""Makes the briefing and the review from the panel, and opens their files."""
