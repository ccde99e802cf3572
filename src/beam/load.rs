//! Forces and imposed deformations.

use super::{BeamError, Layout};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Action {
    /// Varies linearly between its intensities at the two ends.
    Distributed {
        over: [f64; 2],
        intensity: [f64; 2],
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
        over: [f64; 2],
        curvature: f64,
    },
    Torque {
        at: f64,
        torque: f64,
    },
    /// Varies linearly, like [`Action::Distributed`].
    DistributedTorque {
        over: [f64; 2],
        intensity: [f64; 2],
    },
}

/// A load on a [`Beam`](super::Beam). Positions are in m from the left end.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Load(pub(crate) Action);

impl Load {
    /// A constant `intensity` in N/m, downwards.
    pub fn uniform(from: f64, to: f64, intensity: f64) -> Self {
        Self::linear(from, to, [intensity; 2])
    }

    /// An intensity in N/m, downwards, that varies linearly between its values at the two ends.
    pub fn linear(from: f64, to: f64, intensity: [f64; 2]) -> Self {
        Self(Action::Distributed { over: [from, to], intensity })
    }

    /// A `force` in N, downwards.
    pub fn force(at: f64, force: f64) -> Self {
        Self(Action::Force { at, force })
    }

    /// A `couple` in N m, clockwise.
    pub fn couple(at: f64, couple: f64) -> Self {
        Self(Action::Couple { at, couple })
    }

    /// A `settlement` in m, downwards, of a support counted from 1. Under a spring, its base settles.
    pub fn settlement(support: usize, settlement: f64) -> Self {
        Self(Action::Settlement { support, settlement })
    }

    /// An imposed `curvature` in 1/m, positive in sagging, as from shrinkage or temperature.
    pub fn curvature(from: f64, to: f64, curvature: f64) -> Self {
        Self(Action::Curvature { over: [from, to], curvature })
    }

    /// The load, followed by its torque if it is a force or a line load off the shear centre.
    pub(crate) fn eccentric(self, lever: f64) -> impl Iterator<Item = Self> {
        let torque = match self.0 {
            _ if lever == 0.0 => None,
            Action::Force { at, force } => Some(Action::Torque { at, torque: force }),
            Action::Distributed { over, intensity } => {
                Some(Action::DistributedTorque { over, intensity })
            }
            _ => None,
        };
        std::iter::once(self).chain(torque.map(|torque| Self(torque).scaled(lever)))
    }

    pub(crate) fn twists(&self) -> bool {
        matches!(self.0, Action::Torque { .. } | Action::DistributedTorque { .. })
    }

    pub(crate) fn scaled(mut self, factor: f64) -> Self {
        self.sizes().iter_mut().for_each(|size| *size *= factor);
        self
    }

    fn sizes(&mut self) -> &mut [f64] {
        match &mut self.0 {
            Action::Distributed { intensity, .. } | Action::DistributedTorque { intensity, .. } => {
                intensity
            }
            Action::Force { force: size, .. }
            | Action::Couple { couple: size, .. }
            | Action::Torque { torque: size, .. }
            | Action::Settlement { settlement: size, .. }
            | Action::Curvature { curvature: size, .. } => std::slice::from_mut(size),
        }
    }

    /// Where the load starts and ends, or acts.
    pub(crate) fn positions(&self) -> &[f64] {
        match &self.0 {
            Action::Distributed { over, .. }
            | Action::DistributedTorque { over, .. }
            | Action::Curvature { over, .. } => over,
            Action::Force { at, .. } | Action::Couple { at, .. } | Action::Torque { at, .. } => {
                std::slice::from_ref(at)
            }
            Action::Settlement { .. } => &[],
        }
    }

    /// The part of a placed load that lies in a span, counted from 0. A point load on a support
    /// belongs to the span on its right.
    pub(crate) fn within_span(mut self, layout: &Layout, span: usize) -> Option<Self> {
        let clip = |[from, to]: [f64; 2]| {
            layout.place_stretch(from.max(layout.ends[span]), to.min(layout.ends[span + 1])).ok()
        };
        match &mut self.0 {
            Action::Distributed { over, intensity }
            | Action::DistributedTorque { over, intensity } => {
                let (own, slope) =
                    (clip(*over)?, (intensity[1] - intensity[0]) / (over[1] - over[0]));
                (*intensity, *over) = (own.map(|x| intensity[0] + slope * (x - over[0])), own);
            }
            Action::Curvature { over, .. } => *over = clip(*over)?,
            Action::Force { at, .. } | Action::Couple { at, .. } | Action::Torque { at, .. }
                if layout.span_at(*at) == span => {}
            _ => return None,
        }
        Some(self)
    }

    /// The load checked against a beam, with rounding taken out of its positions.
    pub(crate) fn placed(mut self, layout: &Layout) -> Result<Self, BeamError> {
        if !self.sizes().iter().all(|size| size.is_finite()) {
            return Err(BeamError::NotFinite);
        }
        match &mut self.0 {
            Action::Distributed { over, .. }
            | Action::DistributedTorque { over, .. }
            | Action::Curvature { over, .. } => {
                *over = layout.place_stretch(over[0], over[1])?;
            }
            Action::Force { at, .. } | Action::Torque { at, .. } => *at = layout.place(*at)?,
            Action::Couple { at, .. } => {
                *at = layout.place(*at)?;
                if layout.is_hinge(*at) {
                    return Err(BeamError::CoupleOnHinge(*at));
                }
            }
            Action::Settlement { support, .. } => {
                let found = layout.supports.get(support.wrapping_sub(1));
                if !found.is_some_and(|support| support.holds_up()) {
                    return Err(BeamError::NoSuchSupport(*support));
                }
            }
        }
        Ok(self)
    }
}
