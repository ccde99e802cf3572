//! The mean curvature of a member between its uncracked and its cracked state, as design codes give it.

use super::cracking::Transformed;
use super::shrinkage::CrackedShrinkage;
use super::{Bending, ByFace, Governs, Section, SectionError, Table, TablePoint, tracing};

/// A face that has cracked takes up its cracked curvature within this share of the cracking moment.
const EARLY: f64 = 0.01;
/// Above the cracking moment, rows are at most this factor apart, up to so many of them.
const GROWTH: f64 = 1.05;
const GROWING_ROWS: i32 = 36;

/// How the concrete between cracks is allowed for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Averaging {
    /// κ = (1 - ζ) κ1 + ζ κ2, with ζ = 1 - β (Mcr/M)² (EN 1992-1-1:2004, 7.18 and 7.19).
    Zeta { beta: f64 },
    /// κ = max(κ1, κ2), with the bars of κ2 stiffened by ψ = 1 - 0.8 Mcr/M (SP 63.13330, 8.2.23 to 8.2.30).
    Psi,
    /// κ = max(κ1, κ2).
    None,
}

/// What a face has been through.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum FaceHistory {
    Whole,
    /// By a moment that gave this ζ.
    Cracked {
        zeta: f64,
    },
}

/// The curvatures at one moment, in 1/m, positive in its sign of bending.
#[derive(Debug, Clone, Copy)]
pub(crate) struct CurvatureTerms {
    pub cracking_moment: f64,
    /// κ1 and κ2, each with its shrinkage.
    pub uncracked: f64,
    pub cracked: f64,
    pub uncracked_shrinkage: f64,
    pub cracked_shrinkage: f64,
}

/// One sign of bending. Values are positive in that sign.
#[derive(Debug, Clone)]
struct FaceLaw {
    /// Zero if the face is cracked under any moment.
    cracking_moment: f64,
    /// κ1 under no moment, without shrinkage.
    rest_curvature: f64,
    /// κ2 without shrinkage; `None` if the cracked section carries less than the cracking moment.
    cracked: Option<Table>,
    uncracked_shrinkage: f64,
    cracked_shrinkage: CrackedShrinkage,
}

/// The law of one section, from which its table follows for any history.
#[derive(Debug, Clone)]
pub(crate) struct MeanCurvature {
    pub averaging: Averaging,
    /// E I of the uncracked section, in N m².
    stiffness: f64,
    faces: ByFace<FaceLaw>,
}

impl MeanCurvature {
    /// `section` has no tension in its concrete, and the moduli of its uncracked state.
    pub(crate) fn new(
        section: &Section,
        cracking_moments: ByFace<f64>,
        averaging: Averaging,
        shrinkage: f64,
    ) -> Result<Self, SectionError> {
        let Transformed { stiffness, .. } = section.transformed();
        // What the axial force alone cracks is cracked for both signs of moment.
        let is_open = cracking_moments.values().any(|&moment| moment <= 0.0);
        let face = |bending: Bending| {
            let cracking_moment = if is_open { 0.0 } else { cracking_moments[bending] };
            let stiffened = (averaging == Averaging::Psi && !is_open).then_some(cracking_moment);
            let cracked = match tracing::cracked_table(section, bending, stiffened) {
                Ok(table) if is_open && table.point(0).moment != 0.0 => {
                    return Err(SectionError::AxialForce);
                }
                Ok(table) => Some(table).filter(|table| table.ultimate().moment > cracking_moment),
                Err(error) if is_open || error == SectionError::NoConvergence => return Err(error),
                Err(_) => None,
            };
            let rest_curvature = match &cracked {
                Some(table) if is_open => table.point(0).curvature,
                _ => bending.sign() * section.elastic_plane(0.0).curvature,
            };
            let probe = cracked.as_ref().map_or(cracking_moment, |table| table.ultimate().moment);
            let curvatures = section.shrinkage_curvatures(bending, shrinkage, probe);
            let cracked_shrinkage =
                section.cracked_shrinkage(bending, shrinkage, cracked.as_ref(), curvatures.cracked);
            Ok(FaceLaw {
                cracking_moment,
                rest_curvature,
                cracked,
                uncracked_shrinkage: bending.sign() * curvatures.uncracked,
                cracked_shrinkage,
            })
        };
        let bottom = face(Bending::Sagging)?;
        let cracks_alike = (cracking_moments.top - cracking_moments.bottom).abs()
            <= 1e-9 * cracking_moments.bottom;
        let top = if cracks_alike && section.bends_alike_both_ways() {
            // These are rounding, but the two tables must meet exactly.
            FaceLaw {
                rest_curvature: -bottom.rest_curvature,
                uncracked_shrinkage: -bottom.uncracked_shrinkage,
                ..bottom.clone()
            }
        } else {
            face(Bending::Hogging)?
        };
        Ok(Self { averaging, stiffness, faces: ByFace { bottom, top } })
    }

