//! Curvature as a function of moment, for both signs: what a beam needs of its section.

use std::sync::Arc;

use super::{Bending, ByFace, Governs, SectionError, Table};

/// The least slope of a table, and its slope past the last row, as a share of the last secant
/// stiffness. It keeps curvature a function of moment. A much smaller share loses digits.
const LEAST_SLOPE: f64 = 1e-6;

/// A straight part of a [`Curve`].
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct CurvePiece {
    pub least_moment: f64,
    pub greatest_moment: f64,
    /// The end nearer to rest, so that the rest moment gives the rest curvature exactly.
    anchor: [f64; 2],
    /// dκ/dM, in 1/(N m²).
    pub flexibility: f64,
}

impl CurvePiece {
    #[inline]
    pub(crate) fn curvature(&self, moment: f64) -> f64 {
        self.anchor[0] + self.flexibility * (moment - self.anchor[1])
    }
}

/// The moment-curvature law of a cross-section, for use in a [`Beam`](crate::Beam).
/// Clones share their rows.
#[derive(Debug, Clone, PartialEq)]
pub struct Curve {
    /// In order of moment. The first and the last have no outer end.
    stretches: Arc<[CurvePiece]>,
    /// Where the two tables meet: the curvature that an axial force or shrinkage causes, and the
    /// moment that holds a prestressed section straight.
    pub(crate) rest_curvature: f64,
    pub(crate) rest_moment: f64,
    /// The signed curvatures of the last rows; infinite if elastic. The moments are signed likewise.
    pub(crate) limit_curvatures: ByFace<f64>,
    pub(crate) limit_moments: ByFace<f64>,
    pub(crate) yield_moments: ByFace<f64>,
    pub(crate) cracking_moments: ByFace<f64>,
    governs: ByFace<Governs>,
    /// The stiffness that a linear analysis would use, in N m².
    pub(crate) elastic_stiffness: f64,
}

const UNBOUNDED: ByFace<f64> = ByFace { bottom: f64::INFINITY, top: f64::NEG_INFINITY };

impl Curve {
    /// A linear law without limits. `stiffness` is E I in N m²; a beam refuses one that is not
    /// positive.
    pub fn elastic(stiffness: f64) -> Self {
        let ByFace { top: least_moment, bottom: greatest_moment } = UNBOUNDED;
        let flexibility = 1.0 / stiffness;
        Self {
            stretches: Arc::new([CurvePiece {
                least_moment,
                greatest_moment,
                anchor: [0.0; 2],
                flexibility,
            }]),
            rest_curvature: 0.0,
            rest_moment: 0.0,
            limit_curvatures: UNBOUNDED,
            limit_moments: UNBOUNDED,
            yield_moments: UNBOUNDED,
            cracking_moments: UNBOUNDED,
            governs: ByFace::from_fn(|_| Governs::LastRow),
            elastic_stiffness: stiffness,
        }
    }

    pub(crate) fn new(
        sagging: &Table,
        hogging: &Table,
        elastic_stiffness: f64,
    ) -> Result<Self, SectionError> {
        if sagging.rows[0][1] != 0.0 {
            return Err(SectionError::AxialForce);
        }
        let mut stretches = Vec::with_capacity(sagging.rows.len() + hogging.rows.len());
        let least = add_stretches(&mut stretches, hogging, -1.0);
        stretches.reverse();
        let greatest = add_stretches(&mut stretches, sagging, 1.0);
        let mut curve = Self {
            stretches: stretches.into(),
            rest_curvature: sagging.rows[0][0],
            rest_moment: sagging.datum,
            limit_curvatures: ByFace { top: least[0], bottom: greatest[0] },
            limit_moments: ByFace { top: least[1], bottom: greatest[1] },
            yield_moments: UNBOUNDED,
            cracking_moments: UNBOUNDED,
            governs: ByFace { top: hogging.governs, bottom: sagging.governs },
            elastic_stiffness,
        };
        for (bending, table) in [(Bending::Hogging, hogging), (Bending::Sagging, sagging)] {
            let sign = bending.sign();
            if let Some([curvature, _]) = table.yielding {
                curve.yield_moments[bending] = curve.moment(sign * curvature);
            }
            if let Some([_, moment]) = table.cracking {
                curve.cracking_moments[bending] = table.datum + sign * moment;
            }
        }
        Ok(curve)
    }

