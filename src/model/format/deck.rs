//! The keys of `[deck]`.

use super::beam::{LEG_DIAMETER, LEGS, LONG_TERM, STIRRUP_SPACING, STIRRUP_STEEL};
use super::loads::COMBINATION;
use super::traffic::{AXLE_FACTOR, DIRECTION, LANE, LANE_FACTOR, TRAFFIC_NAME, VEHICLE};
use crate::input::syntax::Kind::{Block, Choice, Count, Either, Flag, List, Pair, Quantity, Text};
use crate::input::syntax::units::*;
use crate::input::syntax::{Key, Kind, key, size_key};

const MOST_DECK_SPANS: usize = 30;
const MOST_MEMBERS: usize = 40;
const MEMBER: Kind = Count(1, MOST_MEMBERS);
const SOME_MEMBERS: Kind = Either(&[MEMBER, List(&MEMBER, MOST_MEMBERS)]);
const ACROSS: Kind = Either(&[Quantity(&MILLIMETRES), List(&Quantity(&MILLIMETRES), 2)]);

pub(super) const DECK: &[Key] = &[
    key(
        "spans",
        List(&Quantity(&SPAN), MOST_DECK_SPANS),
        "The length of each span, along the members.",
    ),
    key("section", Text, "The name of the members' section outside any zone."),
    key(
        "members",
        Either(&[MEMBER, List(&Text, MOST_MEMBERS)]),
        "How many there are; or the section of each from -y to +y, in place of `section`.",
    ),
    key("spacing", Quantity(&SIZE), "Between the axes of the members."),
    key("width", Quantity(&SIZE), "From edge to edge; `members` times `spacing` by default."),
    key("skew", Quantity(&NUMBER), "In degrees, up to 45 either way; 0 for a square deck."),
    key(
        "joints",
        Choice(&["slab", "keys"]),
        "What joins the members: keys for hollow-core planks, and otherwise a slab.",
    ),
    key(
        "key_stiffness",
        Quantity(&JOINT_STIFFNESS),
        "In kN/m for each m of joint; rigid by default.",
    ),
    key("slab", Block(DECK_SLAB), "What bends across the deck; by default the top flange."),
    key(
        "cross_beams",
        List(&Block(CROSS_BEAM), 100),
        "Parallel to the supports, and without weight.",
    ),
    key(
        "holds_twist",
        List(&Flag, MOST_DECK_SPANS + 1),
        "For each support line; by default each does, unless it has a cross-beam.",
    ),
    key("zones", List(&Block(DECK_ZONE), 500), "Lengths with another section."),
    key(
        "stirrups",
        List(&Block(DECK_STIRRUPS), 500),
        "Vertical stirrups; even an empty list asks for shear and torsion.",
    ),
    key("loads", List(&Block(DECK_LOAD), 2000), "Loads, positive down; the list may be empty."),
    key("traffic", List(&Block(DECK_TRAFFIC), 10), "Vehicles that move along the deck, in lanes."),
    key(
        "combinations",
        List(&Block(COMBINATION), 200),
        "By default `service` and `strength`, each with every load once.",
    ),
    key(
        "long_term",
        Block(LONG_TERM),
        "Creep and shrinkage, for combinations in the long-term state.",
    ),
    key(
        "deflection_limit",
        Quantity(&DEFLECTION_LIMIT),
        "Like \"L/250\", or a deflection; by default the code's.",
    ),
    key(
        "crack_width_limit",
        Quantity(&MILLIMETRES),
        "Asks for crack widths, and replaces the code's limits.",
    ),
    key(
        "support_width",
        Either(&[Quantity(&MILLIMETRES), List(&Quantity(&MILLIMETRES), MOST_DECK_SPANS + 1)]),
        "Of the supports that the members bear on: one, or one for each support line.",
    ),
    key("cells_per_span", Count(4, 400), "The least number of cells in a span; 40 by default."),
];

