//! From bytes to a tree of values or to rows of cells: encodings, TOML, units, worksheets and
//! diagnostics. Nothing here knows of concrete.

mod error;
pub(crate) mod parameters;
pub(crate) mod sheet;
pub(crate) mod syntax;
pub(crate) mod text;
mod warning;

pub use error::InputError;
pub use text::Encoding;
pub(crate) use warning::InputWarning;
