"""The answers to chapter 0's exercises."""

import numpy as np

from propjet import Propeller, efflux, jet
from propjet.teaching import question

_FERRY = Propeller(diameter=2.5, thrust_coefficient=0.35)


def efflux_at_120_rpm():
    answer = efflux.axial_velocity(_FERRY, 120 / 60)
    slips = {
        "That treats rpm as rev/s.": 60 * answer,
        "The speed is proportional to the shaft speed, not to its square.": 0.6
        * answer,
    }
    question("Efflux velocity", answer, unit="m/s", slips=slips)


def shaft_speed_at_low_tide():
    def limit(height):
        start = efflux.axial_velocity(_FERRY, 200 / 60), _FERRY.diameter / np.sqrt(2)
        return 200 / jet.gaussian_velocity(*start, np.sqrt(2 * 15.4) * height, height)

    answer = limit(3.0) // 5 * 5
    slips = {
        "That is just over the limit. Go down a step.": answer + 5,
        "That is for a height of 4 m.": limit(4.0),
    }
    question("Shaft speed", answer, unit="rpm", absolute=3, slips=slips)
