"""The desktop: the menu, and the docked panel with its map tool and its tasks. It forecasts as the algorithms do.

`Menu` makes one `PanelController`, which owns all the state. Its `InputWatcher` notices a changed input, and
`LiveForecast` then runs a `ForecastTask` in the background. `ForecastView` draws the result on the canvas, and
`LivePlan` plans from it. The pages of `MorningPanel` hold no state of their own: each fills itself again when one of
these signals `changed`, and calls the controller for whatever the analyst does.
"""
