//! The keys of `[beam]`, with its zones, stirrups and supports.

use super::described::{BARS_BY_PLACE, CASES};
use super::loads::{COMBINATION, LOAD};
use super::prestress::{PRESTRESSING, TENDON};
use super::traffic::TRAFFIC;
use super::{MOST_LOADS, MOST_SPANS};
use crate::input::syntax::Kind::{Block, Choice, Count, Either, Flag, List, Quantity, Text};
use crate::input::syntax::units::*;
use crate::input::syntax::{Key, Kind, key};

const CELLS: Kind = Count(2, 1_000_000);

pub(super) const BEAM: &[Key] = &[
    key("spans", List(&Quantity(&SPAN), MOST_SPANS), "The length of each span, from the left."),
    key(
        "overhangs",
        Either(&[Quantity(&SPAN), List(&Quantity(&SPAN), 2)]),
        "Left and right, with free tips; `supports` then lists the bearings only.",
    ),
    key("section", Text, "The name of the section outside any zone."),
    key(
        "tributary_width",
        Quantity(&TRIBUTARY),
        "The width of floor that the member carries; by default a slab's width.",
    ),
    key("cases", CASES, "The category of each load case, from which the combinations are made."),
    key("bottom_bars", BARS_BY_PLACE, "For each span between supports, as in \"4H20; 3H20\"."),
    key("top_bars", BARS_BY_PLACE, "For each support, as in \"2H12; 4H25; 2H12\"."),
    key("hanger_bars", BARS_BY_PLACE, "Top bars wherever no `top_bars` count, as in \"2H12\"."),
    key(
        "detailing",
        Flag,
        "Asks for the checks of detailing; by default only where the section has `cover`.",
    ),
    key("zones", List(&Block(ZONE), 2000), "Lengths with another section."),
    key(
        "supports",
        List(&SUPPORT, MOST_SPANS + 1),
        "One for each span end; all pinned by default.",
    ),
    key("hinges", List(&Quantity(&POSITION), MOST_SPANS), "Positions that carry no moment."),
    key("loads", List(&Block(LOAD), MOST_LOADS), "Loads, positive down; the list may be empty."),
    key(
        "combinations",
        List(&Block(COMBINATION), 200),
        "By default `service` and `strength`, each with every load once.",
    ),
    key("traffic", List(&Block(TRAFFIC), 50), "Vehicles that move along the beam."),
    key(
        "influence_lines",
        List(&Quantity(&POSITION), 20),
        "Positions whose influence lines are wanted; with traffic, by default the first mid-spans and supports.",
    ),
    key("tendons", List(&Block(TENDON), 100), "Bonded prestress."),
    key("prestressing", Block(PRESTRESSING), "How the tendons are stressed, and their exposure."),
    key(
        "holds_twist",
        List(&Flag, MOST_SPANS + 1),
        "For each span end; by default every support does.",
    ),
    key(
        "cells_per_span",
        Either(&[CELLS, List(&CELLS, MOST_SPANS)]),
        "Equal cells, in place of the grid that refines itself.",
    ),
    key(
        "hinge_length",
        Quantity(&SHORT_LENGTH),
        "The length over which curvature is averaged for the strain limit.",
    ),
    key(
        "deflection_limit",
        Quantity(&DEFLECTION_LIMIT),
        "Like \"L/250\", or a deflection; by default the code's.",
    ),
    key(
        "overhang_limit",
        Quantity(&DEFLECTION_LIMIT),
        "Likewise for the downward movement of overhangs, with L their own length.",
    ),
    key(
        "support_width",
        Either(&[Quantity(&MILLIMETRES), List(&Quantity(&MILLIMETRES), MOST_SPANS + 1)]),
        "Of the supports that the beam bears on: one, or one for each span end that is not free.",
    ),
    key(
        "stirrups",
        Either(&[Text, Count(0, 0), List(&Either(&[Block(STIRRUPS), Text, Count(0, 0)]), 2000)]),
        "Vertical stirrups: for each span, as in \"H8@200\", or as tables by length.",
    ),
    key(
        "inclined_cracks",
        Either(&[
            Flag,
            Block(&[key(
                "bearing_length",
                Quantity(&SHORT_LENGTH),
                "Of point loads and supports; 0.1 by default.",
            )]),
        ]),
        "Whether to trace the inclined crack of each shear span in service.",
    ),
    key(
        "long_term",
        Block(LONG_TERM),
        "Creep and shrinkage, for combinations in the long-term state.",
    ),
    key(
        "crack_width_limit",
        Quantity(&MILLIMETRES),
        "Asks for crack widths, and replaces the code's limits.",
    ),
    key(
        "solver",
        Choice(&["newton", "secant"]),
        "newton by default; secant is the method of Rjazanov (2016).",
    ),
];

const ZONE: &[Key] = &[
    key("from", Quantity(&POSITION), "Where the zone starts."),
    key("to", Quantity(&POSITION), "Where it ends."),
    key("span", Count(1, MOST_SPANS), "A whole span, in place of `from` and `to`."),
    key("section", Text, "The name of its section."),
];

pub(super) const LEGS: Key = key("legs", Count(1, 100), "Across the section; 2 by default.");
pub(super) const LEG_DIAMETER: Key = key("diameter", Quantity(&THICKNESS), "Of each leg.");
pub(super) const STIRRUP_SPACING: Key = key("spacing", Quantity(&SIZE), "Along the beam.");
pub(super) const STIRRUP_STEEL: Key = key("steel", Text, "A class or a name.");

const STIRRUPS: &[Key] = &[
    LEGS,
    LEG_DIAMETER,
    STIRRUP_SPACING,
    STIRRUP_STEEL,
    key("from", Quantity(&POSITION), "Where they start; by default they cover the beam."),
    key("to", Quantity(&POSITION), "Where they end."),
    key("span", Count(1, MOST_SPANS), "A whole span, in place of `from` and `to`."),
];

const SUPPORT: Kind = Either(&[
    Choice(&["pinned", "roller", "fixed", "free"]),
    Block(&[
        key("spring", Quantity(&LINE_LOAD), "The vertical stiffness; rigid by default."),
        key("rotation_spring", Quantity(&MOMENT), "The moment per radian; none by default."),
    ]),
]);

pub(super) const LONG_TERM: &[Key] = &[
    key("humidity", Quantity(&PERCENTAGE), "The relative humidity of the air; 50 % by default."),
    key("creep", Quantity(&NUMBER), "The creep coefficient; by default the code's."),
    key(
        "shrinkage",
        Quantity(&STRAIN),
        "The free strain; by default Eurocode 2's, and none under SP 63.",
    ),
    key("loading_age", Quantity(&NUMBER), "In days, for Eurocode 2's creep; 28 by default."),
];