    pub(crate) fn cracking_moment(&self, bending: Bending) -> f64 {
        self.faces[bending].cracking_moment
    }

    pub(crate) fn terms(&self, bending: Bending, moment: f64) -> CurvatureTerms {
        let face = &self.faces[bending];
        let uncracked = self.uncracked(face, moment);
        CurvatureTerms {
            cracking_moment: face.cracking_moment,
            uncracked,
            cracked: face.cracked.as_ref().map_or(uncracked, |table| {
                table.curvature_at(moment) + face.cracked_shrinkage.at(moment)
            }),
            uncracked_shrinkage: face.uncracked_shrinkage,
            cracked_shrinkage: face.cracked_shrinkage.at(moment),
        }
    }

    fn uncracked(&self, face: &FaceLaw, moment: f64) -> f64 {
        face.rest_curvature + face.uncracked_shrinkage + moment / self.stiffness
    }

    /// The mean curvature of a cracked face, from a point of its cracked table.
    fn mean(&self, face: &FaceLaw, point: TablePoint, least_zeta: f64) -> TablePoint {
        let TablePoint { curvature, moment } = point;
        let kappa_1 = self.uncracked(face, moment);
        let kappa_2 = curvature + face.cracked_shrinkage.at(moment);
        let curvature = match self.averaging {
            _ if face.cracking_moment == 0.0 => kappa_2,
            Averaging::Zeta { beta } => {
                let zeta =
                    (1.0 - beta * (face.cracking_moment / moment).min(1.0).powi(2)).max(least_zeta);
                (1.0 - zeta) * kappa_1 + zeta * kappa_2
            }
            Averaging::Psi | Averaging::None => kappa_1.max(kappa_2),
        };
        TablePoint { curvature, moment }
    }

    /// A whole face is elastic up to its cracking moment, where its curvature jumps. One that has
    /// cracked has no jump.
    pub(crate) fn table(&self, bending: Bending, history: FaceHistory) -> Table {
        let face = &self.faces[bending];
        let elastic = |moment: f64| TablePoint { curvature: self.uncracked(face, moment), moment };
        let cracking = (face.cracking_moment > 0.0).then(|| elastic(face.cracking_moment));
        let mut points = vec![elastic(0.0)];
        let Some(cracked) = &face.cracked else {
            points.extend(cracking);
            return Table { cracking, ..Table::repaired(&points, Governs::Cracking).table };
        };
        let (first, least_zeta) = match history {
            _ if cracking.is_none() => (EARLY * cracked.point(1).moment, 1.0),
            FaceHistory::Cracked { zeta } => (EARLY * face.cracking_moment, zeta),
            FaceHistory::Whole => {
                points.extend(cracking);
                (face.cracking_moment, 0.0)
            }
        };
        let growing = (0..GROWING_ROWS).map(|step| face.cracking_moment * GROWTH.powi(step));
        let added = growing.chain([first]).filter(|&moment| moment < cracked.ultimate().moment);
        let mut sources: Vec<TablePoint> = cracked
            .points()
            .chain(
                added.map(|moment| TablePoint { curvature: cracked.curvature_at(moment), moment }),
            )
            .collect();
        sources.retain(|point| point.moment >= first);
        sources.sort_by(|a, b| {
            a.moment.total_cmp(&b.moment).then(a.curvature.total_cmp(&b.curvature))
        });
        points.extend(sources.into_iter().map(|point| self.mean(face, point, least_zeta)));
        // Shrinkage against the other face's bars can outweigh the first steps of moment.
        let last = points[points.len() - 1];
        points
            .dedup_by(|next, kept| next.curvature <= kept.curvature + 1e-12 * kept.curvature.abs());
        if points.len() < 2 {
            points.push(elastic(last.moment));
        }
        let yielding = cracked.yielding().map(|point| {
            self.mean(face, TablePoint { moment: point.moment.max(first), ..point }, least_zeta)
        });
        Table { cracking, yielding, ..Table::repaired(&points, cracked.governs).table }
    }
}
