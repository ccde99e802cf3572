//! From files to a checked model in SI units.

mod bars;
mod beam;
mod curve;
mod error;
mod format;
mod girder;
mod loads;
mod materials;
mod notes;
mod section;
mod shapes;
mod sheet;
mod syntax;
mod text;
mod torsion;

use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

pub(crate) use beam::BeamModel;
pub use error::InputError;
pub(crate) use format::VERSION;
pub(crate) use girder::GirderModel;
pub(crate) use loads::Combination;
pub(crate) use notes::{Notes, trim};
pub(crate) use section::{Reinforced, SectionKind, SectionModel};
use syntax::{Fault, Field, Node, Place};
pub(crate) use torsion::{Cracks, Method, TorsionModel};

/// Which strengths and tables a section uses.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum State {
    /// Service strengths, tension in the concrete, and stiffening.
    Service,
    /// Design strengths and no tension.
    Strength,
}

impl State {
    pub(crate) const ALL: [Self; 2] = [Self::Service, Self::Strength];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Service => "service",
            Self::Strength => "strength",
        }
    }
}

/// The checked contents of a model file. `docs/model.md` describes the format.
#[derive(Debug, Clone)]
pub struct Model {
    pub(crate) title: String,
    pub(crate) sections: Vec<SectionModel>,
    pub(crate) beam: Option<BeamModel>,
    pub(crate) torsion: Option<TorsionModel>,
    pub(crate) girder: Option<GirderModel>,
    pub(crate) notes: Notes,
}

impl Model {
    /// Reads and checks a model file, and any tables that it refers to.
    ///
    /// # Errors
    /// The first fault in the input, with its line and a remedy.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, InputError> {
        Source::read(path.as_ref(), None)?.model()
    }

    /// Checks the text of a model file. Paths in it are relative to the working directory.
    ///
    /// # Errors
    /// The first fault in the input, with its line and a remedy.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        Source::parse(Path::new("model.toml"), text.into())?.model()
    }

    /// What is valid in the input but deserves a second look.
    pub fn warnings(&self) -> &[String] {
        &self.notes.warnings
    }
}

/// A model file that is valid TOML, not yet checked.
#[derive(Debug)]
struct Source {
    path: PathBuf,
    text: String,
    root: Node,
    encoding: Option<&'static Encoding>,
    warning: Option<String>,
}

impl Source {
    const MOST_MEGABYTES: u64 = 16;

    fn read(path: &Path, encoding: Option<&'static Encoding>) -> Result<Self, InputError> {
        let (text, warning) =
            text::decode(path, &text::read_bytes(path, Self::MOST_MEGABYTES)?, encoding)?;
        Ok(Self { encoding, warning, ..Self::parse(path, text)? })
    }

    fn parse(path: &Path, text: String) -> Result<Self, InputError> {
        let root = Node::parse(&text).map_err(|fault| locate(fault, path, &text))?;
        Ok(Self { path: path.into(), text, root, encoding: None, warning: None })
    }

    fn model(&self) -> Result<Model, InputError> {
        self.check(Field::root(&format::FILE, &self.root))
            .map_err(|fault| locate(fault, &self.path, &self.text))
    }

    fn check(&self, root: Field) -> Result<Model, Fault> {
        check_version(root)?;
        let file = root.block()?;
        file.maybe("format", Field::count)?;
        let mut notes = Notes::default();
        notes.warnings.extend(self.warning.clone());
        let title = file.maybe("title", Field::text)?.map(String::from);
        let title = title
            .unwrap_or_else(|| self.path.file_stem().unwrap_or_default().display().to_string());

        let materials = materials::Materials::read(&file)?;
        let read_section = |field| section::read(field, &materials, self, &mut notes);
        let sections = file.maybe("sections", Field::named)?.unwrap_or_default();
        let sections = sections.into_iter().map(read_section).collect::<Result<Vec<_>, _>>()?;
        let beam = file.maybe("beam", |field| beam::read(field, &sections, &mut notes))?;
        let torsion = file.maybe("torsion", |field| torsion::read(field, &sections, &mut notes))?;
        let girder =
            file.maybe("girder", |field| girder::read(field, &sections, &materials, &mut notes))?;
        if sections.is_empty() && girder.is_none() {
            return Err(
                root.fault("the file has nothing to analyse", "add a [sections.NAME] table")
            );
        }
        Ok(Model { title, sections, beam, torsion, girder, notes })
    }
}

/// A newer file is refused for its version, before any of its keys can be called unknown.
fn check_version(root: Field) -> Result<(), Fault> {
    let syntax::Value::Table(entries) = root.value() else { return Ok(()) };
    match entries.iter().find(|entry| entry.key == "format").map(|entry| &entry.node) {
        Some(&Node { value: syntax::Value::Number(version), place })
            if version > VERSION as f64 =>
        {
            let cause =
                format!("the file is in format {version}, and this program reads format {VERSION}");
            Err(Fault::new(place, cause, "install a newer ferrospan"))
        }
        _ => Ok(()),
    }
}

fn locate(fault: Fault, path: &Path, text: &str) -> InputError {
    match fault {
        Fault::At { place: Place::Text(start, end), cause, remedy } => {
            InputError::in_text(path, text, start..end, cause, remedy)
        }
        Fault::Elsewhere(error) => error,
    }
}
