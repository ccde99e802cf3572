//! The checked model, and how its tables are put together from a source.

use std::sync::{Arc, OnceLock};

use super::beam::{self, BeamModel};
use super::deck::{self, DeckModel};
use super::described::{self, Expansion};
use super::echo::{self, Echo};
use super::format::{FILE, VERSION};
use super::girder::{self, GirderModel};
use super::materials::Materials;
use super::project::{self, Project};
use super::section::{self, SectionModel};
use super::source::Source;
use super::torsion::{self, TorsionModel};
use crate::basics::Language;
use crate::input::InputError;
use crate::input::parameters::{self, ParameterValues, Substituted};
use crate::input::syntax::{Fault, Field, Node, Value};
use crate::notes::{Notes, Warning};

/// The checked contents of a model file. `docs/model.md` describes the format.
#[derive(Debug, Clone)]
pub struct Model {
    pub(crate) title: String,
    pub(crate) language: Language,
    pub(crate) project: Project,
    pub(crate) sections: Vec<SectionModel>,
    pub(crate) beam: Option<BeamModel>,
    pub(crate) deck: Option<DeckModel>,
    pub(crate) torsion: Option<TorsionModel>,
    pub(crate) girder: Option<GirderModel>,
    pub(crate) notes: Notes,
    /// The warnings in English, which `report` fills in when they are first asked for.
    pub(crate) worded_warnings: OnceLock<Vec<String>>,
    /// The input as it was understood, table by table.
    pub(crate) echo: Vec<Echo>,
    /// What the model was made from, shared by all that differ from it only in their parameters.
    pub(super) source: Arc<Source>,
    pub(super) parameters: ParameterValues,
    /// The indices of the parameters that every row of a schedule must give.
    pub(super) required: Vec<usize>,
}

impl Model {
    /// A model that stands alone, and so also carries the warnings about its source.
    pub(super) fn from_source(
        source: &Arc<Source>,
        values: ParameterValues,
    ) -> Result<Self, InputError> {
        let mut notes = Notes::default();
        notes.warnings.extend(source.warning.clone().map(Warning::Input));
        let mut model = Self::check(source, values, notes).map_err(|fault| source.locate(fault))?;
        let uses = source.parameter_uses();
        for (index, name) in parameters::names(source.defaults()).enumerate() {
            if uses.iter().all(|used| used.parameter != index) {
                model.notes.warnings.push(Warning::UnusedParameter { name: name.into() });
            }
        }
        Ok(model)
    }

    /// The model with some values for its parameters. Its notes are added to `notes`.
    pub(super) fn check(
        source: &Arc<Source>,
        values: ParameterValues,
        notes: Notes,
    ) -> Result<Self, Fault> {
        check_version(&source.root)?;
        Self::of_tree(&typed_tree(source, &values)?, source, values, notes)
    }

    /// The model that a `tree` without parameters gives.
    pub(super) fn of_tree(
        tree: &Node,
        source: &Arc<Source>,
        values: ParameterValues,
        mut notes: Notes,
    ) -> Result<Self, Fault> {
        let typed = Field::root(&FILE, tree);
        let file = typed.block()?;
        file.maybe("format", Field::count)?;
        file.maybe(parameters::KEY, Field::named)?;
        let index = |name: Field| parameters::index(source.defaults(), name.text()?, name.place());
        let required = file.maybe("required", |names| names.each(index))?.unwrap_or_default();
        let title = match file.maybe("title", Field::text)? {
            Some(title) => title.into(),
            None => source.path.file_stem().unwrap_or_default().display().to_string(),
        };

        let language =
            file.maybe("language", Field::choice)?.and_then(Language::of_tag).unwrap_or_default();
        let project = file.maybe("project", project::read)?.unwrap_or_default();

        let materials = Materials::read(&file)?;
        let Expansion { plain, origin } = described::expand(&file, &materials, &mut notes)?;
        let root = plain.as_ref().map_or(typed, |plain| Field::root(&FILE, plain));
        let file = root.block()?;
        let mut sections = Vec::new();
        for field in file.maybe("sections", Field::named)?.unwrap_or_default() {
            sections.push(section::read(field, &materials, source, &mut notes)?);
        }
        let beam = file
            .maybe("beam", |field| beam::read(field, &sections, &materials, origin, &mut notes))?;
        let deck =
            file.maybe("deck", |field| deck::read(field, &sections, &materials, &mut notes))?;
        let torsion = file.maybe("torsion", |field| torsion::read(field, &sections, &mut notes))?;
        let girder =
            file.maybe("girder", |field| girder::read(field, &sections, &materials, &mut notes))?;
        if sections.is_empty() && girder.is_none() {
            return Err(
                root.fault("the file has nothing to analyse", "add a [sections.NAME] table")
            );
        }
        // Last, because the reader of a key knows best what is wrong with it.
        root.validate()?;
        let echo = if notes.skips_assumptions { Vec::new() } else { echo::tables(typed) };
        Ok(Self {
            title,
            language,
            project,
            sections,
            beam,
            deck,
            torsion,
            girder,
            notes,
            worded_warnings: OnceLock::new(),
            echo,
            required,
            source: Arc::clone(source),
            parameters: values,
        })
    }
}

/// The input with its parameters filled in.
pub(super) fn typed_tree(source: &Source, values: &ParameterValues) -> Result<Node, Fault> {
    let Substituted { mut tree, left_out } = parameters::substituted(&FILE, &source.root, values)?;
    described::forget_emptied_cases(&mut tree, &left_out);
    Ok(tree)
}

/// A newer file is refused for its version, before any of its keys can be called unknown.
fn check_version(root: &Node) -> Result<(), Fault> {
    match root.get("format") {
        Some(&Node { value: Value::Number(version), place }) if version > VERSION as f64 => {
            let cause =
                format!("the file is in format {version}, and this program reads format {VERSION}");
            Err(Fault::new(place, cause, "install a newer ferrospan"))
        }
        _ => Ok(()),
    }
}
