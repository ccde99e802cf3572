//! Every key of the model file, with its kind and its meaning. Each table has its own file.

mod beam;
mod deck;
mod described;
mod girder;
mod loads;
mod materials;
mod prestress;
mod section;
mod torsion;
mod traffic;

use crate::basics::Language;
use crate::codes::Code;
use crate::input::syntax::Kind::{Any, Block, Choice, Count, List, Named, Text};
use crate::input::syntax::{Key, Kind, key};
use beam::BEAM;
use deck::DECK;
use described::DESIGN;
use girder::GIRDER;
use materials::{CONCRETE, STEEL};
use section::SECTION;
use torsion::TORSION;

/// The newest version of the format that this program reads.
pub(crate) const VERSION: usize = 1;

/// The keys of [`FILE`] that hold a table for each name, as in `[sections.NAME]`.
pub(super) const NAMED_TABLES: [&str; 3] = ["concretes", "steels", "sections"];

pub(super) const FILE: Kind = Block(&[
    key("format", Count(1, 1000), "The version of the file format: 1."),
    key("title", Text, "A heading for the results."),
    key(
        "language",
        Choice(&Language::TAGS),
        "Of reports, figures and the terminal summary; en by default.",
    ),
    key("project", Block(PROJECT), "The title block of the report."),
    key(
        "code",
        Choice(&Code::NAMES),
        "Whose rules apply; by default those of each section's concrete.",
    ),
    key("edition", Count(2012, 2018), "Of SP 63: 2012 (the default) or 2018."),
    key(
        "parameters",
        Named(&Any),
        "Defaults for values written \"$name\", which a batch's columns set.",
    ),
    key("required", List(&Text, 1000), "Parameters that every row of a batch must give."),
    key("concretes", Named(&Block(CONCRETE)), "Concretes by name."),
    key("steels", Named(&Block(STEEL)), "Steels by name."),
    key("sections", Named(&Block(SECTION)), "Cross-sections by name; each is analysed."),
    key("beam", Block(BEAM), "A continuous beam."),
    key("deck", Block(DECK), "Parallel members that share their loads."),
    key("design", Block(DESIGN), "The sizes that `ferrospan design` chooses from."),
    key("torsion", Block(TORSION), "The torsion of a length with normal cracks."),
    key("girder", Block(GIRDER), "A box girder as folded plates."),
]);

const PROJECT: &[Key] = &[
    key("name", Text, "The project's name."),
    key("number", Text, "The job number."),
    key("by", Text, "Who made the calculation."),
    key("checked", Text, "Who checked it."),
    key("date", Text, "Its date, as it is to be printed."),
    key("revision", Text, "Its revision."),
];

const MOST_SPANS: usize = 1000;
/// Of a beam.
pub(super) const MOST_LOADS: usize = 10_000;
