//! Exact influence lines of an elastic beam whose stiffness changes in steps.
//!
//! A unit force in a segment enters the equations of [`Statics`] through four *shapes*: the two
//! reactions of the simple span and, by Maxwell's reciprocity, its deflections under a unit moment
//! at either end. Every line is a sum of those, with weights from one solve of the same equations
//! (Müller-Breslau's principle).

mod cubic;
mod line;

pub(crate) use line::{Axle, Line, Peak};

use super::newton::scatter;
use super::statics::{Statics, unknowns_between, value};
use super::{Beam, BeamError};
use crate::sparse::BandedLu;
use cubic::Cubic;
use line::Arc;

/// For the left reaction, the left moment, the right moment and the right reaction of a segment,
/// in the order of its unknowns.
type Four<T> = [T; 4];

pub(crate) struct Influence {
    statics: Statics,
    /// Of each piece.
    shapes: Vec<Four<Cubic>>,
    lu: BandedLu,
}

/// A position within a segment.
#[derive(Clone, Copy)]
struct Place {
    segment: usize,
    x: f64,
    t: f64,
    length: f64,
}

/// What an effect owes to one segment: factors on its unknowns, and the weights of the shapes in
/// the effect on its simple span, for a force to the left and to the right of the place.
struct Term {
    place: Place,
    factors: Four<f64>,
    simple: [Four<f64>; 2],
}

impl Influence {
    /// With the elastic stiffness of each zone.
    pub(crate) fn new(beam: &Beam) -> Result<Self, BeamError> {
        let statics = Statics::new(beam, &[]);
        let (mut shapes, mut flexibilities) = (Vec::new(), Vec::new());
        for segment in &statics.segments {
            let (pieces, per_length) =
                (&statics.pieces[segment.pieces.clone()], 1.0 / segment.length);
            // Each deflection is first found with no slope at the left end, and then turned.
            let mut reached = [Cubic::default(); 2];
            for piece in pieces {
                let (t, give) = (
                    (piece.start - segment.start) * per_length,
                    1.0 / beam.zones[piece.zone].curve.elastic_stiffness,
                );
                let moments = [[1.0 - t, -per_length], [t, per_length]];
                let [left, right] = moments.map(|[moment, slope]| Cubic([moment, slope, 0.0, 0.0]));
                let bent = [0, 1].map(|end| {
                    let ([drop, slope, ..], [moment, shear]) = (reached[end].0, moments[end]);
                    Cubic([drop, slope, -give * moment / 2.0, -give * shear / 6.0])
                });
                reached = bent.map(|cubic| cubic.moved_to(piece.end - piece.start));
                shapes.push([left, bent[0], bent[1], right]);
            }
            let drops = reached.map(|cubic| cubic.0[0]);
            for own in &mut shapes[segment.pieces.clone()] {
                (own[1], own[2]) = (own[1].plus(-drops[0], own[3]), own[2].plus(-drops[1], own[3]));
            }
            let [aa, ab] = drops.map(|drop| -drop * per_length);
            flexibilities.push([aa, ab, -ab - reached[1].0[1]]);
        }
        let (mut matrix, mut lu) = (statics.pattern.zeros(), BandedLu::new(&statics.pattern));
        statics.assemble(&mut matrix, |segment| flexibilities[segment]);
        lu.factor(&matrix)?;
        Ok(Self { statics, shapes, lu })
    }

    /// Just left of x if `side` is negative, and otherwise just right of it.
    fn place(&self, x: f64, side: f64) -> Place {
        let beside = x + side * 1e-9;
        let segment = self.statics.segments[1..].partition_point(|own| own.start < beside);
        let (start, length) =
            (self.statics.segments[segment].start, self.statics.segments[segment].length);
        Place { segment, x, t: (x - start) / length, length }
    }

    /// The lines of moment, shear and deflection at one position.
    pub(crate) fn section(&self, x: f64, side: f64) -> [Line; 3] {
        [self.moment(x, side), self.shear(x, side), self.deflection(x, side)]
    }

    pub(super) fn moment(&self, x: f64, side: f64) -> Line {
        let place @ Place { t, length, .. } = self.place(x, side);
        let simple = [[0.0, 0.0, 0.0, (1.0 - t) * length], [t * length, 0.0, 0.0, 0.0]];
        self.line(&[Term { place, factors: [0.0, 1.0 - t, t, 0.0], simple }])
    }

    pub(super) fn shear(&self, x: f64, side: f64) -> Line {
        let place = self.place(x, side);
        let factors = [0.0, -1.0 / place.length, 1.0 / place.length, 0.0];
        self.line(&[Term { place, factors, simple: [[0.0, 0.0, 0.0, -1.0], [1.0, 0.0, 0.0, 0.0]] }])
    }

    pub(super) fn deflection(&self, x: f64, side: f64) -> Line {
        let place @ Place { t, length, segment, .. } = self.place(x, side);
        let pieces = self.statics.segments[segment].pieces.clone();
        let piece =
            pieces.start + self.statics.pieces[pieces][1..].partition_point(|own| own.start < x);
        let [_, a, b, _] =
            self.shapes[piece].map(|shape| shape.moved_to(x - self.statics.pieces[piece].start).0);
        // Each side of the simple span bends as under an end moment, and is turned to meet the other.
        let [gap, kink] = [0, 1].map(|power| length * (t * a[power] - (1.0 - t) * b[power]));
        let simple = [
            [0.0, 0.0, (1.0 - t) * length, (1.0 - t) * length * kink + gap],
            [t * length * kink - gap, t * length, 0.0, 0.0],
        ];
        self.line(&[Term { place, factors: [1.0 - t, a[0], b[0], t], simple }])
    }

    /// Of the support at x: the jump of the shear there.
    pub(crate) fn reaction(&self, x: f64) -> Line {
        let term = |side: f64| {
            let place = self.place(x, side);
            let own = if side > 0.0 { [1.0, 0.0, 0.0, 0.0] } else { [0.0, 0.0, 0.0, 1.0] };
            let factors = [0.0, -side / place.length, side / place.length, 0.0];
            ((place.t < 0.5) == (side > 0.0)).then_some(Term { place, factors, simple: [own; 2] })
        };
        self.line(&[-1.0, 1.0].into_iter().filter_map(term).collect::<Vec<_>>())
    }

    fn line(&self, terms: &[Term]) -> Line {
        let Statics { joints, pieces, pattern, .. } = &self.statics;
        let unknowns = |segment: usize| unknowns_between(&joints[segment], &joints[segment + 1]);
        let mut solved = vec![0.0; pattern.size()];
        terms
            .iter()
            .for_each(|term| scatter(&mut solved, unknowns(term.place.segment), term.factors));
        self.lu.solve(&mut solved);

        let mut arcs = Vec::with_capacity(pieces.len() + 1);
        for (piece, shapes) in pieces.iter().zip(&self.shapes) {
            let weights = unknowns(piece.segment).map(|unknown| -value(&solved, unknown));
            let term = terms.iter().find(|term| term.place.segment == piece.segment);
            let cut = term.map_or(piece.end, |term| term.place.x.clamp(piece.start, piece.end));
            for (side, [start, end]) in
                [[piece.start, cut], [cut, piece.end]].into_iter().enumerate()
            {
                if end > start {
                    let simple = term.map_or([0.0; 4], |term| term.simple[side]);
                    let sum = (0..4).fold(Cubic::default(), |sum, index| {
                        sum.plus(weights[index] + simple[index], shapes[index])
                    });
                    arcs.push(Arc { start, end, cubic: sum.moved_to(start - piece.start) });
                }
            }
        }
        Line(arcs)
    }
}
