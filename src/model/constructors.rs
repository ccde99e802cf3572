//! The ways to a model: from a file, from text, from a value, or from another model.

use std::path::Path;
use std::sync::Arc;

use serde::Serialize;

use super::checked::Model;
use super::source::Source;
use crate::input::parameters::ParameterValues;
use crate::input::{Encoding, InputError};

impl Model {
    /// Reads and checks a model file, and any tables that it refers to.
    ///
    /// # Errors
    /// The first fault in the input, with its line and a remedy.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, InputError> {
        Self::read_with(path, Encoding::default())
    }

    /// As [`Model::read`], for files in a known code page.
    ///
    /// # Errors
    /// As for [`Model::read`].
    pub fn read_with(path: impl AsRef<Path>, encoding: Encoding) -> Result<Self, InputError> {
        Self::with_defaults(Source::read(path.as_ref(), encoding)?)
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
        Self::with_defaults(Source::parse(Path::new("model.toml"), text.into())?)
    }

    /// Checks a model given as a value, with the keys and units of a model file: a
    /// `serde_json::json!`, a map, or any struct that derives `Serialize`. Paths in it are relative
    /// to the working directory.
    ///
    /// ```
    /// use ferrospan::Model;
    /// use serde_json::json;
    ///
    /// let beam = |span: f64| json!({
    ///     "sections": { "main": { "stiffness": "90 MN m2" } },
    ///     "beam": { "spans": [6, span], "section": "main", "loads": [{ "uniform": 20 }] },
    /// });
    /// ferrospan::analyse(Model::from_value(&beam(7.2))?)?;
    ///
    /// let error = Model::from_value(&beam(-7.2)).unwrap_err();
    /// assert!(error.cause().starts_with("beam.spans[1]: "));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The first fault in the value, with a remedy. It has no line, and its cause starts with the
    /// path of the key, in which items count from 0. NaN, infinity, null and `None` are faults:
    /// leave a key out to get its default.
    pub fn from_value(value: &(impl Serialize + ?Sized)) -> Result<Self, InputError> {
        Self::with_defaults(Source::from_value(Path::new("model"), value)?)
    }

    /// A new model, checked afresh, with other values for some of this one's `[parameters]`.
    ///
    /// `parameters` is a map or a struct. Each value is as in a model file: a number in the usual
    /// unit of the key that takes it, text with or without a unit, a list or a table. Parameters
    /// that it does not name keep the values that they have in this model. No file is read twice.
    ///
    /// ```
    /// use serde_json::json;
    ///
    /// let floor = ferrospan::Model::read("models/floor_beam.toml")?;
    /// let longer = floor.with_parameters(&json!({ "spans": [7.2, 7.2], "depth": "70 cm" }))?;
    /// ferrospan::analyse(longer.with_parameters(&json!({ "live": 12 }))?)?;
    ///
    /// let error = floor.with_parameters(&json!({ "dept": 700 })).unwrap_err();
    /// assert!(error.remedy().contains("did you mean `depth`?"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// A name is not among the model's parameters, or the model is not valid with these values.
    /// The cause of a fault in one of the values starts with its name, as in `parameters.depth`.
    pub fn with_parameters(
        &self,
        parameters: &(impl Serialize + ?Sized),
    ) -> Result<Self, InputError> {
        let mut values = self.parameters.clone();
        self.source.set_parameters(parameters, &mut values)?;
        Self::from_source(&self.source, values)
    }

    fn with_defaults(source: Source) -> Result<Self, InputError> {
        Self::from_source(&Arc::new(source), ParameterValues::default())
    }
}
