//! Curtailment of a described member: each group runs past the last place that needs it, on the
//! envelope shifted by a, by its anchorage. Lengths are in m, and moments in N m.

use super::Requirement;
use crate::analysis::beam::strength_envelope::StrengthEnvelope;
use crate::basics::Side;
use crate::checks::outcome::worst;
use crate::checks::{Check, Subject};
use crate::codes::Unit::{KilonewtonMetre, Metre, Millimetre};
use crate::codes::{Anchorage, Basis, Step, Working};
use crate::model::described::{Description, PlacedGroup};
use crate::section::Bending;

/// The way that the bars of a set run: from the peak of sagging towards a bearing, or from a bearing
/// towards the least hogging of a bay.
#[derive(Clone, Copy)]
pub(crate) struct BarRun<'a> {
    envelope: &'a StrengthEnvelope,
    face: Bending,
    pub start: f64,
    towards: Side,
    /// From the start to the last place that the set answers for.
    pub reach: f64,
    /// From the start to the farthest that a bar can go in the member.
    pub room: f64,
    shift: f64,
}

/// The part that one group takes in the resistance of its set.
#[derive(Clone, Copy)]
pub(crate) struct GroupShare {
    /// S: that of the longer groups.
    pub longer: f64,
    /// Rk.
    pub resistance: f64,
    /// What the hangers resist where the set stops; 0 at the bottom.
    pub of_hangers: f64,
    pub anchorage: Anchorage,
}

/// The place that asks for the longest bar.
#[derive(Clone, Copy)]
pub(crate) struct NeededLength {
    /// From the start of the run.
    distance: f64,
    /// The greatest within the shift of that place.
    moment: f64,
    beyond: f64,
    /// Whether top bars are needed up to the least hogging, and so lap with the next ones.
    laps: bool,
    pub length: f64,
}

impl<'a> BarRun<'a> {
    /// For the set of a bay or a bearing, by the index of that `place`. `None` if there is no bay there.
    pub(crate) fn new(
        member: &Description,
        envelope: &'a StrengthEnvelope,
        face: Bending,
        place: usize,
        towards: Side,
    ) -> Option<Self> {
        let Description { bearings, section, .. } = member;
        let (start, last) = match face {
            Bending::Sagging => {
                let peak = envelope.peak(bearings.bay(place), face)?;
                (peak.at.x, bearings.all[bearings.of_bay(place)[towards]].x)
            }
            Bending::Hogging => {
                let bay = bearings.bay(bearings.bay_beside(place, towards)?);
                (bearings.all[place].x, envelope.least_hogging(bay))
            }
        };
        let room = (towards.end_of(bearings.concrete()) - start).abs() - section.cover;
        Some(Self {
            envelope,
            face,
            start,
            towards,
            reach: (last - start).abs(),
            room,
            shift: section.shift(),
        })
    }

    /// `None` if the group is needed nowhere.
    pub(crate) fn needed(&self, share: GroupShare) -> Option<NeededLength> {
        let threshold = share.longer.max(share.of_hangers) + self.envelope.negligible_moment();
        let mut places = Vec::new();
        let mut consider = |x: f64, moment: f64| {
            let distance = self.towards.sign() * (x - self.start);
            if (0.0..=self.reach + self.shift).contains(&distance) {
                places.push(self.needed_for(share, distance + self.shift, moment));
            }
        };
        let points = &self.envelope.points;
        for point in points.iter().filter(|point| point.moments[self.face] > threshold) {
            consider(point.at.x, point.moments[self.face]);
        }
        for [left, right] in points.array_windows() {
            let [first, second] = [left, right].map(|point| point.moments[self.face] - threshold);
            if (first > 0.0) != (second > 0.0) {
                consider(
                    left.at.x + (right.at.x - left.at.x) * first / (first - second),
                    threshold,
                );
            }
        }
        worst(places, |place| place.length)
    }

