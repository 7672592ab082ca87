"""The paper's row of evenly spaced patches (section 4.1), from its settings."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from marinepop.biology.durations import StepDuration
from marinepop.dispersal.channel import Channel

Settings = Mapping[str, Any]


def evenly_spaced(settings: Settings, spacing: float, **changes: float) -> Channel:
    """The channel of Fig. 4, with `changes` to the settings under `channel`."""
    given = settings["channel"] | changes
    return Channel(
        positions=spacing * np.arange(given["patches"]),
        widths=given["width"],
        attachment_rates=given["attachment_rate"],
        diffusion=given["diffusion"],
        advection=given["advection"],
        death_rate=given["death_rate"],
        latent=StepDuration(given["latent_duration"]) if given["latent_duration"] else None,
        retained=given["retained"],
        retained_attachment_rates=given["retained_attachment_rate"],
    )
