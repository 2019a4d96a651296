"""What a rudder does to a jet, and a jet to a rudder (chapter 17)."""

from propjet.sources._records import Range, Source

OWN = Source(
    "turned",
    "The rudder and wall models",
    "Derived in chapter 17 of this book, with constants fitted to this book's simulations.",
)
MMG = Source(
    "yasukawa",
    "Yasukawa and Yoshimura (2015)",
    "Yasukawa, H. and Yoshimura, Y. (2015). Introduction of MMG standard method for ship "
    "maneuvering predictions. Journal of Marine Science and Technology 20, 37–52. Not consulted: "
    "the formulas and constants are as given by open implementations of the method, among them "
    "github.com/nikpau/mmgdynamics.",
)

TILT = OWN.equation(
    "Tilt of a split jet",
    r"\tan\theta_R = 1.90\,\frac{Q}{TD}",
    "berth.rudder_tilt_deg",
    (Range("torque_ratio", 0.1, 0.14),),
    "The constant is fitted to two simulations of a flat rudder amidships, 1.2 D high. At a torque "
    "ratio of 0.20 the bed speed that follows is 26 % above the simulated one.",
)
GAIN = OWN.equation(
    "Gain in bed speed from a rudder",
    r"G = \sqrt{ke}\;u\,e^{-k(u - \tan\theta_R)^2}, \quad 2ku\,(u - \tan\theta_R) = 1",
    "berth.rudder_gain",
    note="It is never taken below 1.",
)
SPLIT_JET = OWN.equation(
    "Bed speed behind a rudder",
    r"V_b = V_{b,\text{confined}}\ \text{for shafts at}\ h_p/G",
    "berth.bed_velocity",
    (Range("shaft_height/D", 0.8, 2.5),),
    "Checked against simulations only. No measurement tests it.",
)
FORCE = MMG.equation(
    "Force on a rudder at bollard pull",
    r"F_N = \tfrac12\rho A_R\frac{D}{h_R}(0.545\,V_0)^2"
    r"\frac{6.13\Lambda}{\Lambda + 2.25}\sin\delta",
    "berth.rudder_force",
    (Range("angle_deg", -35, 35),),
    "The constants are for a tanker under way, and are carried here to zero speed.",
)
