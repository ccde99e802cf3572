//! The native half of the Python package. Models, rows and results cross as JSON text.

mod errors;
mod worker;

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;

use ferrospan::report::{self, Options};
use ferrospan::{Model, hosting};
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;

use errors::Failure;

/// A file, or the JSON of what a file would hold.
#[derive(FromPyObject)]
enum Given {
    Json(Vec<u8>),
    File(PathBuf),
}

impl Given {
    fn model(&self) -> Result<Model, Failure> {
        Ok(match self {
            Self::Json(json) => Model::from_value(&parsed(json)?)?,
            Self::File(path) => Model::read(path)?,
        })
    }

    fn rows(self) -> Result<hosting::Rows, Failure> {
        Ok(match self {
            Self::Json(json) => hosting::Rows::Records(parsed(&json)?),
            Self::File(path) => hosting::Rows::File(path),
        })
    }
}

fn parsed(json: &[u8]) -> Result<serde_json::Value, serde_json::Error> {
    serde_json::from_slice(json)
}

#[pyclass(frozen)]
struct Analysis(Arc<ferrospan::Analysis>);

#[pymethods]
impl Analysis {
    fn summary_json(&self) -> String {
        report::summary_json(&self.0)
    }

    fn summary_text(&self) -> String {
        report::summary_text(&self.0)
    }

    fn tables_json(&self, py: Python) -> PyResult<String> {
        let analysis = Arc::clone(&self.0);
        worker::run(py, move |_| Ok(hosting::tables(&analysis).to_string()))
    }

    fn html(&self, py: Python) -> PyResult<String> {
        let analysis = Arc::clone(&self.0);
        Ok(worker::run(py, move |_| Ok(hosting::html(&analysis)))??)
    }

    fn write(&self, py: Python, folder: PathBuf, plots: bool) -> PyResult<()> {
        let analysis = Arc::clone(&self.0);
        let mut options = Options::default();
        options.plots = plots;
        let outcome = worker::run(py, move |_| Ok(report::write(&analysis, &folder, &options)))?;
        outcome.map_err(|error| PyOSError::new_err(error.to_string()))
    }
}

#[pyfunction]
fn run(py: Python, model: Given, parameters: Option<Vec<u8>>) -> PyResult<Analysis> {
    worker::run(py, move |_| {
        let mut model = model.model()?;
        if let Some(json) = parameters {
            model = model.with_parameters(&parsed(&json)?)?;
        }
        Ok(Analysis(Arc::new(ferrospan::analyse(model)?)))
    })
}

#[pyfunction]
fn batch(py: Python, model: Given, rows: Option<Given>, chooses_bars: bool) -> PyResult<String> {
    worker::run(py, move |is_cancelled| {
        let model = model.model()?;
        let rows = rows.map(Given::rows).transpose()?;
        Ok(hosting::batch(model, rows, chooses_bars, is_cancelled)?.to_string())
    })
}

#[pyfunction]
fn command(py: Python, arguments: Vec<OsString>) -> u8 {
    py.detach(|| hosting::command(arguments))
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    hosting::start();
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<Analysis>()?;
    module.add_function(wrap_pyfunction!(run, module)?)?;
    module.add_function(wrap_pyfunction!(batch, module)?)?;
    module.add_function(wrap_pyfunction!(command, module)?)
}
