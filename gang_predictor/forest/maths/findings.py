"""What a classification found out, scene by scene, and what the analyst should be warned of."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import astuple, dataclass, field

import numpy as np

from ...core.text import tr, tr_count
from .classes import listed
from .learning import FEW_CLASS_PIXELS, MIN_CLASS_PIXELS, SuspectFeature, TestedClassifier, accuracy

LOW_ACCURACY = 0.85


@dataclass(frozen=True)
class MapAreas:
    """The areas of a map, in km²."""

    forest: float = 0.0
    other: float = 0.0
    cloud: float = 0.0
    empty: float = 0.0

    def __add__(self, more: MapAreas) -> MapAreas:
        return MapAreas(*np.add(astuple(self), astuple(more)).tolist())

    @property
    def classified(self) -> float:
        return self.forest + self.other

    @property
    def cloud_share(self) -> float:
        """The share of the imaged ground that is under cloud."""
        return self.cloud / (self.classified + self.cloud)

    @property
    def masked_share(self) -> float:
        """The share of the map's whole rectangle that is not classified."""
        return (self.cloud + self.empty) / (self.classified + self.cloud + self.empty)


@dataclass(frozen=True, eq=False)
class SceneFindings:
    """What was found in one scene: how much training it had, its tested classifier, and its areas."""

    name: str
    has_cloud_mask: bool
    drawn: np.ndarray  # (classes,) pixels sampled under the training
    clear: np.ndarray  # (classes,) those of them that are not masked
    learned: TestedClassifier | None  # None for a scene that is left out
    areas: MapAreas = field(default_factory=MapAreas)


@dataclass(frozen=True, eq=False)
class Findings:
    """What a classification found in all its scenes, for the log and the report."""

    classes: Sequence[str]
    is_forest: np.ndarray
    scenes: Sequence[SceneFindings]
    unused_features: Sequence[int]  # on no clear pixel of any scene
    areas: MapAreas = field(default_factory=MapAreas)

    @property
    def confusion(self) -> np.ndarray:
        """The held-out pixels of all scenes, with a row for the class drawn and a column for the class found."""
        return np.sum([scene.learned.confusion for scene in self.scenes if scene.learned], axis=0)

    @property
    def accuracy(self) -> float:
        """The share of held-out pixels that were rightly called forest or not."""
        return accuracy(self.confusion, self.is_forest)

    @property
    def suspects(self) -> list[tuple[str, SuspectFeature]]:
        """The features that look mislabelled, each with the name of its scene, the clearest cases first."""
        found = [(scene.name, suspect) for scene in self.scenes if scene.learned for suspect in scene.learned.suspects]
        return sorted(found, key=lambda pair: (-pair[1].wrong_share, -pair[1].pixels))

    def warnings(self) -> Iterator[str]:
        """Each thing about the scenes or the training that the analyst should mend."""
        for scene in self.scenes:
            yield from self._doubts(scene, scene.learned) if scene.learned else [self.shortfall(scene)]
        if self.unused_features:
            yield tr_count(
                len(self.unused_features),
                "{count} training feature lies on no clear pixel of any scene, and is not used. Its id is {ids}.",
                "{count} training features lie on no clear pixel of any scene, and are not used. Their ids are {ids}.",
                ids=listed(self.unused_features),
            )
        for name, pixels in zip(self.classes, np.sum([scene.drawn for scene in self.scenes], axis=0)):
            if not pixels:
                yield tr('The class "{name}" lies outside every scene, and is left out.', name=name)

    def shortfall(self, scene: SceneFindings) -> str:
        """The message for a scene that has too little training to be classified."""
        return tr(
            'The scene "{scene}" has too little training, and is left out of the map. Its clear training pixels are: '
            "forest {forest}, other land {other}. It needs a forest class and another class with at least {least} "
            "each. Draw both on its cloud-free ground.",
            scene=scene.name,
            forest=int(scene.clear[self.is_forest].sum()),
            other=int(scene.clear[~self.is_forest].sum()),
            least=MIN_CLASS_PIXELS,
        )

    def _doubts(self, scene: SceneFindings, learned: TestedClassifier) -> Iterator[str]:
        for label in np.flatnonzero((scene.drawn > 0) & (scene.clear < FEW_CLASS_PIXELS)):
            cause = tr_count(
                int(scene.clear[label]),
                'In the scene "{scene}", the class "{name}" has {count} clear pixel.',
                'In the scene "{scene}", the class "{name}" has {count} clear pixels.',
                scene=scene.name,
                name=self.classes[label],
            )
            if scene.clear[label] < MIN_CLASS_PIXELS:
                yield cause + " " + tr("That is too few, so the class is left out there. Draw more of it.")
            else:
                yield cause + " " + tr("So few describe it poorly. Draw more of it.")
        if learned.halved:
            yield tr(
                'In the scene "{scene}", forest or other land has a single polygon. Each half of it was tested on '
                "the other, which flatters the accuracy. Draw several polygons of each.",
                scene=scene.name,
            )
        score = accuracy(learned.confusion, self.is_forest)
        if score < LOW_ACCURACY:
            yield tr(
                'The scene "{scene}" is right on only {share:.0%} of held-out pixels. '
                "Look for unmasked cloud and mislabelled polygons, and draw more training.",
                scene=scene.name,
                share=score,
            )
