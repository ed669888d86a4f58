"""An invented unit in UTM zone 45: two gangs, three camps, and a tip far from either gang's ground."""

import datetime

import numpy as np

from gang_predictor.gis.mgrs import utm_zone

DATE = datetime.date(2024, 3, 15)
HAUNTS = {"Kestrel": (315, 2535), "Jackal": (355, 2565)}  # the middles of 45Q UF 1 3 and 45Q UF 5 6, in km
CAMPS = {"Palkot": (308, 2528), "Bero": (362, 2556), "Farpost": (420, 2470)}
FORAYS = {19: (285, 2550), 46: (290, 2510), 82: (322, 2575)}  # by their age in days; a true tip foretold each
TIP, TIP_BEAT = (336, 2514), "45Q UF 3 1"


def lonlat(*km):
    return ",".join(f"{value:.6f}" for value in utm_zone(45).to_lonlat(np.array([km], dtype=float))[0])


def write(path, header, rows):
    path.write_text("\n".join([header, *rows]), encoding="utf-8")
    return str(path)


def ago(days):
    return DATE - datetime.timedelta(days)


def sightings(folder):
    random = np.random.default_rng(1)
    rows = [
        f"{gang},{ago(6 + 9 * n)},{lonlat(*random.normal(haunt, 5))}"
        for gang, haunt in HAUNTS.items()
        for n in range(14)
    ]
    rows += [f"Kestrel,{ago(days)},{lonlat(*km)}" for days, km in FORAYS.items()]
    return {"SIGHTINGS": write(folder / "seen.csv", "gang,date,longitude,latitude", rows), "DATE": str(DATE)}


def tips(folder):
    rows = [f"Kestrel,{ago(days + 1)},{lonlat(*km)},A" for days, km in {0: TIP, **FORAYS}.items()]
    return write(folder / "tips.csv", "gang,date,longitude,latitude,grade", rows)


def camps(folder, parties=None):
    """With `parties`, a number for each camp, the register has a column Parties."""
    rows = [
        f"{name},{lonlat(*km)}" + (f",{parties[n]}" if parties else "") for n, (name, km) in enumerate(CAMPS.items())
    ]
    return write(folder / "camps.csv", "name,longitude,latitude" + ",Parties" * bool(parties), rows)
