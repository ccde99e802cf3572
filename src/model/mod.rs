//! From a tree of input to a checked model in SI units. It describes, and solves nothing.

mod actions;
mod bars;
mod beam;
mod checked;
mod constructors;
mod curve;
mod curve_file;
mod deck;
pub(crate) mod described;
mod echo;
mod format;
mod girder;
mod materials;
mod project;
mod proportion;
mod regions;
mod revision;
mod schedule;
mod schema;
mod section;
mod shapes;
mod source;
mod topping;
mod torsion;
mod twist_law;
mod write_back;

pub(crate) use crate::codes::State;

pub(crate) use actions::{Action, Given};
pub(crate) use bars::BarRow;
pub(crate) use beam::{
    BeamModel, CaseFactor, CaseLoad, Combination, LoadStage, LongTerm, Moving, Prestressing,
    SectionAgeing, Stressing, Stretch, Tendon, Traffic, TrafficFactors,
};
pub use checked::Model;
pub(crate) use deck::{DeckCaseLoad, DeckModel};
pub(crate) use echo::EchoPiece;
pub(crate) use format::VERSION;
pub(crate) use girder::{BoxJoint, GirderModel, ListedLoad};
pub(crate) use materials::{Recipe, SteelModel, Tension, WebStrengths};
pub(crate) use project::Project;
pub(crate) use revision::Revision;
pub use schedule::Schedule;
pub(crate) use schedule::{DesignedTable, Input};
pub use schema::schema;
pub(crate) use section::{Reinforced, SectionKind, SectionModel};
pub(crate) use shapes::{FloorShape, ShapeKind};
use source::Source;
pub(crate) use torsion::{Cracks, Method, TorsionModel};
