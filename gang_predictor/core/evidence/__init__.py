"""The maths of each kind of evidence that updates a model's forecast. forecast/evidence/ lists them."""
