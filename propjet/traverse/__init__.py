r"""Fitting the ring and Gaussian profiles to speeds measured across a jet (chapter 12).

.. math:: V = V_\text{amb} + V_m\exp\left[-\frac{(|y - y_c| - R_m)^2}{2\sigma^2}\right]

This is Eq. 17 of Jiang et al. (2019) about a centre :math:`y_c` and on a uniform stream
:math:`V_\text{amb}`, with its constants set free. With :math:`R_m = 0` it is the Gaussian of their
Eqs. 20 and 21, where :math:`k = x^2/(2\sigma^2)`.
"""

from propjet.traverse._fits import fit_gaussian, fit_profile, fit_ring
from propjet.traverse._profile import Estimate, Fit, profile

__all__ = ["Estimate", "Fit", "fit_gaussian", "fit_profile", "fit_ring", "profile"]
