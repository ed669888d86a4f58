"""The morning briefing's folder: the files in it, its field copy, and what changed since the last one."""
