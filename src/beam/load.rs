//! Forces and imposed deformations.

use super::error::BeamError;
use super::layout::Layout;
use crate::basics::Extent;

/// A load per metre that varies linearly, by its values at the two ends of its extent.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Intensity {
    pub first: f64,
    pub last: f64,
}

/// What a [`Load`] does to the beam.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum LoadKind {
    Distributed {
        over: Extent,
        intensity: Intensity,
    },
    Force {
        at: f64,
        force: f64,
    },
    Couple {
        at: f64,
        couple: f64,
    },
    /// `support` counts from 1.
    Settlement {
        support: usize,
        settlement: f64,
    },
    Curvature {
        over: Extent,
        curvature: f64,
    },
    Torque {
        at: f64,
        torque: f64,
    },
    DistributedTorque {
        over: Extent,
        intensity: Intensity,
    },
}

/// A load on a [`Beam`](super::Beam). Positions are in m from the left end.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Load {
    pub(crate) kind: LoadKind,
}

impl Load {
    /// A constant `intensity` in N/m, downwards.
    pub fn uniform(from: f64, to: f64, intensity: f64) -> Self {
        Self::linear(from, to, [intensity; 2])
    }

    /// An intensity in N/m, downwards, that varies linearly between its values at the two ends.
    pub fn linear(from: f64, to: f64, intensity: [f64; 2]) -> Self {
        let [first, last] = intensity;
        Self {
            kind: LoadKind::Distributed {
                over: Extent { from, to },
                intensity: Intensity { first, last },
            },
        }
    }

    /// A `force` in N, downwards.
    pub fn force(at: f64, force: f64) -> Self {
        Self { kind: LoadKind::Force { at, force } }
    }

    /// A `couple` in N m, clockwise.
    pub fn couple(at: f64, couple: f64) -> Self {
        Self { kind: LoadKind::Couple { at, couple } }
    }

    /// A `settlement` in m, downwards, of a support counted from 1. Under a spring, its base settles.
    pub fn settlement(support: usize, settlement: f64) -> Self {
        Self { kind: LoadKind::Settlement { support, settlement } }
    }

    /// An imposed `curvature` in 1/m, positive in sagging, as from shrinkage or temperature.
    pub fn curvature(from: f64, to: f64, curvature: f64) -> Self {
        Self { kind: LoadKind::Curvature { over: Extent { from, to }, curvature } }
    }

    /// The load, followed by its torque if it is a force or a line load off the shear centre.
    pub(crate) fn eccentric(self, lever: f64) -> impl Iterator<Item = Self> {
        let torque = match self.kind {
            _ if lever == 0.0 => None,
            LoadKind::Force { at, force } => Some(LoadKind::Torque { at, torque: force }),
            LoadKind::Distributed { over, intensity } => {
                Some(LoadKind::DistributedTorque { over, intensity })
            }
            _ => None,
        };
        std::iter::once(self).chain(torque.map(|kind| Self { kind }.scaled(lever)))
    }

    /// Whether the load is a torque.
    pub(crate) fn twists(&self) -> bool {
        matches!(self.kind, LoadKind::Torque { .. } | LoadKind::DistributedTorque { .. })
    }

    /// The load times a factor.
    pub(crate) fn scaled(mut self, factor: f64) -> Self {
        self.sizes().for_each(|size| *size *= factor);
        self
    }

    /// The numbers that a factor on the load multiplies.
    fn sizes(&mut self) -> impl Iterator<Item = &mut f64> {
        let sizes = match &mut self.kind {
            LoadKind::Distributed { intensity, .. }
            | LoadKind::DistributedTorque { intensity, .. } => {
                [Some(&mut intensity.first), Some(&mut intensity.last)]
            }
            LoadKind::Force { force: size, .. }
            | LoadKind::Couple { couple: size, .. }
            | LoadKind::Torque { torque: size, .. }
            | LoadKind::Settlement { settlement: size, .. }
            | LoadKind::Curvature { curvature: size, .. } => [Some(size), None],
        };
        sizes.into_iter().flatten()
    }

