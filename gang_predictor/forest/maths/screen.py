"""A quick test that classifies most pixels, so that few need the likelihood under every component.

The cost of a pixel z under a component is a quadratic form in z. A forest component beats all those of other land
where each of their forms, less its own, is positive; and so the other way round. A form G that lies under a multiple
of each such difference, at every z, therefore proves the win wherever G itself is positive. A sample of pixels decides
where G is tight, and so how many it settles, but never how a pixel is classified.
"""

from __future__ import annotations

import numpy as np

MULTIPLES = 2.0 ** np.arange(-3, 4)[:, None, None]
RIDGE = 1e-3


def winning_form(own: np.ndarray, others: np.ndarray, terms: np.ndarray) -> np.ndarray:
    """Weights of the terms whose sum is positive only where one of the `own` components beats all the `others`.

    `own` and `others` are (components, terms) weights, and `terms` is (terms, n) for a sample of pixels.
    """
    costs, least_other = own @ terms, (others @ terms).min(axis=0)
    champion = (costs < least_other).sum(axis=1).argmax()
    won = costs[champion] < least_other
    if not won.any():
        return np.zeros(len(terms), dtype=np.float32)
    lead = least_other[won] / costs[champion, won]
    close = terms[:, won][:, lead <= np.median(lead)]  # a clear win is proved by a loose bound too
    size = int(np.sqrt(2 * len(terms)))
    upper = np.triu_indices(size)
    forms = np.zeros((len(others), size, size))
    forms[:, upper[0], upper[1]] = (others.astype(float) - own[champion]) / 2
    bound = _lower_bound(forms + forms.swapaxes(1, 2), close[:size].astype(float))
    return np.asarray((2 * bound - np.diag(bound.diagonal()))[upper], dtype=np.float32)


def _lower_bound(forms: np.ndarray, points: np.ndarray) -> np.ndarray:
    """A symmetric matrix under a multiple of each of `forms`, and as high as is easily found at the points."""
    # In these axes, a form's mean over the points is its trace.
    root = np.linalg.cholesky(points @ points.T / points.shape[1] + RIDGE * np.eye(len(points)))
    bound, *rest = sorted(root.T @ forms @ root, key=np.trace)
    for form in rest:
        gaps, axes = np.linalg.eigh(MULTIPLES * form - bound)
        shortfalls = np.minimum(gaps, 0)
        best = shortfalls.sum(axis=1).argmax()
        bound = bound + (axes[best] * shortfalls[best]) @ axes[best].T
    back = np.linalg.inv(root)
    return np.asarray(back.T @ bound @ back)
