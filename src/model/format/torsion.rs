//! The keys of `[torsion]`.

use crate::input::syntax::Kind::{Block, Choice, Either, Flag, Quantity, Text};
use crate::input::syntax::units::*;
use crate::input::syntax::{Key, Kind, key};

pub(super) const TORSION: &[Key] = &[
    key("section", Text, "The name of the section."),
    key("torque", Quantity(&MOMENT), "Of either sign."),
    key("crack_depth", Quantity(&THICKNESS), "From the cracked face; 0 for no crack."),
    key(
        "crack_from",
        Choice(&["bottom", "top"]),
        "The face from which `crack_depth` counts; bottom by default.",
    ),
    key(
        "moment",
        Quantity(&MOMENT),
        "A service moment from which the cracks follow, in place of `crack_depth`.",
    ),
    key(
        "crack_spacing",
        Quantity(&SIZE),
        "Between cracks; with `moment`, by default from the section.",
    ),
    key(
        "method",
        Choice(&["strips", "guided-strips", "rods", "solid", "solid-nonlinear"]),
        "By default strips for a box, and otherwise solid.",
    ),
    key(
        "refinement",
        Quantity(&NUMBER),
        "With the solid methods: 2 makes the mesh about twice as fine.",
    ),
    key(
        "published",
        Flag,
        "With `rods`: follow the dissertation's own calculation, to reproduce its numbers.",
    ),
    key(
        "stiffness_factors",
        Block(PLATE_FACTORS),
        "With `rods`: factors on the rigidities of each plate.",
    ),
];

const PLATE_FACTORS: &[Key] = &[
    key("top", RIGIDITIES, "The uncracked flange."),
    key("right", RIGIDITIES, "The right web."),
    key("bottom", RIGIDITIES, "The cracked flange."),
    key("left", RIGIDITIES, "The left web."),
];

const RIGIDITY_KEYS: &[Key] = &[
    key("bending", Quantity(&NUMBER), "Out of the plate's plane."),
    key("in_plane_bending", Quantity(&NUMBER), "In the plate's plane."),
    key("torsion", Quantity(&NUMBER), "Of the plate as a rod."),
    key("axial", Quantity(&NUMBER), "Along the member."),
    key("shear", Quantity(&NUMBER), "In the plate's plane."),
    key("transverse_bending", Quantity(&NUMBER), "Across the plate."),
    key("transverse_axial", Quantity(&NUMBER), "Across the plate."),
];
const RIGIDITIES: Kind = Either(&[Quantity(&NUMBER), Block(RIGIDITY_KEYS)]);
