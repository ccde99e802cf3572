//! A described member with other bars or another height, and a model in plain keys.

use super::checked::{Model, typed_tree};
use super::described::{self, BarEntries, BarKey, Description};
use super::format::FILE;
use super::materials::Materials;
use crate::input::InputError;
use crate::input::parameters;
use crate::input::syntax::units::SIZE;
use crate::input::syntax::{Fault, Field, Node, Value};
use crate::notes::{Notes, Warning};

/// What is changed in a described member.
#[derive(Clone, Copy)]
pub(crate) struct Revision<'a> {
    /// `None` empties every entry.
    pub bars: Option<&'a BarEntries>,
    /// In m.
    pub height: Option<f64>,
}

impl Model {
    pub(crate) fn description(&self) -> Option<&Description> {
        self.beam.as_ref()?.description.as_deref()
    }

    /// An error about the model as a whole, for a job that it does not suit.
    pub(crate) fn unfit_for(&self, cause: &str, remedy: &str) -> InputError {
        InputError::new(&self.source.path, None, cause, remedy)
    }

    /// The model that is read when the bars are written into this one as notation.
    pub(crate) fn revised(&self, revision: Revision) -> Result<Self, InputError> {
        let read = || {
            let mut tree = typed_tree(&self.source, &self.parameters)?;
            self.revise(&mut tree, revision);
            let mut notes = self.notes.for_next_stage();
            notes.warnings.extend(
                self.notes.warnings.iter().filter(|warning| is_about_reading(warning)).cloned(),
            );
            Self::of_tree(&tree, &self.source, self.parameters.clone(), notes)
        };
        let model = read().map_err(|fault| self.source.locate(fault))?;
        Ok(Self { title: self.title.clone(), ..model })
    }

    pub(super) fn revise(&self, tree: &mut Node, Revision { bars, height }: Revision) {
        let (Some(member), Some(beam)) = (self.description(), tree.get_mut("beam")) else { return };
        for key in BarKey::ALL {
            let place = beam.get(key.name()).map_or(beam.place, |typed| typed.place);
            match bars.map(|bars| bars.written(key, member.section.rules().bar_sign())) {
                Some(Some(text)) => beam.set(key.name(), place.text(text)),
                Some(None) => {}
                None => beam.remove(&[key.name()]),
            }
        }
        if let Some(height) = height
            && let Some(Value::Text(name)) = beam.get("section").map(|name| name.value.clone())
            && let Some(section) = tree.get_mut("sections").and_then(|all| all.get_mut(name.trim()))
        {
            section.set("height", section.place.quantity(height, &SIZE));
        }
    }

    /// The model file that gives the same analysis, without parameters or descriptive keys.
    #[cfg(feature = "cli")]
    pub(crate) fn in_plain_keys(&self) -> Result<String, InputError> {
        let expand = || -> Result<Node, Fault> {
            let tree = typed_tree(&self.source, &self.parameters)?;
            let file = Field::root(&FILE, &tree).block()?;
            let expansion =
                described::expand(&file, &Materials::read(&file)?, &mut Notes::default())?;
            Ok(expansion.plain.unwrap_or_else(|| tree.clone()))
        };
        let mut plain = expand().map_err(|fault| self.source.locate(fault))?;
        plain.remove(&[parameters::KEY, "required", "design"]);
        // A file's name is its title by default.
        plain.set("title", plain.place.text(&self.title));
        let remark = match self.description() {
            Some(_) => {
                "# These zones give the same analysis. Bars count in them only up to the shift short of their ends,\n\
                # so check curtailment and detailing on the member as it is described, not on this model.\n"
            }
            None => "",
        };
        Ok(remark.to_owned() + &plain.to_toml())
    }
}

/// Whether a warning comes from the reading of files and cells, which a revision does not repeat.
fn is_about_reading(warning: &Warning) -> bool {
    matches!(
        warning,
        Warning::Input(_)
            | Warning::Schedule(_)
            | Warning::EmptyCell { .. }
            | Warning::UnusedParameter { .. }
    )
}
