"""The two ways in which work stops early."""


class UserError(Exception):
    """Something the user can mend. The message is translated, and names the cause and the mend."""


class Cancelled(Exception):
    """The user pressed Cancel."""
