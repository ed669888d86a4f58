"""The panel's page for the patrol plan, and the parties' reports on the orders of earlier days."""