const DECK_SLAB: &[Key] = &[
    key("thickness", Quantity(&THICKNESS), "By default that of the top flange."),
    key("modulus", Quantity(&CONCRETE_MODULUS), "By default that of the members' concrete."),
    key(
        "clear_span",
        Quantity(&SIZE),
        "The width that bends; by default the spacing less the web.",
    ),
    key("stiffness_factor", Quantity(&NUMBER), "For the slab's own cracks; 1 by default."),
];

const CROSS_BEAM: &[Key] = &[
    key(
        "at",
        Either(&[Quantity(&POSITION), List(&Quantity(&POSITION), 100)]),
        "The x of one, or of several.",
    ),
    key("section", Text, "The name of its section."),
    key(
        "stirrups",
        Block(&[LEGS, LEG_DIAMETER, STIRRUP_SPACING, STIRRUP_STEEL]),
        "Its stirrups, from end to end.",
    ),
];

const DECK_FROM: Key =
    key("from", Quantity(&POSITION), "Where it starts, from the first support line.");
const DECK_TO: Key = key("to", Quantity(&POSITION), "Where it ends.");
const DECK_SPAN: Key =
    key("span", Count(1, MOST_DECK_SPANS), "A whole span, in place of `from` and `to`.");
const OF_MEMBERS: Key =
    key("member", SOME_MEMBERS, "One member or a list, counted from 1 at -y; all by default.");

const DECK_ZONE: &[Key] =
    &[DECK_FROM, DECK_TO, DECK_SPAN, OF_MEMBERS, key("section", Text, "The name of its section.")];

const DECK_STIRRUPS: &[Key] = &[
    LEGS,
    LEG_DIAMETER,
    STIRRUP_SPACING,
    STIRRUP_STEEL,
    DECK_FROM,
    DECK_TO,
    DECK_SPAN,
    OF_MEMBERS,
];

const DECK_LOAD: &[Key] = &[
    size_key("pressure", Quantity(&AREA_LOAD), "A load on an area; by default on the whole deck."),
    size_key(
        "uniform",
        Quantity(&LINE_LOAD),
        "A line load along the members or, with `at`, parallel to the supports.",
    ),
    size_key("force", Quantity(&FORCE), "A point load."),
    size_key(
        "self_weight",
        Quantity(&UNIT_WEIGHT),
        "The unit weight, which multiplies each member's area.",
    ),
    key(
        "at",
        Quantity(&POSITION),
        "The x of a force or of a line load across, from the first support line.",
    ),
    DECK_FROM,
    DECK_TO,
    DECK_SPAN,
    key("across", ACROSS, "The y of a load from the centre line, or the two edges of its width."),
    key(
        "member",
        SOME_MEMBERS,
        "In place of `across`: the member, or each of the members, that it stands on.",
    ),
    key("case", Text, "The load case; \"dead\" by default."),
];

const MOST_DECK_AXLES: usize = 24;

const DECK_TRAFFIC: &[Key] = &[
    TRAFFIC_NAME,
    VEHICLE,
    key(
        "axles",
        List(&Quantity(&FORCE), MOST_DECK_AXLES),
        "The force of each axle, from the front.",
    ),
    key("gaps", List(&Quantity(&SPAN), MOST_DECK_AXLES), "Between the axles."),
    LANE,
    AXLE_FACTOR,
    LANE_FACTOR,
    DIRECTION,
    key(
        "carriageway",
        List(&Quantity(&MILLIMETRES), 2),
        "The y of its two edges; by default the whole width.",
    ),
    key("lane_width", Quantity(&SIZE), "By default the standard's, or 3000."),
    key(
        "track",
        Quantity(&SIZE),
        "Between the two wheels of an axle; by default the standard's, or 2000.",
    ),
    key(
        "remaining",
        Quantity(&AREA_LOAD),
        "On the carriageway outside the lanes; 2.5 for LM1, and otherwise 0.",
    ),
    key(
        "lanes",
        List(&Pair(&[Quantity(&NUMBER), Quantity(&NUMBER)]), 8),
        "For each lane, [factor on the axles, factor on the lane load]; by default the standard's, or one lane.",
    ),
];
