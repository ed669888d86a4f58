"""Invented scenes, Landsat products and training whose truth is known."""

import tarfile

import numpy as np
from osgeo import gdal

from tests.support import make_layer, make_raster

WEST, NORTH, PIXEL, SIDE = 300_000, 2_600_000, 30, 60
SPECTRA = {
    "forest": (0.03, 0.05, 0.035, 0.26, 0.14, 0.06),
    "fields": (0.05, 0.085, 0.075, 0.34, 0.21, 0.115),
    "water": (0.055, 0.065, 0.045, 0.03, 0.02, 0.015),
}
OLI = "LC08_L2SP_140044_20240115_20240124_02_T1"
QA_CLEAR, QA_FILL, QA_CLOUD, QA_SHADOW, QA_CIRRUS, QA_DILATED = 21824, 1, 22280, 23888, 54596, 21762

COVER = np.broadcast_to(np.arange(SIDE) // 20, (SIDE, SIDE))  # three stripes, from west to east as in SPECTRA
FOREST = (COVER == 0).astype(float)


def reflectance(cover=COVER, seed=0, noise=0.004):
    pure = np.array(list(SPECTRA.values())).T[:, cover]
    return pure + np.random.default_rng(seed).normal(0, noise, pure.shape)


def image(path, values=None, west=WEST, north=NORTH, **options):
    return make_raster(path, reflectance() if values is None else values, west, north, PIXEL, **options)


def box(west, south, east, north):
    return f"POLYGON(({west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south}))"


def square(column, row, size=5, west=WEST, north=NORTH):
    x, y = west + column * PIXEL, north - row * PIXEL
    return box(x, y - size * PIXEL, x + size * PIXEL, y)


def squares(names=tuple(SPECTRA), rows=(2, 17, 32, 47), **origin):
    """Four on each stripe."""
    return [(square(20 * stripe + 7, row, **origin), name) for stripe, name in enumerate(names) for row in rows]


def training(rows=None, kind="string", geometry="Polygon", crs="EPSG:32645"):
    return make_layer(geometry, crs, f"class:{kind}", squares() if rows is None else rows, "training")


def write_integers(path, values, data_type=gdal.GDT_UInt16):
    gdal.Translate(str(path), image(f"/vsimem/{path.name}", values), outputType=data_type)
    gdal.Unlink(f"/vsimem/{path.name}")


def product(parent, name=OLI, values=None, quality=None, packed=False):
    """Laid out as USGS does, with noise in the bands that must not be read."""
    folder, level_2, oli = parent / name, "_L2" in name, name[3] in "89"
    folder.mkdir(parents=True)
    gain, offset = (2.75e-5, -0.2) if level_2 else (2e-5, -0.1)
    stored = np.round(((reflectance() if values is None else values) - offset) / gain)
    bands = dict(zip((2, 3, 4, 5, 6, 7) if oli else (1, 2, 3, 4, 5, 7), stored))
    for number in (1, 2, 3, 4, 5, 6, 7, 10):
        unused = np.random.default_rng(number).integers(0, 3, (SIDE, SIDE))
        write_integers(folder / f"{name}_{'SR_' * level_2}B{number}.TIF", bands.get(number, unused))
    write_integers(folder / f"{name}_QA_PIXEL.TIF", np.full((SIDE, SIDE), QA_CLEAR) if quality is None else quality)
    groups = {"LEVEL2_SURFACE_REFLECTANCE_PARAMETERS": (gain, offset)} if level_2 else {}
    groups["LEVEL1_RADIOMETRIC_RESCALING"] = (2e-5, -0.1)
    text = "".join(
        f"GROUP = {group}\n"
        + "".join(f"  REFLECTANCE_MULT_BAND_{n} = {mult:E}\n  REFLECTANCE_ADD_BAND_{n} = {add}\n" for n in bands)
        + f"END_GROUP = {group}\n"
        for group, (mult, add) in groups.items()
    )
    (folder / f"{name}_MTL.txt").write_text(text + "END\n" + "\0" * 50, encoding="ascii")
    if not packed:
        return folder
    with tarfile.open(parent / f"{name}.tar", "w") as archive:
        for file in sorted(folder.iterdir()):
            archive.add(file, file.name)
            file.unlink()
    folder.rmdir()
    return parent / f"{name}.tar"
