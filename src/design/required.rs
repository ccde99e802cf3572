//! The areas that the elastic envelope asks for. They do not depend on the bars that are chosen.

use super::forces::DesignForces;
use crate::analysis::beam::uniform::LoadedSolution;
use crate::basics::{Position, Side};
use crate::model::described::{Description, TypedSection};
use crate::section::{Bending, ByFace};

/// For each bay at the bottom, and each bearing at the top.
#[derive(Debug, Clone)]
pub(crate) struct Required {
    pub sets: ByFace<Vec<RequiredSet>>,
}

/// Areas are in m², at the nominal depth d0.
#[derive(Debug, Clone, Copy)]
pub(crate) struct RequiredSet {
    /// A magnitude, in N m.
    pub moment: f64,
    /// With the least steel, unless a bearing has no moment.
    pub area: f64,
    /// At the other face.
    pub compression_area: f64,
}

impl RequiredSet {
    /// For the set at a face of a bay or a bearing, whose centroid is at an effective `depth`.
    pub(super) fn new(
        section: &TypedSection,
        face: Bending,
        place: usize,
        moment: f64,
        depth: f64,
    ) -> Self {
        let forces = section.block(face, place).forces(moment, depth);
        let steel = &section.steel.values;
        let least =
            if moment > 0.0 || face == Bending::Sagging { section.least_steel(depth) } else { 0.0 };
        Self {
            moment,
            area: (forces.tension / steel.design_strength).max(least),
            compression_area: forces.compression / steel.design_compressive_strength,
        }
    }
}

impl Required {
    pub(super) fn new(member: &Description, elastic: &DesignForces) -> Self {
        let Description { section, bearings, .. } = member;
        let noise = elastic.envelope.negligible_moment();
        let greatest = |moment: &dyn Fn(&LoadedSolution) -> f64| {
            elastic
                .solutions
                .iter()
                .map(moment)
                .filter(|&moment| moment > noise)
                .fold(0.0, f64::max)
        };
        let sagging = |bay: usize| {
            let at_stations = greatest(&|loaded| {
                loaded.solution.greatest_moment(bearings.bay(bay), Bending::Sagging)
            });
            let peak = elastic.envelope.peak(bearings.bay(bay), Bending::Sagging);
            peak.map(|peak| peak.moments.bottom)
                .filter(|&moment| moment > noise)
                .map_or(at_stations, |moment| moment.max(at_stations))
        };
        let hogging = |index: usize| {
            let bearing = bearings.all[index];
            if !bearing.is_continuous {
                return section.rules().end_restraint() * sagging(bearings.bay_at(bearing.x));
            }
            // The reaction, spread over the bearing, rounds the peak (EN 1992-1-1, 5.3.2.2(4)).
            greatest(&|LoadedSolution { solution, .. }| {
                let sides = Side::BOTH.map(|side| Position { x: bearing.x, side });
                let inside = sides.into_iter().filter(|at| at.is_within(bearings.extent));
                let peak = inside.map(|at| -solution.at(at).moment).fold(0.0, f64::max);
                peak - solution.reactions()[bearing.end].max(0.0) * bearing.width / 8.0
            })
        };
        let of_face = |face: Bending| {
            let set = |place: usize| {
                let moment = if face == Bending::Sagging { sagging(place) } else { hogging(place) };
                RequiredSet::new(section, face, place, moment, section.nominal_depth())
            };
            (0..member.sets[face].len()).map(set).collect()
        };
        Self { sets: ByFace::from_fn(of_face) }
    }
}
