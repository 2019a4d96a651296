"""The threshold of motion, and the rules that turn a stone into a layer of rock (chapter 18)."""

from math import inf

from propjet.sources._records import Range, Source

SOULSBY = Source(
    "soulsby",
    "Soulsby (1997)",
    "Soulsby, R. L. (1997). Dynamics of Marine Sands: A Manual for Practical Applications. "
    "Thomas Telford, London.",
)
PRACTICE = Source(
    "rock",
    "Rules for armourstone",
    "The gradings of NEN-EN 13383-1 (2002), and the layer rules of the Rock Manual (CIRIA, CUR and "
    "CETMEF, 2007). Neither was consulted: both are as given by the Python package breakwater, "
    "github.com/Sander-w/breakwater.",
)
FILTERS = Source(
    "sherard",
    "Sherard et al.",
    "Sherard, J. L., Dunnigan, L. P. and Talbot, J. R. Basic properties of sand and gravel "
    "filters. ASCE. Only the abstract was consulted.",
)
OWN = Source("sediment", "The gust and layer models", "Derived in chapter 18 of this book.")

LOG_LAW = SOULSBY.numbered(
    "22",
    "Speed above a rough bed",
    r"V = \frac{1}{0.40}\sqrt{\frac{\tau}{\rho}}\,\ln\frac{z_b}{z_0}",
    "sediment.stream_speed",
    note="For a steady stream. Over flat grains the roughness length is a twelfth of their size "
    "(Eq. 25).",
)
THRESHOLD = SOULSBY.numbered(
    "74",
    "Threshold shear stress",
    r"\tau_c = \theta_c\,\rho g\Delta d_s",
    "sediment.critical_shear",
    (Range("grain_size", 6e-5, inf, "m"),),
    "For loose grains on a flat bed. Finer ones are silt and clay, which stick together.",
)
GRAIN_NUMBER = SOULSBY.numbered(
    "75",
    "Dimensionless grain size",
    r"D_* = d_s\left(g\Delta/\nu^2\right)^{1/3}",
    "sediment.dimensionless_size",
)
SHIELDS_CURVE = SOULSBY.numbered(
    "77",
    "Threshold Shields number",
    r"\theta_c = \frac{0.30}{1 + 1.2D_*} + 0.055\left(1 - e^{-0.020D_*}\right)",
    "sediment.critical_shields",
    note="Soulsby and Whitehouse's fit to measurements under currents and waves.",
)
SLOPE = SOULSBY.numbered(
    "80",
    "Threshold on a slope",
    r"\begin{array}{l} K_s = a\cos\psi_s + \sqrt{\cos^2\beta_s - a^2\sin^2\psi_s}, \\ "
    r"a = \sin\beta_s/\tan\phi_r \end{array}",
    "sediment.slope_factor",
    note="It allows for the stone's weight, and not for what the slope does to the flow.",
)
GUSTS = OWN.equation(
    "Allowance for gusts",
    r"K_g = \left(\frac{1 + 3I}{1 + 3I_0}\right)^2, \quad I_0 = 0.10",
    "sediment.gust_factor",
    (Range("intensity", 0, 0.5),),
    "A factor on a stone's size. Large-eddy runs give 1.9 for a shaft 1.2 D above the bed, and 2.7 "
    "at 0.8 D. The stream is assumed calm, which is a margin. No test with stones checks it.",
)
NOMINAL_DIAMETER = PRACTICE.equation(
    "Nominal diameter",
    r"D_{n50} = (M_{50}/\rho_s)^{1/3}",
    "sediment.nominal_diameter",
)
ROCK_CLASS = PRACTICE.equation(
    "Standard rock class",
    r"M_{50} \ge \tfrac{\pi}{6}\rho_s d_s^3",
    "sediment.rock_class",
    note="The lightest class of NEN-EN 13383-1 whose least median mass is enough.",
)
LAYER = PRACTICE.equation(
    "Thickness of a double layer",
    r"t_a = 2 \times 0.91\,D_{n50}",
    "sediment.layer_thickness",
    note="A design rule for breakwaters.",
)
UNDERLAYER = PRACTICE.equation(
    "Mass of the underlayer's stone",
    r"\tfrac{1}{15} \le M_{50,\text{under}}/M_{50} \le \tfrac{1}{10}",
    "sediment.underlayer_mass",
    note="A design rule for breakwaters.",
)
LAYER_MASS = OWN.equation(
    "Rock on each square metre",
    r"m_a = (1 - n_v)\,\rho_s t_a",
    "sediment.layer_mass",
    note="The porosity is assumed to be 0.40, which is Soulsby's general value for sand.",
)
FILTER = FILTERS.equation(
    "A filter that holds the layer below",
    r"d_{15,\text{upper}} \le 5\,d_{85,\text{lower}}",
    "sediment.finest_retained",
    note="A design rule, which their tests on sand and gravel found to be on the safe side.",
)
