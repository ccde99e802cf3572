//! The library's errors as Python's exceptions.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

mod raised {
    pyo3::import_exception!(ferrospan._errors, InputError);
    pyo3::import_exception!(ferrospan._errors, AnalysisError);
}

/// Why a job has no result.
pub(crate) enum Failure {
    Input(ferrospan::InputError),
    Analysis(ferrospan::AnalysisError),
    Json(serde_json::Error),
    Panic,
}

impl From<ferrospan::InputError> for Failure {
    fn from(error: ferrospan::InputError) -> Self {
        Self::Input(error)
    }
}

impl From<ferrospan::AnalysisError> for Failure {
    fn from(error: ferrospan::AnalysisError) -> Self {
        Self::Analysis(error)
    }
}

impl From<serde_json::Error> for Failure {
    fn from(error: serde_json::Error) -> Self {
        Self::Json(error)
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Input(error) => raised::InputError::new_err((
                error.cause().to_owned(),
                error.remedy().to_owned(),
                error.path().as_os_str().to_owned(),
                error.line(),
                error.to_string(),
            )),
            Failure::Analysis(error) => raised::AnalysisError::new_err(error.to_string()),
            Failure::Json(error) => PyValueError::new_err(error.to_string()),
            Failure::Panic => raised::AnalysisError::new_err(
                "ferrospan failed on this model; please report it with the model",
            ),
        }
    }
}
