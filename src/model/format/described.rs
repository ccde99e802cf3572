//! The keys that describe a member as on a floor plan, and those of `[design]`.

use crate::codes::combinations::Category;
use crate::input::syntax::Kind::{Block, Choice, Count, Either, List, Named, Quantity, Text};
use crate::input::syntax::units::*;
use crate::input::syntax::{Key, Kind, key};

/// Notation: one text with semicolons, or a list. 0 is none.
pub(super) const BARS_BY_PLACE: Kind =
    Either(&[Text, Count(0, 0), List(&Either(&[Text, Count(0, 0)]), 1001)]);

pub(super) const CASES: Kind = Named(&Either(&[Choice(Category::NAMES), Block(CASE)]));

const CASE: &[Key] = &[
    key("category", Choice(Category::NAMES), "What the case is."),
    key("factor", Quantity(&NUMBER), "Its partial factor, in place of the category's."),
    key("psi", List(&Quantity(&NUMBER), 3), "Under EN 1990: ψ0, ψ1 and ψ2."),
    key("sustained", Quantity(&NUMBER), "Under SP 20: the part of it that is sustained."),
];

const DIAMETERS: Kind = List(&Quantity(&THICKNESS), 20);

pub(super) const DESIGN: &[Key] = &[
    key("diameters", DIAMETERS, "Of the bars of beams; 12, 16, 20, 25 and 32 by default."),
    key("slab_diameters", DIAMETERS, "Of the bars of slabs; 8, 10, 12, 16 and 20 by default."),
    key("stirrup_diameters", DIAMETERS, "Of stirrups; 8, 10 and 12 by default."),
    key("stirrup_steel", Text, "A class or a name; the section's by default."),
];
