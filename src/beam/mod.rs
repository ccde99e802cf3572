//! Continuous beams by finite differences, with the stiffness at each node taken from a
//! moment-curvature table (Rjazanov, Shishov, Roshhina and Lukin, 2016).
//!
//! Units are m and N. Loads and deflections are positive down, reactions up, moments in sagging
//! and couples clockwise. `docs/beam.md` gives the equations.

mod bay;
mod collapse;
mod cubic;
mod definition;
mod elastic_moments;
mod error;
mod field;
mod grid;
pub(crate) mod influence;
mod joint;
mod layout;
mod left_right;
mod limits;
mod line_search;
mod load;
mod loaded;
mod mean_strain;
mod newton;
mod outline;
mod reading;
mod refine;
mod secant;
mod segment;
mod settings;
mod short_cuts;
mod solution;
mod statics;
mod sums;
pub(crate) mod twist;
mod unknowns;

pub(crate) use bay::Datum;
pub use definition::Beam;
pub(crate) use definition::Zone;
pub(crate) use elastic_moments::MomentAt;
pub use error::BeamError;
pub(crate) use layout::Layout;
pub use layout::Support;
pub(crate) use left_right::LeftRight;
pub(crate) use limits::Reached;
pub use load::Load;
pub(crate) use load::{Intensity, LoadKind};
pub(crate) use loaded::{Limits, Loaded, PathPoint};
pub(crate) use settings::{DeflectionLimit, DeflectionRule, Settings, Solver};
pub(crate) use short_cuts::KnownLimits;
pub use solution::{Solution, Station};

#[cfg(test)]
mod tests;
