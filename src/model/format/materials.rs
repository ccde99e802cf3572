//! The keys of `[concretes.NAME]` and `[steels.NAME]`.

use crate::input::syntax::Kind::{Choice, Either, List, Pair, Quantity, Text};
use crate::input::syntax::units::*;
use crate::input::syntax::{Key, key};

pub(super) const CONCRETE: &[Key] = &[
    key("class", Text, "A class such as B25; numbers given beside it win."),
    key(
        "strength",
        Quantity(&CONCRETE_STRENGTH),
        "The service or measured strength: Rb,ser, or fcm under Eurocode 2.",
    ),
    key(
        "design_strength",
        Quantity(&CONCRETE_STRENGTH),
        "For the strength state; by default the class's, or `strength`.",
    ),
    key(
        "design_tensile_strength",
        Quantity(&TENSILE_STRENGTH),
        "Rbt, for shear by SP 63; by default the code's, lowered with the other strengths.",
    ),
    key(
        "tensile_strength",
        Quantity(&TENSILE_STRENGTH),
        "For the service state; 0 for no tension.",
    ),
    key("modulus", Quantity(&CONCRETE_MODULUS), "The initial modulus."),
    key("poisson", Quantity(&NUMBER), "Poisson's ratio, for torsion and girders; 0.2 by default."),
    key(
        "diagram",
        Either(&[
            Choice(&["trilinear", "bilinear", "karpenko", "parabola-rectangle", "sargin"]),
            List(&Pair(&[Quantity(&STRAIN), Quantity(&STRESS)]), 500),
        ]),
        "The stress-strain diagram, by name or as [strain, stress] points.",
    ),
    key(
        "tension_diagram",
        Choice(&["trilinear", "bilinear", "koskov", "linear", "karpenko"]),
        "The diagram in tension, unless points give it.",
    ),
    key("peak_strain", Quantity(&STRAIN), "Where a named diagram reaches the strength."),
    key("ultimate_strain", Quantity(&STRAIN), "Where a named diagram ends."),
    key("partial_factor", Quantity(&NUMBER), "Under Eurocode 2; 1.5 by default."),
    key(
        "gamma_b1",
        Quantity(&NUMBER),
        "Under SP 63, on Rb and Rbt: 0.9 under sustained loads alone; 1 by default.",
    ),
    key(
        "alpha_cc",
        Quantity(&NUMBER),
        "Under Eurocode 2, with a class or a `partial_factor`; 1 by default.",
    ),
];

pub(super) const STEEL: &[Key] = &[
    key("class", Text, "A class such as A500; numbers given beside it win."),
    key("strength", Quantity(&STEEL_STRENGTH), "The service or measured yield strength."),
    key(
        "design_strength",
        Quantity(&STEEL_STRENGTH),
        "For the strength state; by default the class's, or `strength`.",
    ),
    key("design_compressive_strength", Quantity(&STEEL_STRENGTH), "Likewise in compression."),
    key("stirrup_strength", Quantity(&STEEL_STRENGTH), "Rsw or fywd; by default the code's."),
    key(
        "partial_factor",
        Quantity(&NUMBER),
        "Gives the design strength; 1.15 for a class of Eurocode 2.",
    ),
    key("modulus", Quantity(&STEEL_MODULUS), "200000 by default."),
    key("ultimate_strain", Quantity(&STRAIN), "0.025 by default."),
];
