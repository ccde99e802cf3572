//! From a tree of input to a checked model in SI units. It describes, and solves nothing.

mod actions;
mod bars;
mod beam;
mod curve;
mod curve_file;
mod echo;
mod format;
mod girder;
mod materials;
mod regions;
mod schedule;
mod schema;
mod section;
mod shapes;
mod source;
mod torsion;

use std::path::Path;
use std::sync::OnceLock;

pub(crate) use crate::codes::State;
use crate::input::{Encoding, InputError};
use crate::notes::Notes;

pub(crate) use actions::{Action, Given};
pub(crate) use beam::{
    BeamModel, CaseLoad, Combination, LongTerm, Stretch, Traffic, TrafficFactors,
};
pub(crate) use echo::Echo;
pub(crate) use format::VERSION;
pub(crate) use girder::GirderModel;
pub(crate) use materials::Tension;
pub(crate) use schedule::Input;
pub use schedule::Schedule;
pub use schema::schema;
pub(crate) use section::{Reinforced, SectionKind, SectionModel};
use source::Source;
pub(crate) use torsion::{Cracks, Method, TorsionModel};

/// The checked contents of a model file. `docs/model.md` describes the format.
#[derive(Debug, Clone)]
pub struct Model {
    pub(crate) title: String,
    pub(crate) sections: Vec<SectionModel>,
    pub(crate) beam: Option<BeamModel>,
    pub(crate) torsion: Option<TorsionModel>,
    pub(crate) girder: Option<GirderModel>,
    pub(crate) notes: Notes,
    /// The warnings in English, which `report` fills in when they are first asked for.
    pub(crate) worded_warnings: OnceLock<Vec<String>>,
    /// The input as it was understood, table by table.
    pub(crate) echo: Vec<Echo>,
}

impl Model {
    /// Reads and checks a model file, and any tables that it refers to.
    ///
    /// # Errors
    /// The first fault in the input, with its line and a remedy.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, InputError> {
        Self::read_with(path, Encoding::default())
    }

    /// Likewise, for files in a known code page.
    ///
    /// # Errors
    /// As for [`Model::read`].
    pub fn read_with(path: impl AsRef<Path>, encoding: Encoding) -> Result<Self, InputError> {
        Source::read(path.as_ref(), encoding)?.model()
    }

    /// Checks the text of a model file. Paths in it are relative to the working directory.
    ///
    /// ```
    /// let error = ferrospan::Model::parse("[sections.main]\nstifness = 9000").unwrap_err();
    /// assert_eq!(error.line(), Some(2));
    /// assert!(error.remedy().contains("stiffness"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The first fault in the input, with its line and a remedy.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        Source::parse(Path::new("model.toml"), text.into())?.model()
    }
}
