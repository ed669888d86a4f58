"""The panel's page for today's forecast: the gangs, their sectors and the warnings."""
