//! A piecewise-linear diagram.

/// What a diagram gives at one strain, in Pa.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct DiagramValue {
    pub stress: f64,
    /// The tangent modulus.
    pub tangent: f64,
}

/// A point where the slope of a [`Polyline`] changes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Kink {
    pub strain: f64,
    pub stress: f64,
    /// The slope towards tension from here.
    pub slope: f64,
    /// The slope before the kink less the slope after it.
    pub slope_drop: f64,
}

/// Straight lines through the origin and given points, level beyond the outermost ones.
/// Limit strains are checks on a solution, never a drop of stress inside a solver.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Polyline {
    kinks: Vec<Kink>,
}

impl Polyline {
    /// Each side is a list of (strain, stress) magnitudes in order of rising strain.
    pub(crate) fn new(compression: &[[f64; 2]], tension: &[[f64; 2]]) -> Self {
        let compressed = compression.iter().rev().map(|[strain, stress]| [-strain, -stress]);
        let mut points = compressed.chain([[0.0; 2]]).chain(tension.iter().copied()).peekable();
        let mut kinks = Vec::with_capacity(compression.len() + tension.len() + 1);
        let mut before = 0.0;
        while let Some([strain, stress]) = points.next() {
            let slope = points.peek().map_or(0.0, |[next_strain, next_stress]| {
                (next_stress - stress) / (next_strain - strain)
            });
            if slope != before {
                kinks.push(Kink { strain, stress, slope, slope_drop: before - slope });
            }
            before = slope;
        }
        Self { kinks }
    }

    pub(crate) fn kinks(&self) -> &[Kink] {
        &self.kinks
    }

    /// The stress beyond the last kink in tension.
    pub(crate) fn final_stress(&self) -> f64 {
        self.kinks.last().map_or(0.0, |kink| kink.stress)
    }

    #[inline]
    pub(crate) fn at(&self, strain: f64) -> DiagramValue {
        match self.kinks.iter().rfind(|kink| kink.strain <= strain) {
            Some(kink) => DiagramValue {
                stress: kink.stress + kink.slope * (strain - kink.strain),
                tangent: kink.slope,
            },
            None => DiagramValue {
                stress: self.kinks.first().map_or(0.0, |kink| kink.stress),
                tangent: 0.0,
            },
        }
    }
}
