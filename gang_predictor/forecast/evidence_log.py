"""The former home of `how_to_count`."""

from .evidence.log import how_to_count

__all__ = ["how_to_count"]
