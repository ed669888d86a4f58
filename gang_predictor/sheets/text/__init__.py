"""What a printed page says, as blocks of text that `layout` sets in type."""
