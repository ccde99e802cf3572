//! Concrete: a diagram for compression, one for tension, and their limit strains.

use super::{Curved, MaterialError, Polyline, check_points};

/// The compression or the tension side of a diagram, in magnitudes.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct DiagramSide {
    /// (strain, stress) after the origin. Empty if the side is curved or carries no stress.
    pub points: Vec<[f64; 2]>,
    pub curve: Option<Curved>,
    /// The strain at which the concrete crushes or cracks.
    pub limit: f64,
}

impl DiagramSide {
    pub(crate) fn through(points: Vec<[f64; 2]>, limit: f64) -> Self {
        Self {
            points: if points.iter().all(|point| point[1] == 0.0) { Vec::new() } else { points },
            curve: None,
            limit,
        }
    }

    pub(crate) fn along(curve: Curved) -> Self {
        Self {
            points: Vec::new(),
            curve: (curve.strength > 0.0).then_some(curve),
            limit: curve.end,
        }
    }

    /// With every strain multiplied, as by creep.
    pub(crate) fn stretched(mut self, factor: f64) -> Self {
        let of_curve = self.curve.iter_mut().flat_map(|curve| [&mut curve.peak, &mut curve.end]);
        self.points
            .iter_mut()
            .map(|point| &mut point[0])
            .chain(of_curve)
            .chain([&mut self.limit])
            .for_each(|strain| *strain *= factor);
        self
    }

    fn check(&self) -> Result<(), MaterialError> {
        check_points(&self.points)?;
        if self.curve.is_some_and(|curve| !curve.is_valid()) {
            return Err(MaterialError::Curve);
        }
        match self.points.last() {
            Some(&[strain, _]) if strain > self.limit => {
                Err(MaterialError::OutOfOrder { strain, next: self.limit })
            }
            _ => Ok(()),
        }
    }

    /// The first strain at which the strength is reached, and that strength.
    fn peak(&self) -> [f64; 2] {
        let start = self.curve.map_or([self.limit, 0.0], |curve| [curve.peak, curve.strength]);
        self.points.iter().fold(start, |peak, &point| if point[1] > peak[1] { point } else { peak })
    }
}

/// A whole diagram: straight lines, plus a curve for compression or for tension.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Diagram {
    pub lines: Polyline,
    pub curves: [Option<Curved>; 2],
}

impl Diagram {
    fn new(compression: &DiagramSide, tension: &DiagramSide) -> Self {
        Self {
            lines: Polyline::new(&compression.points, &tension.points),
            curves: [compression.curve, tension.curve],
        }
    }

    /// Stress and tangent modulus.
    pub(crate) fn at(&self, strain: f64) -> (f64, f64) {
        match self.curves[usize::from(strain >= 0.0)] {
            Some(curve) => {
                let (stress, tangent) = curve.at(strain.abs());
                (stress.copysign(strain), tangent)
            }
            None => self.lines.at(strain),
        }
    }

    /// The strains, in order, between which the diagram is smooth.
    pub(crate) fn breaks(&self) -> Vec<f64> {
        let curves = self.curves.iter().zip([-1.0, 1.0]).flat_map(|(curve, sign)| {
            curve.iter().flat_map(move |own| [0.0, sign * own.peak, sign * own.end])
        });
        let mut breaks: Vec<f64> =
            self.lines.kinks().iter().map(|kink| kink.strain).chain(curves).collect();
        breaks.sort_by(f64::total_cmp);
        breaks.dedup();
        breaks
    }
}

/// A concrete in one state: at its service strengths, say, or at its design strength.
///
/// Make one with [`sp63::concrete`](crate::sp63::concrete).
#[derive(Debug, Clone, PartialEq)]
pub struct Concrete {
    /// The diagram with its tension side.
    pub(crate) whole: Diagram,
    /// The diagram without tension.
    pub(crate) cracked: Diagram,
    pub(crate) modulus: f64,
    pub(crate) strength: f64,
    pub(crate) tensile_strength: f64,
    /// The limit strain under uniform compression.
    pub(crate) squash_strain: f64,
    /// The limit strain of the extreme fibre in bending.
    pub(crate) crushing_strain: f64,
    /// Where the tensile strength is first reached.
    pub(crate) tensile_peak_strain: f64,
    pub(crate) cracking_strain: f64,
}

impl Concrete {
    pub(crate) fn new(
        modulus: f64,
        compression: &DiagramSide,
        tension: &DiagramSide,
        squash_strain: f64,
    ) -> Result<Self, MaterialError> {
        check_points(&[[modulus, compression.peak()[1]]])?;
        compression.check()?;
        tension.check()?;
        Ok(Self {
            whole: Diagram::new(compression, tension),
            cracked: Diagram::new(compression, &DiagramSide::default()),
            modulus,
            strength: compression.peak()[1],
            tensile_strength: tension.peak()[1],
            squash_strain: squash_strain.min(compression.limit),
            crushing_strain: compression.limit,
            tensile_peak_strain: tension.peak()[0],
            cracking_strain: tension.limit,
        })
    }

    /// The limit strain in compression, given the least and the greatest strain of the section.
    ///
    /// With the whole section compressed it falls from εb2 towards the εb0 of uniform compression:
    /// εb2 - (εb2 - εb0) ε1/ε2, with the smaller and the larger face strain (SP 63.13330.2012,
    /// 8.1.30). Eurocode 2's pivot gives the same at both ends, and up to 7 % less between.
    pub(crate) fn limit_strain(&self, [most, least]: [f64; 2]) -> f64 {
        let uniformity = if least < 0.0 { least / most } else { 0.0 };
        self.crushing_strain - (self.crushing_strain - self.squash_strain) * uniformity
    }

    pub(crate) fn drop_tension(&mut self) {
        (self.whole, self.tensile_strength) = (self.cracked.clone(), 0.0);
    }

    pub(crate) fn carries_tension(&self) -> bool {
        self.tensile_strength > 0.0
    }
}
