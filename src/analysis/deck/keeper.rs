//! The arrangements that one span keeps: those that are the worst for some measure at some place in it.

use std::collections::BTreeMap;

use super::span_forces::SpanForces;
use super::spans::{RibSpan, TorqueWorth};
use super::structure::Deck;
use crate::analysis::beam::envelope::{Extreme, ShortTerm};
use crate::basics::Position;
use crate::beam::{Solution, Station};

/// One span under one arrangement.
pub(super) struct SpanOutcome {
    pub forces: SpanForces,
    pub short_term: Option<ShortTerm<Solution>>,
}

/// The measures by which one span ranks the arrangements.
pub(super) struct Yardstick<'a> {
    span: &'a RibSpan,
    places: Vec<MeasuredPlace>,
}

#[derive(Clone, Copy)]
struct MeasuredPlace {
    at: Position,
    /// If torsion is checked.
    worth: Option<TorqueWorth>,
}

impl<'a> Yardstick<'a> {
    pub(super) fn new(deck: Deck, span: &'a RibSpan, for_strength: bool) -> Self {
        let member = deck.member(span.rib);
        let with_worth =
            |at| MeasuredPlace { at, worth: TorqueWorth::at(member, at).filter(|_| for_strength) };
        Self { span, places: span.positions(&[]).into_iter().map(with_worth).collect() }
    }

    /// Of each measure, more is worse. Every arrangement has the same ones, in the same order.
    pub(super) fn measure(&self, outcome: &SpanOutcome) -> Vec<f64> {
        let SpanForces { solution, twist, elastic_peaks, .. } = &outcome.forces;
        let mut measures = Vec::with_capacity(16 * self.places.len());
        let mut both_ways = |value: f64| measures.extend([value, -value]);
        let mut others = Vec::new();
        for &MeasuredPlace { at, worth } in &self.places {
            let station = solution.at(at);
            let Station { moment, shear, deflection, .. } = station;
            let torque = outcome.forces.torque_at(at);
            [moment, shear, torque, deflection].into_iter().for_each(&mut both_ways);
            // The resistance to shear depends on which face is stretched.
            both_ways(shear.abs() * moment.signum());
            if let Some(worth) = worth {
                let station = Station { shear: shear.abs(), ..station };
                others.extend(worth.blends().map(|blend| blend.of(&station, torque.abs())));
            }
            if let Some(ShortTerm { sustained, all }) = &outcome.short_term {
                let [sustained, all] = [sustained.at(at), all.at(at)];
                both_ways(deflection + all.deflection - sustained.deflection);
                both_ways(moment + all.moment - sustained.moment);
                both_ways(all.moment);
            }
        }
        if let Some(number) = self.span.number {
            solution.reactions()[number..number + 2].iter().copied().for_each(&mut both_ways);
        }

        let greatest = |value: fn(&Station) -> f64| {
            solution.across(self.span.over).map(|station| value(&station)).fold(f64::MIN, f64::max)
        };
        others.extend([
            greatest(|station| station.moment),
            greatest(|station| -station.moment),
            greatest(|station| station.shear.abs()),
            greatest(|station| station.deflection),
            twist.iter().map(|station| station.torque.abs()).fold(0.0, f64::max),
            twist.iter().map(|station| station.stiffness_ratio()).fold(0.0, f64::max),
            twist.iter().filter_map(|station| station.utilisation()).fold(0.0, f64::max),
        ]);
        others.extend(elastic_peaks.iter().map(|peak| peak.moment));
        measures.extend(others);
        measures
    }
}

/// What one span has kept so far.
pub(super) struct Keeper {
    /// The arrangement that is worst by each measure.
    holders: Vec<Extreme>,
    /// Those that are kept in any case.
    wanted: Vec<usize>,
    pub kept: BTreeMap<usize, SpanOutcome>,
}

impl Keeper {
    pub(super) fn new(wanted: Vec<usize>) -> Self {
        Self { holders: Vec::new(), wanted, kept: BTreeMap::new() }
    }

    /// Of arrangements that tie, the first is kept.
    pub(super) fn offer(&mut self, arrangement: usize, measures: &[f64], outcome: SpanOutcome) {
        self.holders.resize(measures.len(), Extreme { value: f64::MIN, arrangement });
        let mut is_wanted = self.wanted.contains(&arrangement);
        for (holder, &value) in self.holders.iter_mut().zip(measures) {
            if value - 1e-6 * value.abs() > holder.value {
                *holder = Extreme { value, arrangement };
                is_wanted = true;
            }
        }
        if is_wanted {
            self.kept.insert(arrangement, outcome);
        }
    }

    /// Drops the arrangements that others have overtaken by every measure.
    pub(super) fn prune(&mut self) {
        let holders = self.holders.iter().map(|holder| holder.arrangement);
        let mut needed: Vec<usize> = holders.chain(self.wanted.iter().copied()).collect();
        needed.sort_unstable();
        self.kept.retain(|arrangement, _| needed.binary_search(arrangement).is_ok());
    }
}
