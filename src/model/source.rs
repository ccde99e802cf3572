//! A model file that is valid TOML, and its way to a checked model.

use std::path::{Path, PathBuf};

use super::curve_file::CurveFiles;
use super::{Model, VERSION, beam, echo, format, girder, materials, section, torsion};
use crate::input::syntax::{Fault, Field, Node, Place, Value};
use crate::input::{Encoding, InputError, InputWarning, parameters, text};
use crate::notes::{Notes, Warning};

const MOST_MEGABYTES: u64 = 16;

#[derive(Debug)]
pub(super) struct Source {
    pub path: PathBuf,
    text: String,
    pub root: Node,
    pub encoding: Encoding,
    pub curve_files: CurveFiles,
    warning: Option<InputWarning>,
}

impl Source {
    pub(super) fn read(path: &Path, encoding: Encoding) -> Result<Self, InputError> {
        let (text, warning) =
            text::decode(path, &text::read_bytes(path, MOST_MEGABYTES)?, encoding)?;
        Ok(Self { encoding, warning, ..Self::parse(path, text)? })
    }

    pub(super) fn parse(path: &Path, text: String) -> Result<Self, InputError> {
        let root = Node::parse(&text).map_err(|fault| locate(fault, path, &text))?;
        Ok(Self {
            path: path.into(),
            text,
            root,
            encoding: Encoding::default(),
            curve_files: CurveFiles::default(),
            warning: None,
        })
    }

    /// The model with its parameters at their defaults.
    pub(super) fn model(&self) -> Result<Model, InputError> {
        let notes = Notes {
            warnings: Vec::from_iter(self.warning.clone().map(Warning::Input)),
            ..Notes::default()
        };
        let mut model = self.check(&[], notes).map_err(|fault| self.locate(fault))?;
        model.notes.warnings.extend(
            parameters::unused(&self.root)
                .map(|name| Warning::UnusedParameter { name: name.into() }),
        );
        Ok(model)
    }

    pub(super) fn locate(&self, fault: Fault) -> InputError {
        locate(fault, &self.path, &self.text)
    }

    /// The model with the given values for its parameters, in their order; `None` is the default.
    pub(super) fn check(&self, values: &[Option<Node>], mut notes: Notes) -> Result<Model, Fault> {
        check_version(&self.root)?;
        let tree = parameters::substituted(&self.root, values)?;
        let root = Field::root(&format::FILE, &tree);
        let file = root.block()?;
        file.maybe("format", Field::count)?;
        file.maybe("parameters", Field::named)?;
        let title = file.maybe("title", Field::text)?.map(String::from);
        let title = title
            .unwrap_or_else(|| self.path.file_stem().unwrap_or_default().display().to_string());

        let materials = materials::Materials::read(&file)?;
        let read_section = |field| section::read(field, &materials, self, &mut notes);
        let sections = file.maybe("sections", Field::named)?.unwrap_or_default();
        let sections = sections.into_iter().map(read_section).collect::<Result<Vec<_>, _>>()?;
        let beam =
            file.maybe("beam", |field| beam::read(field, &sections, &materials, &mut notes))?;
        let torsion = file.maybe("torsion", |field| torsion::read(field, &sections, &mut notes))?;
        let girder =
            file.maybe("girder", |field| girder::read(field, &sections, &materials, &mut notes))?;
        if sections.is_empty() && girder.is_none() {
            return Err(
                root.fault("the file has nothing to analyse", "add a [sections.NAME] table")
            );
        }
        let echo = if notes.skips_assumptions { Vec::new() } else { echo::tables(root) };
        Ok(Model {
            title,
            sections,
            beam,
            torsion,
            girder,
            notes,
            worded_warnings: Default::default(),
            echo,
        })
    }
}

/// A newer file is refused for its version, before any of its keys can be called unknown.
fn check_version(root: &Node) -> Result<(), Fault> {
    match root.entries().iter().find(|entry| entry.key == "format").map(|entry| &entry.node) {
        Some(&Node { value: Value::Number(version), place }) if version > VERSION as f64 => {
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
        Fault::At { cause, remedy, .. } => InputError::new(path, None, cause, remedy),
        Fault::Elsewhere(error) => error,
    }
}
