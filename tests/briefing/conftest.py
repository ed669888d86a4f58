from tests.sheets.conftest import density, project  # noqa: F401
