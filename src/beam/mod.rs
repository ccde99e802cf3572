//! Continuous beams by finite differences, with the stiffness at each node taken from a
//! moment-curvature table (Rjazanov, Shishov, Roshhina and Lukin, 2016).
//!
//! Units are m and N. Loads and deflections are positive down, reactions up, moments in sagging
//! and couples clockwise. `docs/beam.md` gives the equations.

mod collapse;
mod error;
mod field;
mod grid;
pub(crate) mod influence;
mod layout;
mod limits;
mod load;
mod loaded;
mod newton;
mod refine;
mod secant;
mod solution;
mod statics;
pub(crate) mod twist;

pub use error::BeamError;
pub(crate) use layout::Layout;
pub use layout::Support;
pub(crate) use limits::{DeflectionLimit, Reached};
pub use load::Load;
pub(crate) use load::{Intensity, LoadKind};
pub(crate) use loaded::{Limits, LineLoad, Loaded, PathPoint};
pub use solution::{Solution, Station};

use crate::section::Curve;

/// How the difference equations are solved.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Solver {
    /// Newton's method on the support moments.
    #[default]
    Newton,
    /// Secant stiffnesses on the five-diagonal system in the deflections, as in the paper.
    Secant,
}

/// Choices that do not describe the structure itself.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Settings {
    /// Equal cells in each span, in place of a grid that is refined until it is accurate.
    pub cells_per_span: Option<Vec<usize>>,
    /// The length over which curvature is averaged before it is held against its limit.
    pub hinge_length: Option<f64>,
    pub deflection_limit: DeflectionLimit,
    pub solver: Solver,
}

/// A length of beam with one section. It starts where the zone before it ends.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Zone {
    pub end: f64,
    pub curve: Curve,
}

/// A straight continuous beam.
///
/// ```
/// use ferrospan::{Beam, Curve, Load};
///
/// // Two spans of 6 m under 10 kN/m: the middle support takes 5/4 of one span's load.
/// let beam = Beam::new(&[6.0, 6.0], &Curve::elastic(50e6))?;
/// let solution = beam.solve(&[Load::uniform(0.0, 12.0, 10e3)])?;
/// assert!((solution.reactions()[1] / 75e3 - 1.0).abs() < 1e-3);
/// # Ok::<(), ferrospan::BeamError>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Beam {
    pub(crate) layout: Layout,
    pub(crate) zones: Vec<Zone>,
    pub(crate) settings: Settings,
}

impl Beam {
    /// A beam of one section, pinned at the end of every span. Lengths are in m.
    ///
    /// # Errors
    /// There is no span, or a span or the stiffness is not positive.
    pub fn new(spans: &[f64], curve: &Curve) -> Result<Self, BeamError> {
        if !(curve.elastic_stiffness > 0.0 && curve.elastic_stiffness.is_normal()) {
            return Err(BeamError::Stiffness);
        }
        let layout = Layout::new(spans)?;
        let zones = vec![Zone { end: layout.length(), curve: curve.clone() }];
        Ok(Self { layout, zones, settings: Settings::default() })
    }

    /// Replaces the supports: one for each span end, from the left.
    ///
    /// ```
    /// use ferrospan::{Beam, Curve, Load, Support};
    ///
    /// let beam = Beam::new(&[3.0], &Curve::elastic(9e6))?.with_supports(&[Support::FIXED, Support::FREE])?;
    /// let solution = beam.solve(&[Load::force(3.0, 10e3)])?;
    /// // The tip drops by P L³ / 3 E I.
    /// assert!((solution.stations().last().unwrap().deflection / 0.01 - 1.0).abs() < 1e-3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Their number is wrong, a spring is negative, or they leave a mechanism.
    pub fn with_supports(mut self, supports: &[Support]) -> Result<Self, BeamError> {
        self.layout.set_supports(supports)?;
        self.layout.check_stability()?;
        Ok(self)
    }

    /// Divides each span into equal cells, from 2 to a million. By default the grid is refined until
    /// deflections and moments are within 0.1 % of their converged values.
    #[must_use]
    pub fn with_cells_per_span(mut self, cells: usize) -> Self {
        self.settings.cells_per_span =
            Some(vec![cells.clamp(2, 1_000_000); self.layout.span_count()]);
        self
    }

    /// The deflections and forces under `loads`.
    ///
    /// # Errors
    /// A load is off the beam, or the loads take a section past the end of its curve
    /// ([`BeamError::BeyondLimit`]).
    pub fn solve(&self, loads: &[Load]) -> Result<Solution, BeamError> {
        Loaded::new(self, loads)?.solution()
    }

    /// The factor on the forces and couples of `loads` at which a section reaches the end of its
    /// curve, or `None` if none ever does.
    ///
    /// # Errors
    /// A load is off the beam.
    pub fn limit_factor(&self, loads: &[Load]) -> Result<Option<f64>, BeamError> {
        Ok(Loaded::new(self, loads)?.strain_limit()?.map(|reached| reached.factor))
    }
}

#[cfg(test)]
mod tests;
