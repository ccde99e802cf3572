//! Nonlinear analysis of reinforced-concrete bridge and floor members.
//!
//! From a model file, as the `ferrospan` command does it:
//!
//! ```
//! let model = ferrospan::Model::read("models/three_span.toml")?;
//! let analysis = ferrospan::analyse(model)?;
//! assert!(analysis.passes());
//! println!("{}", ferrospan::report::summary_text(&analysis));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Or in code, with no file. Units are then m, N and Pa; loads and deflections are positive down,
//! and moments in sagging:
//!
//! ```
//! use ferrospan::{Beam, Load, Section, Shape, Steel, sp63};
//!
//! let concrete = sp63::concrete(18.5e6, 1.55e6, 30e9)?;
//! let steel = Steel::elastic_plastic(500e6, 200e9, 0.025)?;
//! let section = Section::new(&Shape::rectangle(0.3, 0.6)?, &concrete)
//!     .with_bars(1963e-6, 0.05, &steel)?
//!     .with_bars(1963e-6, 0.55, &steel)?;
//! let beam = Beam::new(&[6.0, 6.0], &section.curve()?)?;
//! let loads = [Load::uniform(0.0, 12.0, 60e3)];
//!
//! let solution = beam.solve(&loads)?;
//! let deflection = solution.stations().iter().map(|station| station.deflection).fold(0.0, f64::max);
//! assert!(deflection < 6.0 / 200.0);
//! assert!(beam.limit_factor(&loads)? > Some(1.5));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![recursion_limit = "256"]

mod analysis;
mod basics;
mod batch;
mod beam;
mod box_girder;
mod checks;
#[cfg(feature = "cli")]
mod cli;
mod codes;
mod deck;
mod design;
#[doc(hidden)]
pub mod hosting;
mod input;
mod material;
mod model;
mod notes;
mod prestress;
pub mod report;
pub mod results;
mod section;
mod sparse;

pub use analysis::AnalysisError;
pub use beam::{Beam, BeamError, Load, Solution, Station, Support};
pub use box_girder::PlateError;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::command;
pub use deck::DeckError;
pub use input::{Encoding, InputError};
pub use material::{Concrete, MaterialError, Steel};
pub use model::{Model, Schedule, schema};
pub use results::{Analysis, analyse, design};
pub use section::{Bending, Curve, Section, SectionError, Shape, ShapeError, Table};

/// Material diagrams of SP 63.13330.
pub mod sp63 {
    pub use crate::codes::sp63::concrete::concrete;
}
