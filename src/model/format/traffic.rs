//! The keys of a beam's `traffic`.

use crate::codes::vehicles;
use crate::input::syntax::Kind::{Choice, List, Quantity, Text};
use crate::input::syntax::units::*;
use crate::input::syntax::{Key, key};

const MOST_AXLES: usize = 64;

pub(super) const TRAFFIC_NAME: Key =
    key("name", Text, "The name of its results, and of its case in a combination.");
pub(super) const VEHICLE: Key =
    key("vehicle", Choice(vehicles::NAMES), "A standard vehicle; numbers given beside it win.");
pub(super) const LANE: Key =
    key("lane", Quantity(&LINE_LOAD), "A line load that lies wherever it is adverse.");
pub(super) const AXLE_FACTOR: Key = key(
    "axle_factor",
    Quantity(&NUMBER),
    "On the axles in every result; 1 by default, 1.33 for HL-93.",
);
pub(super) const LANE_FACTOR: Key =
    key("lane_factor", Quantity(&NUMBER), "On the lane load in every result; 1 by default.");
pub(super) const DIRECTION: Key =
    key("direction", Choice(&["both", "right", "left"]), "Where it heads; both ways by default.");

pub(super) const TRAFFIC: &[Key] = &[
    TRAFFIC_NAME,
    VEHICLE,
    key("axles", List(&Quantity(&FORCE), MOST_AXLES), "The force of each axle, from the front."),
    key("gaps", List(&Quantity(&SPAN), MOST_AXLES), "Between the axles."),
    LANE,
    AXLE_FACTOR,
    LANE_FACTOR,
    key(
        "share",
        Quantity(&NUMBER),
        "This girder's share of the axles and the lane, on top of their factors; 1 by default.",
    ),
    DIRECTION,
    key("eccentricity", Quantity(&SIZE), "From the shear centre towards +y."),
];
