//! The keys of `[girder]`.

use super::section::POINT;
use crate::input::syntax::Kind::{Block, Choice, Flag, List, Named, Quantity, Text};
use crate::input::syntax::units::*;
use crate::input::syntax::{Key, key};

pub(super) const GIRDER: &[Key] = &[
    key("length", Quantity(&SPAN), "Between the two end diaphragms."),
    key("section", Text, "The name of a box section, in place of `joints` and `plates`."),
    key("concrete", Text, "A class or a name; by default the section's."),
    key("joints", Named(&POINT), "The [y, z] of each line where plates end, z up."),
    key("plates", List(&Block(PLATE), 200), "Flat plates between joints, on their mid-planes."),
    key("loads", List(&Block(GIRDER_LOAD), 1000), "Loads on joints and plates."),
    key("bearings", List(&Block(BEARING), 100), "Inner supports under single joints."),
    key(
        "diaphragms",
        List(&Block(DIAPHRAGM), 20),
        "Inner supports that hold the section in its plane.",
    ),
    key(
        "stations",
        List(&Quantity(&POSITION), 200),
        "Positions that are always among those reported.",
    ),
];

const PLATE: &[Key] = &[
    key("from", Text, "Its first joint."),
    key("to", Text, "Its second joint."),
    key("thickness", Quantity(&THICKNESS), "Its thickness."),
];

const GIRDER_LOAD: &[Key] = &[
    key("joint", Text, "The loaded joint."),
    key("plate", List(&Text, 2), "The two joints of a plate that is loaded over its whole width."),
    key("self_weight", Quantity(&UNIT_WEIGHT), "The unit weight of all plates."),
    key(
        "at",
        Quantity(&POSITION),
        "The middle of the loaded length; with neither this nor `length`, the whole girder is loaded.",
    ),
    key(
        "length",
        Quantity(&POSITION),
        "The loaded length: a force at a point would give unbounded stress.",
    ),
    key("force", Quantity(&FORCE), "The total, downwards."),
    key("lateral", Quantity(&FORCE), "The total along +y."),
];

const BEARING: &[Key] = &[
    key("joint", Text, "The supported joint."),
    key("at", Quantity(&POSITION), "The middle of the bearing."),
    key(
        "length",
        Quantity(&POSITION),
        "Its length along the girder: a point would give unbounded stress.",
    ),
    key("settlement", Quantity(&MILLIMETRES), "Its downward movement."),
    key("guided", Flag, "Whether it also holds the joint sideways; false by default."),
];

const DIAPHRAGM: &[Key] = &[
    key("at", Quantity(&POSITION), "The middle of the pier diaphragm."),
    key("length", Quantity(&POSITION), "Its thickness along the girder."),
    key(
        "holds",
        Choice(&["joints", "cells"]),
        "Every joint (the default), or the plates around the cells across their width, with the cantilevers free.",
    ),
];
