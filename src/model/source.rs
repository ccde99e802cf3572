//! A model's tree before it is checked, and what is needed to point at a fault in it.

use std::path::{Path, PathBuf};

use serde::Serialize;

use super::curve_file::CurveFiles;
use super::format::{FILE, NAMED_TABLES};
use crate::input::parameters::{self, ParameterUse, ParameterValues};
use crate::input::syntax::{Fault, KeyPath, Node, Place, TableEntry};
use crate::input::{Encoding, InputError, InputWarning, text};

const MOST_MEGABYTES: u64 = 16;

#[derive(Debug)]
pub(super) struct Source {
    pub path: PathBuf,
    /// Empty for a model that was built in code.
    pub text: String,
    pub root: Node,
    pub encoding: Encoding,
    pub curve_files: CurveFiles,
    pub warning: Option<InputWarning>,
}

impl Source {
    fn new(path: &Path, text: String, root: Node) -> Self {
        Self {
            path: path.into(),
            text,
            root,
            encoding: Encoding::default(),
            curve_files: CurveFiles::default(),
            warning: None,
        }
    }

    pub(super) fn read(path: &Path, encoding: Encoding) -> Result<Self, InputError> {
        let decoded = text::decode(path, &text::read_bytes(path, MOST_MEGABYTES)?, encoding)?;
        Ok(Self { encoding, warning: decoded.warning, ..Self::parse(path, decoded.text)? })
    }

    pub(super) fn parse(path: &Path, text: String) -> Result<Self, InputError> {
        let root = Node::parse(&text).map_err(|fault| in_text(fault, path, &text))?;
        Ok(Self::new(path, text, root))
    }

    /// `path` stands for the name of a file, in errors and as the default title.
    pub(super) fn from_value(
        path: &Path,
        value: &(impl Serialize + ?Sized),
    ) -> Result<Self, InputError> {
        let root = Node::from_table(value).map_err(|unfit| {
            InputError::new(path, None, unfit.to_string(), unfit.complaint.remedy)
        })?;
        Ok(Self::new(path, String::new(), root))
    }

    /// Each parameter's name and default.
    pub(super) fn defaults(&self) -> &[TableEntry] {
        parameters::defaults(&self.root)
    }

    pub(super) fn parameter_uses(&self) -> Vec<ParameterUse> {
        parameters::uses(self.defaults(), &FILE, &self.root)
    }

    /// Sets each of `values` that a map or a struct names.
    pub(super) fn set_parameters(
        &self,
        given: &(impl Serialize + ?Sized),
        values: &mut ParameterValues,
    ) -> Result<(), InputError> {
        let given = Node::from_table(given).map_err(|unfit| {
            let cause = unfit.path.under_key(parameters::KEY).before(&unfit.complaint.cause);
            InputError::new(&self.path, None, cause, unfit.complaint.remedy)
        })?;
        for entry in given.entries() {
            // The name stands nowhere in this source, so its fault has neither a line nor a path.
            let parameter = parameters::index(self.defaults(), &entry.key, entry.key_place)
                .map_err(|fault| in_text(fault, &self.path, &self.text))?;
            let mut value = entry.node.clone();
            value.move_to(Place::Parameter(parameter));
            values.set(parameter, value);
        }
        Ok(())
    }

    /// A fault with its line or, where it has none, with the path of its key.
    pub(super) fn locate(&self, mut fault: Fault) -> InputError {
        if let Fault::At { place, cause, .. } = &mut fault
            && let Some(path) = self.key_path(*place)
        {
            *cause = path.before(cause);
        }
        in_text(fault, &self.path, &self.text)
    }

    fn key_path(&self, place: Place) -> Option<KeyPath> {
        match place {
            Place::Item(_) => KeyPath::find(&self.root, place),
            Place::Parameter(parameter) => {
                let name = &self.defaults()[parameter].key;
                Some(KeyPath::default().under_key(name).under_key(parameters::KEY))
            }
            Place::Text { .. } | Place::Column(_) => None,
        }
    }

    /// The parameter that gives the key which stands at a place.
    pub(super) fn parameter_at(&self, place: Place) -> Option<usize> {
        self.parameter_of(nearest_entry(&self.root, place, &|entry| entry.key_place == place)?)
    }

    /// The parameter that gives a key, in the table at a place or in one around that.
    pub(super) fn parameter_for(&self, key: &str, place: Place) -> Option<usize> {
        self.parameter_of(nearest_entry(&self.root, place, &|entry| entry.key == key)?)
    }

    fn parameter_of(&self, entry: &TableEntry) -> Option<usize> {
        parameters::position(self.defaults(), parameters::reference(&entry.node)?)
    }

    /// The parameters that may have caused a fault at a place: those of the table that holds it.
    pub(super) fn parameters_around(&self, place: Place) -> Vec<&str> {
        let mut names = Vec::new();
        for entry in self.root.entries() {
            let kind = FILE.of_entry(&entry.key);
            let is_group = NAMED_TABLES.contains(&entry.key.as_str());
            let tables = if is_group { entry.node.entries() } else { std::slice::from_ref(entry) };
            for table in tables.iter().filter(|table| table.node.holds(place)) {
                let kind = if is_group { kind.of_entry(&table.key) } else { kind };
                let uses = parameters::uses(self.defaults(), kind, &table.node).into_iter();
                names.extend(uses.map(|used| self.defaults()[used.parameter].key.as_str()));
            }
        }
        names
    }
}

/// The entry that `is_sought` in the innermost of the tables around a place that has one.
fn nearest_entry<'a>(
    node: &'a Node,
    place: Place,
    is_sought: &impl Fn(&TableEntry) -> bool,
) -> Option<&'a TableEntry> {
    let values = node.items().iter().chain(node.entries().iter().map(|entry| &entry.node));
    let mut around = values.filter(|value| value.holds(place));
    around
        .find_map(|value| nearest_entry(value, place, is_sought))
        .or_else(|| node.entries().iter().find(|entry| is_sought(entry)))
}

/// A fault as an error of a file, with its line if it stands in the file's text.
fn in_text(fault: Fault, path: &Path, text: &str) -> InputError {
    match fault {
        Fault::At { place: Place::Text { start, end }, cause, remedy, .. } => {
            InputError::in_text(path, text, start..end, cause, remedy)
        }
        Fault::At { cause, remedy, .. } => InputError::new(path, None, cause, remedy),
        Fault::Elsewhere(error) => error,
    }
}
