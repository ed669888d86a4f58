"""From forecasts, beats, parties and the log of patrols to a patrol plan and warnings for the camps."""
