//! What a beam is: its layout, its sections and its settings.

use super::error::BeamError;
use super::layout::{Layout, Support};
use super::settings::Settings;
use crate::basics::Extent;
use crate::section::Curve;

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
    /// The length of each zone.
    pub(crate) fn zone_extents(&self) -> impl Iterator<Item = Extent> {
        let starts = std::iter::once(0.0).chain(self.zones.iter().map(|zone| zone.end));
        starts.zip(&self.zones).map(|(from, zone)| Extent::new(from, zone.end))
    }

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
}
