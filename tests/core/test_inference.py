import json
from pathlib import Path

import numpy as np
import pytest

from gang_predictor.core.inference.posterior import ParameterPrior
from gang_predictor.core.inference.trace import trace
from gang_predictor.core.models.kernel_model import Inference, KernelModel
from gang_predictor.core.models.partial import PartialWeighting
from gang_predictor.core.models.published import PublishedWeighting
from gang_predictor.core.track import Track
from tests.core import slow
from tests.core.simulate import simulate

REFERENCE = json.loads((Path(__file__).parent.parent / "reference.json").read_text("utf-8"))["posterior"]
TRACKS = {str(i): Track(np.array(gang["days"]), np.array(gang["xy"])) for i, gang in enumerate(REFERENCE["gangs"])}
LATER = 10_000


def test_quadrature_matches_the_reference():
    model = KernelModel(TRACKS, PublishedWeighting())
    posterior = model.posterior(LATER)
    for estimate, expected in ((posterior.theta, REFERENCE["theta"]), (posterior.bandwidth, REFERENCE["h"])):
        assert [estimate.mean, estimate.low, estimate.high] == pytest.approx(
            [expected["mean"], *expected["interval95"]], rel=0.01
        )
    points = REFERENCE["density_of_first_gang_on_day_720"]
    found = model.predict("0", 720).log_density(np.array([each["point"] for each in points], dtype=float))
    assert np.exp(found) == pytest.approx([each["density"] for each in points], rel=0.01)


def test_a_narrow_posterior_equals_a_fine_plain_grid():
    track = simulate(300, 300, 4, 1, np.random.default_rng(0))
    thetas, bandwidths = np.linspace(1.5, 9, 76), np.linspace(0.7, 1.4, 71)
    logs = np.zeros((len(thetas), len(bandwidths)))
    for index in range(3, len(track)):
        weights = np.exp((track.days[:index] - track.days[index]) / thetas[:, None])
        squared = ((track.xy[:index] - track.xy[index]) ** 2).sum(axis=1)[:, None]
        kernels = np.exp(-squared / (2 * bandwidths**2)) / (2 * np.pi * bandwidths**2)
        logs += np.log(weights @ kernels / weights.sum(axis=1, keepdims=True))
    exact = np.exp(logs - logs.max())
    exact /= exact.sum()
    for weighting in (PublishedWeighting(), PartialWeighting()):  # with no day missing, they are one model
        posterior = KernelModel({"": track}, weighting).posterior(LATER)
        assert posterior.theta.mean == pytest.approx(exact.sum(axis=1) @ thetas, rel=0.005)
        assert posterior.bandwidth.mean == pytest.approx(exact.sum(axis=0) @ bandwidths, rel=0.005)


def test_fixing_theta_still_fits_h():
    days, xy = REFERENCE["gangs"][0]["days"][:9], np.array(REFERENCE["gangs"][0]["xy"][:9])
    bandwidths = np.linspace(0.5, 50, 100)
    likelihood = np.prod(
        [[slow.density_day_by_day(days[:k], xy[:k], days[k], 10, h, xy[k]) for h in bandwidths] for k in range(3, 9)],
        axis=0,
    )
    inference = Inference(ParameterPrior.flat(theta_days=(10, 10)))
    posterior = KernelModel({"": Track(np.array(days), xy)}, PublishedWeighting(), inference).posterior(LATER)
    assert posterior.theta.mean == 10
    assert posterior.bandwidth.mean == pytest.approx(likelihood @ bandwidths / likelihood.sum(), rel=0.01)


def test_three_sightings_leave_the_flat_prior():
    posterior = KernelModel({"": TRACKS["0"].before(TRACKS["0"].days[3])}, PublishedWeighting()).posterior(LATER)
    assert (posterior.theta.mean, posterior.bandwidth.mean) == pytest.approx((500.5, 25.25), rel=0.002)
    assert ParameterPrior.flat().theta.is_pressed_by(posterior.theta)


def particle_posterior(tracks, seed):
    return KernelModel(tracks, PublishedWeighting(), Inference(particles=2000, seed=seed)).posterior(LATER)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("data", ["reference", "simulated"])
def test_the_particle_filter_agrees_with_quadrature(data, seed):
    tracks = TRACKS if data == "reference" else {"": simulate(200, 120, 4, 1, np.random.default_rng(seed))}
    exact, filtered = KernelModel(tracks, PublishedWeighting()).posterior(LATER), particle_posterior(tracks, seed)
    for truth, estimate in ((exact.theta, filtered.theta), (exact.bandwidth, filtered.bandwidth)):
        width = truth.high - truth.low
        assert estimate.mean == pytest.approx(truth.mean, abs=width / 20)
        assert estimate.high - estimate.low == pytest.approx(width, rel=0.15)


def test_the_particle_filter_keeps_a_fixed_parameter_fixed():
    prior = ParameterPrior.flat(theta_days=(10, 10))
    exact, filtered = (
        KernelModel(TRACKS, PublishedWeighting(), Inference(prior, n)).posterior(LATER) for n in (None, 999)
    )
    assert (filtered.theta.mean, filtered.bandwidth.mean) == pytest.approx((10, exact.bandwidth.mean), rel=0.02)


def test_the_particle_filter_is_seeded():
    first, again, other = (particle_posterior(TRACKS, seed).theta for seed in (1, 1, 2))
    assert first == again != other


def test_a_splinters_inherited_sightings_teach_once():
    parent = TRACKS["0"]
    splinter = Track(parent.days[:8], parent.xy[:8], inherited=8)
    alone, both = (KernelModel(t, PublishedWeighting()) for t in ({"P": parent}, {"P": parent, "S": splinter}))
    assert both.posterior(LATER).theta == alone.posterior(LATER).theta
    assert trace(both) == trace(alone)