    /// Whether a load factor multiplies the load: it is no settlement and no imposed curvature.
    fn is_force(&self) -> bool {
        !matches!(self.kind, LoadKind::Settlement { .. } | LoadKind::Curvature { .. })
    }

    /// Whether it is such a load, and is not zero.
    pub(crate) fn has_force(mut self) -> bool {
        self.is_force() && self.sizes().any(|size| *size != 0.0)
    }

    /// The load under a load factor.
    pub(crate) fn with_forces_scaled(self, factor: f64) -> Self {
        if self.is_force() { self.scaled(factor) } else { self }
    }

    /// The resultant in N of the part of a line load that lies on a length; 0 for any other load.
    pub(crate) fn line_load_on(&self, length: Extent) -> f64 {
        let LoadKind::Distributed { over, intensity } = self.kind else { return 0.0 };
        let part = over.overlap(length);
        let share = (part.middle() - over.from) / over.length();
        part.length().max(0.0) * (intensity.first + share * (intensity.last - intensity.first))
    }

    pub(crate) fn is_settlement(&self) -> bool {
        matches!(self.kind, LoadKind::Settlement { .. })
    }

    /// Where the load starts and ends, or acts.
    pub(crate) fn positions(&self) -> impl Iterator<Item = f64> + use<> {
        let positions = match self.kind {
            LoadKind::Distributed { over, .. }
            | LoadKind::DistributedTorque { over, .. }
            | LoadKind::Curvature { over, .. } => over.ends().map(Some),
            LoadKind::Force { at, .. }
            | LoadKind::Couple { at, .. }
            | LoadKind::Torque { at, .. } => [Some(at), None],
            LoadKind::Settlement { .. } => [None, None],
        };
        positions.into_iter().flatten()
    }

    /// The part of a placed load that lies in a span, counted from 0. A point load on a support
    /// belongs to the span on its right.
    pub(crate) fn within_span(mut self, layout: &Layout, span: usize) -> Option<Self> {
        let clip = |over: Extent| layout.place_stretch(over.overlap(layout.span(span))).ok();
        match &mut self.kind {
            LoadKind::Distributed { over, intensity }
            | LoadKind::DistributedTorque { over, intensity } => {
                let clipped = clip(*over)?;
                let slope = (intensity.last - intensity.first) / over.length();
                let at = |x: f64| intensity.first + slope * (x - over.from);
                *intensity = Intensity { first: at(clipped.from), last: at(clipped.to) };
                *over = clipped;
            }
            LoadKind::Curvature { over, .. } => *over = clip(*over)?,
            LoadKind::Force { at, .. }
            | LoadKind::Couple { at, .. }
            | LoadKind::Torque { at, .. }
                if layout.span_at(*at) == span => {}
            _ => return None,
        }
        Some(self)
    }

    /// The load checked against a beam, with rounding taken out of its positions.
    pub(crate) fn placed(mut self, layout: &Layout) -> Result<Self, BeamError> {
        if !self.sizes().all(|size| size.is_finite()) {
            return Err(BeamError::NotFinite);
        }
        match &mut self.kind {
            LoadKind::Distributed { over, .. }
            | LoadKind::DistributedTorque { over, .. }
            | LoadKind::Curvature { over, .. } => {
                *over = layout.place_stretch(*over)?;
            }
            LoadKind::Force { at, .. } | LoadKind::Torque { at, .. } => *at = layout.place(*at)?,
            LoadKind::Couple { at, .. } => {
                *at = layout.place(*at)?;
                if layout.is_hinge(*at) {
                    return Err(BeamError::CoupleOnHinge(*at));
                }
            }
            LoadKind::Settlement { support, .. } => {
                let found = layout.supports.get(support.wrapping_sub(1));
                if !found.is_some_and(|support| support.holds_up()) {
                    return Err(BeamError::NoSuchSupport(*support));
                }
            }
        }
        Ok(self)
    }
}