    fn needed_for(&self, share: GroupShare, distance: f64, moment: f64) -> NeededLength {
        let laps = self.face == Bending::Hogging && distance >= self.reach;
        let mut beyond =
            share.anchorage.for_share(((moment - share.longer) / share.resistance).min(1.0));
        if laps {
            beyond = beyond.max(self.shift).max(share.anchorage.lap() / 2.0);
        }
        let distance = distance.min(self.reach);
        NeededLength { distance, moment, beyond, laps, length: distance + beyond }
    }
}

/// What the hangers resist, by the stress block.
fn hanger_resistance(member: &Description, face: Bending) -> f64 {
    let force = if face == Bending::Hogging { member.hangers.design_force() } else { 0.0 };
    member.section.block(Bending::Hogging, 0).resistance(force, member.hangers.depth)
}

pub(super) fn curtailment(member: &Description, envelope: &StrengthEnvelope) -> Vec<Check> {
    let mut checks = Vec::new();
    for face in Bending::BOTH {
        for (place, set) in member.sets[face].iter().enumerate() {
            let resistance =
                member.section.block(face, place).resistance(set.design_force(), set.depth);
            for run in Side::BOTH
                .into_iter()
                .filter_map(|side| BarRun::new(member, envelope, face, place, side))
            {
                let given = |group: &PlacedGroup| {
                    group.cuts[run.towards].map(|x| run.towards.sign() * (x - run.start))
                };
                let mut groups: Vec<&PlacedGroup> = set.groups.iter().collect();
                groups.sort_by(|a, b| {
                    given(b).unwrap_or(f64::MAX).total_cmp(&given(a).unwrap_or(f64::MAX))
                });
                let mut longer = 0.0;
                for group in groups {
                    let resistance = resistance * group.design_force() / set.design_force();
                    if let Some(length) = given(group) {
                        checks.extend(check_group(member, &run, group, longer, resistance, length));
                    }
                    longer += resistance;
                }
            }
        }
    }
    checks
}

fn check_group(
    member: &Description,
    run: &BarRun,
    group: &PlacedGroup,
    longer: f64,
    resistance: f64,
    given: f64,
) -> Option<Check> {
    let basis = member.section.rules().clauses().curtailment;
    let mut working = Working::kept();
    let anchorage =
        member.section.anchorage(group.diameter(), &group.steel.values, run.face, &mut working);
    let of_hangers = hanger_resistance(member, run.face);
    let needed = run.needed(GroupShare { longer, resistance, of_hangers, anchorage })?;
    let formula = match needed.laps {
        true => "max({lb}·min(({M*} − {S})/{Rk}, 1), {lmin}, {al}, 0.75·{lb})",
        false => "max({lb}·min(({M*} − {S})/{Rk}, 1), {lmin})",
    };
    working.add(|| {
        [
            Step::given("x0", run.start, Metre, Basis::Analysis),
            Step::given("al", run.shift, Millimetre, basis),
            Step::given("S", longer, KilonewtonMetre, Basis::Analysis),
            Step::given("Rk", resistance, KilonewtonMetre, Basis::Analysis),
        ]
    });
    working.add(|| {
        (of_hangers > 0.0).then(|| Step::given("Rh", of_hangers, KilonewtonMetre, Basis::Analysis))
    });
    working.add(|| {
        [
            Step::given("lx", needed.distance, Metre, Basis::Analysis),
            Step::given("M*", needed.moment, KilonewtonMetre, Basis::Analysis),
            Step::worked("lbd", formula, needed.beyond, Millimetre, basis),
            Step::worked("lreq", "{lx} + {lbd}", needed.length, Metre, basis),
            Step::given("lprov", given, Metre, Basis::Model),
        ]
    });
    let sizes = Requirement { demand: needed.length, limit: given, unit: Metre };
    let cut = member.bearings.nearest_place(run.start + run.towards.sign() * given);
    Some(sizes.check(Subject::Curtailment, basis).at(cut).on(run.face).showing(working))
}
