//! Mk: the greatest moment of each sign that each place of a beam has carried in service.

use crate::analysis::member::Member;
use crate::basics::{Extent, Position};
use crate::beam::Solution;
use crate::codes::HistorySource;
use crate::section::{Bending, ByFace};

/// Equal steps in each span.
const STEPS: usize = 64;

/// The greatest moment towards one face, positive when it stretches that face.
#[derive(Debug, Clone, Copy)]
pub(crate) struct GreatestMoment {
    pub moment: f64,
    pub source: HistorySource,
}

#[derive(Debug, Clone)]
struct HistoryPoint {
    at: Position,
    greatest: ByFace<GreatestMoment>,
}

/// Mk along a beam, straight between its points.
#[derive(Debug, Clone)]
pub(crate) struct History {
    points: Vec<HistoryPoint>,
}

impl History {
    /// A beam that has carried nothing yet.
    pub(crate) fn new(member: Member) -> Self {
        let model = member.model;
        let edges = model
            .zones()
            .map(|zone| zone.over.to)
            .chain(model.loads.iter().flat_map(|entry| entry.load.positions()));
        let nothing =
            GreatestMoment { moment: f64::MIN, source: HistorySource::ServiceCombinations };
        let point = |at| HistoryPoint { at, greatest: ByFace::from_fn(|_| nothing) };
        Self {
            points: model
                .layout
                .positions(STEPS, edges.chain(model.layout.hinges.iter().copied()))
                .into_iter()
                .map(point)
                .collect(),
        }
    }

    pub(crate) fn add(&mut self, solutions: &[Solution], source: HistorySource) {
        for solution in solutions {
            let mut read = solution.reader();
            for point in &mut self.points {
                let sagging = read(point.at).moment;
                for bending in Bending::BOTH {
                    let moment = bending.sign() * sagging;
                    if moment > point.greatest[bending].moment {
                        point.greatest[bending] = GreatestMoment { moment, source };
                    }
                }
            }
        }
    }

    pub(crate) fn at(&self, at: Position, bending: Bending) -> GreatestMoment {
        let after = self
            .points
            .partition_point(|point| at.is_past(point.at.x))
            .clamp(1, self.points.len() - 1);
        let [left, right] = [&self.points[after - 1], &self.points[after]];
        let share = (at.x - left.at.x) / (right.at.x - left.at.x);
        let moment = left.greatest[bending].moment
            + share * (right.greatest[bending].moment - left.greatest[bending].moment);
        GreatestMoment { moment, ..if share < 0.5 { left } else { right }.greatest[bending] }
    }

    /// The positions inside a length at which Mk towards a face crosses one of some moments.
    pub(super) fn crossings(&self, over: Extent, bending: Bending, moments: &[f64]) -> Vec<f64> {
        let first = self.points.partition_point(|point| point.at.x < over.from).saturating_sub(1);
        let mut crossings = Vec::new();
        for [left, right] in
            self.points[first..].array_windows().take_while(|[left, _]| left.at.x < over.to)
        {
            let [from, to] = [left, right].map(|point| point.greatest[bending].moment);
            for &moment in moments.iter().filter(|&&moment| (from > moment) != (to > moment)) {
                crossings
                    .push(left.at.x + (right.at.x - left.at.x) * (moment - from) / (to - from));
            }
        }
        crossings.retain(|&x| over.contains(x));
        crossings
    }
}
