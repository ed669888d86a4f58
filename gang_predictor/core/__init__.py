"""The maths, on arrays in kilometres and days. Nothing here imports QGIS, Qt or GDAL, or touches a file."""
