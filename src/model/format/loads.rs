//! The keys of a beam's `loads` and `combinations`.

use super::MOST_SPANS;
use crate::input::syntax::Kind::{Block, Choice, Count, Either, Flag, List, Named, Quantity, Text};
use crate::input::syntax::units::*;
use crate::input::syntax::{Key, Kind, key, size_key};

pub(super) const LOAD: &[Key] = &[
    size_key("uniform", Quantity(&LINE_LOAD), "A constant line load."),
    size_key("area", Quantity(&AREA_LOAD), "A constant load on the whole `tributary_width`."),
    size_key("linear", List(&Quantity(&LINE_LOAD), 2), "A line load, at its start and at its end."),
    size_key(
        "self_weight",
        Quantity(&UNIT_WEIGHT),
        "The unit weight, which multiplies each section's area.",
    ),
    key(
        "of",
        Choice(&["web", "slab"]),
        "With `self_weight`: the part below the flange, or the slab over the `tributary_width`.",
    ),
    size_key("curvature", Quantity(&CURVATURE), "An imposed curvature, positive in sagging."),
    size_key("force", Quantity(&FORCE), "A point load."),
    size_key("couple", Quantity(&MOMENT), "A point moment, clockwise."),
    size_key(
        "torque",
        Quantity(&MOMENT),
        "A point torque, in the sense of a force on the side of +y.",
    ),
    size_key("uniform_torque", Quantity(&LINE_TORQUE), "A constant torque per metre."),
    key(
        "eccentricity",
        Quantity(&SIZE),
        "Of a force or a line load, from the shear centre towards +y.",
    ),
    size_key("settlement", Quantity(&MILLIMETRES), "The downward movement of a support."),
    key(
        "span",
        Count(1, MOST_SPANS),
        "The one span that a spread load covers; point loads take `at` alone.",
    ),
    key(
        "from",
        Quantity(&POSITION),
        "Where a spread load starts, from the left end of the beam, if it has no `span`.",
    ),
    key(
        "to",
        Quantity(&POSITION),
        "Where a spread load ends, from the left end of the beam, if it has no `span`.",
    ),
    key(
        "at",
        Quantity(&POSITION),
        "Where a force, a couple or a torque acts, from the left end of the beam.",
    ),
    key("support", Count(1, MOST_SPANS + 1), "The support that settles, counted from 1."),
    key("case", Text, "The load case; \"dead\" by default."),
    key(
        "stage",
        Choice(&["transfer", "topping"]),
        "With a `jacking_stress`: the load acts from transfer, or on the precast part alone.",
    ),
];

const FACTOR: Kind = Either(&[
    Quantity(&NUMBER),
    Block(&[
        key("axles", Quantity(&NUMBER), "The factor on a traffic's axles."),
        key("lane", Quantity(&NUMBER), "The factor on its lane load."),
    ]),
]);

pub(super) const COMBINATION: &[Key] = &[
    key("name", Text, "The name of its results."),
    key(
        "state",
        Choice(&["service", "long-term", "strength"]),
        "Which strengths and tables the sections use.",
    ),
    key(
        "factors",
        Named(&FACTOR),
        "A factor for each load case and for one traffic; by default every load once.",
    ),
    key(
        "frequent",
        Flag,
        "In service, with tendons: whether the loads are frequent, not characteristic.",
    ),
    key("patterned", List(&Text, 50), "Cases that may be on or off in each span."),
    key(
        "short_term",
        Named(&FACTOR),
        "In the long-term state: factors for what acts briefly on top.",
    ),
    key(
        "precracked",
        Flag,
        "In service or in the long term: whether an earlier load has cracked the member.",
    ),
];
