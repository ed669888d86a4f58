from tests.sheets.conftest import density, project, unprinted  # noqa: F401
