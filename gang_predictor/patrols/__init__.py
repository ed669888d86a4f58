"""From forecasts, beats, parties and the log of patrols to a patrol plan and warnings for the camps.

A beat's *worth* on a day is the number of gangs that it is expected to hold: the sum of their probabilities in it.
`request` holds the inputs, `planner` turns worths into a `plan`, and `morning` does so from a morning's forecasts.
"""
