//! A concrete's diagram as it is written: by name, or by points.

use crate::codes::{Compression, Tension};
use crate::input::syntax::{Fault, Field};

impl Compression {
    /// The shape that a choice of the key `diagram` stands for.
    pub(super) fn named(name: &str) -> Self {
        match name {
            "bilinear" => Self::Bilinear,
            "karpenko" => Self::Karpenko,
            "parabola-rectangle" => Self::Parabola,
            "sargin" => Self::Sargin,
            _ => Self::Trilinear,
        }
    }
}

impl Tension {
    /// The shape that a choice of the key `tension_diagram` stands for.
    pub(crate) fn named(name: &str) -> Self {
        match name {
            "bilinear" => Self::Bilinear,
            "koskov" => Self::Koskov,
            "linear" => Self::Linear,
            "karpenko" => Self::Karpenko,
            _ => Self::Trilinear,
        }
    }

    /// The shape in tension that matches one in compression, or else the trilinear one.
    pub(super) fn matching(compression: &Compression) -> Self {
        match compression {
            Compression::Bilinear => Self::Bilinear,
            Compression::Karpenko => Self::Karpenko,
            _ => Self::Trilinear,
        }
    }
}

/// The sides of a diagram that are given by points.
#[derive(Default)]
pub(super) struct MeasuredDiagram {
    pub compression: Option<MeasuredSide>,
    pub tension: Option<MeasuredSide>,
}

/// One side of such a diagram, in magnitudes.
pub(super) struct MeasuredSide {
    /// The greatest stress, in Pa.
    pub strength: f64,
    /// The slope from the origin to the first point, in Pa.
    pub modulus: f64,
    /// Strain, and stress over the strength, away from the origin.
    pub shares: Vec<[f64; 2]>,
}

impl MeasuredDiagram {
    /// Reads points [strain, stress]. With no negative strain, all of them are compression.
    pub(super) fn read(field: Field) -> Result<Self, Fault> {
        let mut points = field.each(Field::pair)?;
        points.retain(|point| *point != [0.0; 2]);
        if points.is_empty() || points.iter().any(|[strain, stress]| strain * stress <= 0.0) {
            return Err(field.fault(
                "each point needs a strain and a stress of the same sign",
                "give [strain, stress] pairs, as magnitudes or with compression negative",
            ));
        }
        let (negative, positive): (Vec<_>, Vec<_>) =
            points.into_iter().partition(|&[strain, _]| strain < 0.0);
        Ok(if negative.is_empty() {
            Self { compression: MeasuredSide::through(&positive), tension: None }
        } else {
            Self {
                compression: MeasuredSide::through(&negative),
                tension: MeasuredSide::through(&positive),
            }
        })
    }
}

impl MeasuredSide {
    /// The points may run towards the origin or away from it. `None` if there are none.
    fn through(points: &[[f64; 2]]) -> Option<Self> {
        let mut points: Vec<[f64; 2]> = points.iter().map(|point| point.map(f64::abs)).collect();
        let [first_strain, _] = *points.first()?;
        let [last_strain, _] = *points.last()?;
        if first_strain > last_strain {
            points.reverse();
        }
        let [nearest_strain, nearest_stress] = points[0];
        let strength = points.iter().map(|&[_, stress]| stress).reduce(f64::max)?;
        let shares = points.iter().map(|&[strain, stress]| [strain, stress / strength]).collect();
        Some(Self { strength, modulus: nearest_stress / nearest_strain, shares })
    }
}
