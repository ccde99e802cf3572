//! Curvature as a function of moment, for both signs: what a beam needs of its section.

use std::sync::Arc;

use super::{Bending, ByFace, Governs, SectionError, Table, TablePoint};

/// The least slope of a table, and its slope past the last row, as a share of the last secant
/// stiffness. It keeps curvature a function of moment. A much smaller share loses digits.
const LEAST_SLOPE: f64 = 1e-6;

/// A straight part of a [`Curve`].
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct CurvePiece {
    pub least_moment: f64,
    pub greatest_moment: f64,
    /// The end nearer to rest, so that the rest moment gives the rest curvature exactly. Signed.
    anchor: TablePoint,
    /// dκ/dM, in 1/(N m²).
    pub flexibility: f64,
}

impl CurvePiece {
    #[inline]
    pub(crate) fn curvature(&self, moment: f64) -> f64 {
        self.anchor.curvature + self.flexibility * (moment - self.anchor.moment)
    }
}

/// The moment-curvature law of a cross-section, for use in a [`Beam`](crate::Beam).
/// Clones share their rows.
#[derive(Debug, Clone, PartialEq)]
pub struct Curve {
    /// In order of moment. The first and the last have no outer end.
    pieces: Arc<[CurvePiece]>,
    /// Where the two tables meet: the curvature that an axial force or shrinkage causes, and the
    /// moment that holds a prestressed section straight.
    pub(crate) rest_curvature: f64,
    pub(crate) rest_moment: f64,
    /// The part of every curvature that a linear analysis keeps, as no moment causes it.
    imposed_curvature: f64,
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
            pieces: Arc::new([CurvePiece {
                least_moment,
                greatest_moment,
                anchor: TablePoint::default(),
                flexibility,
            }]),
            rest_curvature: 0.0,
            rest_moment: 0.0,
            imposed_curvature: 0.0,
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
        if sagging.point(0).moment != 0.0 {
            return Err(SectionError::AxialForce);
        }
        let mut pieces = Vec::with_capacity(sagging.rows.len() + hogging.rows.len());
        let least = add_pieces(&mut pieces, hogging, -1.0);
        pieces.reverse();
        let greatest = add_pieces(&mut pieces, sagging, 1.0);
        let mut curve = Self {
            pieces: pieces.into(),
            rest_curvature: sagging.point(0).curvature,
            rest_moment: sagging.datum,
            imposed_curvature: 0.0,
            limit_curvatures: ByFace { top: least.curvature, bottom: greatest.curvature },
            limit_moments: ByFace { top: least.moment, bottom: greatest.moment },
            yield_moments: UNBOUNDED,
            cracking_moments: UNBOUNDED,
            governs: ByFace { top: hogging.governs, bottom: sagging.governs },
            elastic_stiffness,
        };
        for (bending, table) in [(Bending::Hogging, hogging), (Bending::Sagging, sagging)] {
            let sign = bending.sign();
            if let Some(TablePoint { curvature, .. }) = table.yielding() {
                curve.yield_moments[bending] = curve.moment(sign * curvature);
            }
            if let Some(TablePoint { moment, .. }) = table.cracking {
                curve.cracking_moments[bending] = table.datum + sign * moment;
            }
        }
        Ok(curve)
    }

    /// The law of a linear analysis: the elastic stiffness, with any prestress.
    pub(crate) fn linear(&self) -> Self {
        let elastic = Self::elastic(self.elastic_stiffness);
        let anchor = TablePoint { curvature: 0.0, moment: self.rest_moment };
        let piece = CurvePiece { anchor, ..elastic.pieces[0] };
        Self { pieces: Arc::new([piece]), rest_moment: self.rest_moment, ..elastic }
            .bent_by(self.imposed_curvature)
    }

    /// The same law with a sagging curvature added under every moment.
    pub(crate) fn bent_by(self, curvature: f64) -> Self {
        if curvature == 0.0 {
            return self;
        }
        let bent = |piece: &CurvePiece| CurvePiece {
            anchor: TablePoint { curvature: piece.anchor.curvature + curvature, ..piece.anchor },
            ..*piece
        };
        Self {
            pieces: self.pieces.iter().map(bent).collect(),
            rest_curvature: self.rest_curvature + curvature,
            imposed_curvature: self.imposed_curvature + curvature,
            limit_curvatures: self.limit_curvatures.map(|limit| limit + curvature),
            ..self
        }
    }

    /// The sign in which a moment bends the section from rest.
    #[inline]
    pub(crate) fn bending(&self, moment: f64) -> Bending {
        Bending::of(moment - self.rest_moment)
    }

    pub(crate) fn governs(&self, bending: Bending) -> Governs {
        self.governs[bending]
    }

    /// The index of the piece that holds a moment.
    pub(crate) fn locate(&self, moment: f64) -> usize {
        self.pieces.partition_point(|piece| piece.greatest_moment < moment)
    }

    /// The piece that holds a moment, found by walking from one nearby, whose index is moved.
    #[inline]
    pub(crate) fn walk(&self, index: &mut usize, moment: f64) -> &CurvePiece {
        loop {
            let piece = &self.pieces[*index];
            if moment > piece.greatest_moment {
                *index += 1;
            } else if moment < piece.least_moment {
                *index -= 1;
            } else {
                return piece;
            }
        }
    }

    #[inline]
    pub(crate) fn piece(&self, index: usize) -> &CurvePiece {
        &self.pieces[index]
    }

    pub(crate) fn curvature(&self, moment: f64) -> f64 {
        self.piece(self.locate(moment)).curvature(moment)
    }

    pub(crate) fn moment(&self, curvature: f64) -> f64 {
        let ends_before = |piece: &CurvePiece| piece.curvature(piece.greatest_moment) < curvature;
        let piece = &self.pieces[self.pieces.partition_point(ends_before)];
        piece.anchor.moment + (curvature - piece.anchor.curvature) / piece.flexibility
    }

    /// The secant stiffness from the state of rest to a point of the curve, in N m².
    #[inline]
    pub(crate) fn secant_stiffness(&self, moment: f64, piece: &CurvePiece) -> f64 {
        if piece.anchor.moment == self.rest_moment {
            1.0 / piece.flexibility
        } else {
            (moment - self.rest_moment) / (piece.curvature(moment) - self.rest_curvature)
        }
    }

    /// The reciprocal of the curvature from rest to the limit, in one sign of bending.
    #[inline]
    pub(crate) fn inverse_limit_curvature(&self, bending: Bending) -> f64 {
        1.0 / (self.limit_curvatures[bending] - self.rest_curvature)
    }
}

/// Adds a table's pieces outwards from rest, and returns its signed last row.
fn add_pieces(pieces: &mut Vec<CurvePiece>, table: &Table, sign: f64) -> TablePoint {
    let last = table.ultimate();
    let mut from = table.point(0);
    let least_slope = LEAST_SLOPE * last.moment / (last.curvature - from.curvature);
    let signed = |point: TablePoint| TablePoint {
        curvature: sign * point.curvature,
        moment: table.datum + sign * point.moment,
    };
    let mut add = |from: TablePoint, to_moment: f64, flexibility: f64| {
        let anchor = signed(from);
        let far = table.datum + sign * to_moment;
        pieces.push(CurvePiece {
            least_moment: anchor.moment.min(far),
            greatest_moment: anchor.moment.max(far),
            anchor,
            flexibility,
        });
    };
    for TablePoint { curvature, moment } in table.points().skip(1) {
        let moment = moment.max(from.moment + least_slope * (curvature - from.curvature));
        if moment > from.moment && curvature > from.curvature {
            add(from, moment, (curvature - from.curvature) / (moment - from.moment));
            from = TablePoint { curvature, moment };
        }
    }
    add(from, f64::INFINITY, 1.0 / least_slope);
    signed(from)
}
