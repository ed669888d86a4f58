"""The files of a briefing that need no page layout: plain text, CSV, KML and GPX."""
