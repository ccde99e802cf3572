//! A few placings of a traffic that come near enough to the worst of every effect.
//!
//! Each effect has a worst placing by its influence surface. One is solved as a nonlinear case only if
//! none that was taken before it comes within a tolerance of that effect, in the elastic deck.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::aims::{Aim, AimKind};
use super::fleets::{AS_GIVEN, Carriageway, PlacedTraffic};
use super::structure::Deck;
use crate::deck::{AppliedLoads, DeckState};

/// Surfaces are found in runs of this many, which bounds their memory.
const AT_ONCE: usize = 32;
/// The greatest effect of a stretch is missed by at most this share.
const AT_PEAK: f64 = 1e-3;
/// A lesser one may be missed by this share of its distance from that, too.
const OFF_PEAK: f64 = 0.1;
/// But by no more than this share of the largest in its span, since envelopes are read.
const IN_ENVELOPE: f64 = 0.01;
/// As [`OFF_PEAK`], for the sums that no envelope shows.
const OFF_PEAK_OF_SUMS: f64 = 0.3;
/// An effect below this, in N or N m, is rounding. For a deflection it counts in µm.
const ROUNDING: f64 = 0.1;

/// A placing that is to be solved.
pub(super) struct Chosen {
    pub placed: PlacedTraffic,
    /// Whether it is the worst for some moment, and so may be the first to reach the strain limit.
    pub bends: bool,
}

/// One sign of one aim. Values are totals with the other loads, times that sign.
struct Need<'a> {
    aim: &'a Aim,
    sign: f64,
    placed: PlacedTraffic,
    worst: f64,
    /// What is near enough to it.
    wanted: f64,
    /// The most that a chosen placing gives, and its index.
    reached: f64,
    served_by: Option<usize>,
}

/// The needs that are held against one peak.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct NeedGroup {
    kind: AimKind,
    span: usize,
    stretch: usize,
    is_greatest: bool,
}

/// `without` is the elastic deck under the other loads.
pub(super) fn choose(
    deck: Deck,
    carriageway: &Carriageway,
    aims: &[Aim],
    without: &DeckState,
) -> Vec<Chosen> {
    let grillage = deck.grillage();
    let mut needs = needs(deck, carriageway, aims, without);
    set_wanted(&mut needs);
    let mut chosen = Vec::new();
    let bases: Vec<f64> = needs.iter().map(|need| need.reached).collect();
    for index in 0..needs.len() {
        let need = &needs[index];
        let is_moved = need.aim.kind == AimKind::ShearBetweenNodes && need.wanted > bases[index];
        if need.reached >= need.wanted && !is_moved {
            continue;
        }
        let placed = need.placed.clone().moved(need.aim.shift);
        let loads = AppliedLoads::new(grillage, carriageway.loads(deck, &placed).times(AS_GIVEN));
        let state = deck.structure.elastic.solve(grillage, loads);
        for (need, base) in needs.iter_mut().zip(&bases) {
            if need.reached < need.wanted || need.is_moment() {
                let total = *base + need.sign * state.sum(grillage, &need.aim.terms);
                if total > need.reached {
                    need.reached = total;
                    need.served_by = Some(chosen.len());
                }
            }
        }
        chosen.push(Chosen { placed, bends: false });
    }
    for index in needs.iter().filter(|need| need.is_moment()).filter_map(|need| need.served_by) {
        chosen[index].bends = true;
    }
    chosen
}

impl Need<'_> {
    fn is_moment(&self) -> bool {
        matches!(self.aim.kind, AimKind::Moment | AimKind::WholeMoment) && self.worst > ROUNDING
    }

    /// Torsion does not mind the sign of a shear, and only the largest of
    /// a shear between nodes or of a force in the joints is wanted.
    fn group(&self) -> NeedGroup {
        let Aim { kind, span, stretch, .. } = *self.aim;
        let minds_sign = kind <= AimKind::WholeMoment || kind == AimKind::MomentWithTorque;
        NeedGroup { kind, span, stretch, is_greatest: minds_sign && self.sign > 0.0 }
    }
}

fn needs<'a>(
    deck: Deck,
    carriageway: &Carriageway,
    aims: &'a [Aim],
    without: &DeckState,
) -> Vec<Need<'a>> {
    let of_run = |run: &'a [Aim]| {
        let sums: Vec<_> = run.iter().map(|aim| &aim.terms[..]).collect();
        run.iter().zip(carriageway.worst(deck, &sums)).flat_map(|(aim, worst)| {
            let base = without.sum(deck.grillage(), &aim.terms);
            [(1.0, worst.greatest), (-1.0, worst.least)].map(|(sign, placed)| {
                let worst = sign * (base + placed.effect());
                Need {
                    aim,
                    sign,
                    placed,
                    worst,
                    wanted: worst,
                    reached: sign * base,
                    served_by: None,
                }
            })
        })
    };
    let mut needs: Vec<Need> = aims.par_chunks(AT_ONCE).flat_map_iter(of_run).collect();
    needs.sort_by_key(|need| (need.aim.kind, need.aim.span, need.sign < 0.0));
    needs
}

fn set_wanted(needs: &mut [Need]) {
    let mut peaks = BTreeMap::new();
    let mut largest = BTreeMap::new();
    for need in &*needs {
        let peak = peaks.entry(need.group()).or_insert(f64::MIN);
        *peak = need.worst.max(*peak);
        let largest = largest.entry((need.aim.kind, need.aim.span)).or_insert(0.0);
        *largest = need.worst.abs().max(*largest);
    }
    for need in needs {
        let kind = need.aim.kind;
        let peak = peaks[&need.group()];
        let largest = largest[&(kind, need.aim.span)];
        let off_peak = peak - need.worst;
        let tolerance = match kind {
            AimKind::Reaction => 0.0,
            AimKind::Moment | AimKind::Shear | AimKind::Torque | AimKind::Deflection
                if peak > 0.0 =>
            {
                (OFF_PEAK * off_peak).min(IN_ENVELOPE * largest)
            }
            AimKind::Moment | AimKind::Shear | AimKind::Torque | AimKind::Deflection => {
                IN_ENVELOPE * largest
            }
            _ if need.worst <= 0.0 => f64::INFINITY,
            AimKind::WholeMoment | AimKind::ShearWithTorque | AimKind::MomentWithTorque => {
                OFF_PEAK_OF_SUMS * off_peak
            }
            AimKind::ShearBetweenNodes if need.worst > 0.5 * peak => 0.0,
            _ if off_peak > 0.0 => f64::INFINITY,
            _ => 0.0,
        };
        let rounding = if kind == AimKind::Deflection { 1e-6 * ROUNDING } else { ROUNDING };
        need.wanted =
            need.worst - tolerance - AT_PEAK * need.worst.abs() - 1e-6 * largest - rounding;
    }
}
