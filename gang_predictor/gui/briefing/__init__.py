"""Makes the briefing from the panel, and opens its PDFs."""