    /// The law of a linear analysis: the elastic stiffness, with any prestress.
    pub(crate) fn linear(&self) -> Self {
        let elastic = Self::elastic(self.elastic_stiffness);
        let stretch = CurvePiece { anchor: [0.0, self.rest_moment], ..elastic.stretches[0] };
        Self { stretches: Arc::new([stretch]), rest_moment: self.rest_moment, ..elastic }
    }

    /// The sign in which a moment bends the section from rest.
    #[inline]
    pub(crate) fn bending(&self, moment: f64) -> Bending {
        Bending::of(moment - self.rest_moment)
    }

    pub(crate) fn governs(&self, bending: Bending) -> Governs {
        self.governs[bending]
    }

    /// The index of the stretch that holds a moment.
    pub(crate) fn locate(&self, moment: f64) -> usize {
        self.stretches.partition_point(|stretch| stretch.greatest_moment < moment)
    }

    /// The same by walking from a stretch nearby, whose index is moved.
    #[inline]
    pub(crate) fn walk(&self, index: &mut usize, moment: f64) -> &CurvePiece {
        loop {
            let stretch = &self.stretches[*index];
            if moment > stretch.greatest_moment {
                *index += 1;
            } else if moment < stretch.least_moment {
                *index -= 1;
            } else {
                return stretch;
            }
        }
    }

    #[inline]
    pub(crate) fn stretch(&self, index: usize) -> &CurvePiece {
        &self.stretches[index]
    }

    pub(crate) fn moment(&self, curvature: f64) -> f64 {
        let ends_before =
            |stretch: &CurvePiece| stretch.curvature(stretch.greatest_moment) < curvature;
        let stretch = &self.stretches[self.stretches.partition_point(ends_before)];
        stretch.anchor[1] + (curvature - stretch.anchor[0]) / stretch.flexibility
    }

    /// The secant stiffness from the state of rest to a point of the curve, in N m².
    #[inline]
    pub(crate) fn secant_stiffness(&self, moment: f64, stretch: &CurvePiece) -> f64 {
        if stretch.anchor[1] == self.rest_moment {
            1.0 / stretch.flexibility
        } else {
            (moment - self.rest_moment) / (stretch.curvature(moment) - self.rest_curvature)
        }
    }

    /// The reciprocal of the curvature from rest to the limit, in one sign of bending.
    #[inline]
    pub(crate) fn per_limit(&self, bending: Bending) -> f64 {
        1.0 / (self.limit_curvatures[bending] - self.rest_curvature)
    }
}

/// Adds a table's stretches outwards from rest, and returns its signed last row.
fn add_stretches(stretches: &mut Vec<CurvePiece>, table: &Table, sign: f64) -> [f64; 2] {
    let [last_curvature, last_moment] = table.limit();
    let least_slope = LEAST_SLOPE * last_moment / (last_curvature - table.rows[0][0]);
    let mut add = |from: [f64; 2], to_moment: f64, flexibility: f64| {
        let (near, far) = (table.datum + sign * from[1], table.datum + sign * to_moment);
        stretches.push(CurvePiece {
            least_moment: near.min(far),
            greatest_moment: near.max(far),
            anchor: [sign * from[0], near],
            flexibility,
        });
    };
    let mut from = table.rows[0];
    for &[curvature, moment] in &table.rows[1..] {
        let to = [curvature, moment.max(from[1] + least_slope * (curvature - from[0]))];
        if to[1] > from[1] && to[0] > from[0] {
            add(from, to[1], (to[0] - from[0]) / (to[1] - from[1]));
            from = to;
        }
    }
    add(from, f64::INFINITY, 1.0 / least_slope);
    [sign * from[0], table.datum + sign * from[1]]
}
