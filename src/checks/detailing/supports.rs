//! The bars of a described member at its bearings: how many reach them, and their anchorage at the
//! simple ones.

use super::Requirement;
use crate::analysis::beam::strength_envelope::StrengthEnvelope;
use crate::basics::Side;
use crate::checks::{Check, Subject};
use crate::codes::Unit::{Kilonewton, KilonewtonMetre, Millimetre, Ratio, SquareMillimetre};
use crate::codes::{Basis, DetailingRule, Step, Working};
use crate::model::described::{Description, PlacedGroup};
use crate::section::Bending;

/// One end of a bay.
#[derive(Clone, Copy)]
pub(crate) struct BayEnd<'a> {
    pub member: &'a Description,
    pub bay: usize,
    pub side: Side,
}

impl<'a> BayEnd<'a> {
    fn all(member: &'a Description) -> impl Iterator<Item = Self> {
        let bays =
            (0..member.bearings.bay_count()).filter(|&bay| member.bearings.bay(bay).length() > 0.0);
        bays.flat_map(move |bay| Side::BOTH.map(|side| Self { member, bay, side }))
    }

    fn bearing(self) -> usize {
        self.member.bearings.of_bay(self.bay)[self.side]
    }

    fn x(self) -> f64 {
        self.member.bearings.all[self.bearing()].x
    }

    fn is_simple(self) -> bool {
        !self.member.bearings.all[self.bearing()].is_continuous
    }

    fn running_through(self) -> impl Iterator<Item = &'a PlacedGroup> + Clone {
        self.member.sets.bottom[self.bay].running_through(self.side)
    }

    fn design_force(self) -> f64 {
        self.running_through().fold(0.0, |force, group| force + group.design_force())
    }

    fn condition(
        self,
        rule: DetailingRule,
        face: Bending,
        sizes: Requirement,
        working: Working,
    ) -> Check {
        sizes
            .check(Subject::Detailing(rule), self.basis(rule))
            .at(self.x())
            .on(face)
            .showing(working)
    }

    fn basis(self, rule: DetailingRule) -> Basis {
        self.member.section.rules().detailing_clause(rule, self.member.section.is_slab())
    }

    /// The force in the bottom bars at a simple bearing: V a/z.
    fn tie_force(self, envelope: &StrengthEnvelope, working: &mut Working) -> f64 {
        let section = &self.member.section;
        let shear = envelope.beside(self.x()).map(|point| point.shear).fold(0.0, f64::max);
        let force = shear * section.shift() / (0.9 * section.nominal_depth());
        let basis = section.rules().clauses().curtailment;
        working.add(|| {
            [
                Step::given("V", shear, Kilonewton, Basis::Analysis),
                Step::given("al", section.shift(), Millimetre, basis),
                Step::given("d0", section.nominal_depth(), Millimetre, Basis::Model),
                Step::worked("FE", "{V}·{al}/(0.9·{d0})", force, Kilonewton, basis),
                Step::given("Fs", self.design_force(), Kilonewton, Basis::Model),
            ]
        });
        force
    }

    /// The length that a bottom group needs beyond the face of a simple bearing.
    pub(crate) fn anchorage_length(
        self,
        group: &PlacedGroup,
        envelope: &StrengthEnvelope,
        working: &mut Working,
    ) -> f64 {
        let share = self.tie_force(envelope, working) / self.design_force();
        let anchorage = self.member.section.anchorage(
            group.diameter(),
            &group.steel.values,
            Bending::Sagging,
            working,
        );
        let length = anchorage.for_share(share);
        let basis = self.basis(DetailingRule::Anchorage);
        working.add(|| {
            [Step::worked("lbd", "max({lb}·{FE}/{Fs}, {lmin})", length, Millimetre, basis)]
        });
        length
    }

    fn bottom_share(self) -> Check {
        let rule = DetailingRule::SteelIntoSupports;
        let section = &self.member.section;
        let in_bay = self.member.sets.bottom[self.bay].area();
        let through = self.running_through().fold(0.0, |area, group| area + group.area);
        let share = section.rules().share_into_supports(section.is_slab());
        let mut working = Working::kept();
        working.add(|| {
            [
                Step::given("As", in_bay, SquareMillimetre, Basis::Model),
                Step::given("β2", share, Ratio, self.basis(rule)),
                Step::worked(
                    "As,min",
                    "{β2}·{As}",
                    share * in_bay,
                    SquareMillimetre,
                    self.basis(rule),
                ),
                Step::given("As,sup", through, SquareMillimetre, Basis::Model),
            ]
        });
        self.condition(
            rule,
            Bending::Sagging,
            Requirement { demand: share * in_bay, limit: through, unit: SquareMillimetre },
            working,
        )
    }

    fn bottom_count(self) -> Option<Check> {
        let rule = DetailingRule::SteelIntoSupports;
        let section = &self.member.section;
        let count =
            self.running_through().map(|group| group.notation.count).sum::<Option<usize>>()? as f64;
        let fewest = section.rules().fewest_bars(section.web) as f64;
        let mut working = Working::kept();
        working.add(|| {
            [
                Step::given("nmin", fewest, Ratio, self.basis(rule)),
                Step::given("n", count, Ratio, Basis::Model),
            ]
        });
        Some(self.condition(
            rule,
            Bending::Sagging,
            Requirement { demand: fewest, limit: count, unit: Ratio },
            working,
        ))
    }

    fn bottom_force(self, envelope: &StrengthEnvelope) -> Check {
        let mut working = Working::kept();
        let sizes = Requirement {
            demand: self.tie_force(envelope, &mut working),
            limit: self.design_force(),
            unit: Kilonewton,
        };
        self.condition(DetailingRule::SteelIntoSupports, Bending::Sagging, sizes, working)
    }

    /// The top bars of a simple bearing, or the hangers there, for the restraint that it may give.
    fn top_restraint(self, envelope: &StrengthEnvelope) -> Option<Check> {
        let rule = DetailingRule::SteelIntoSupports;
        let Description { section, bearings, sets, hangers, .. } = self.member;
        let share = section.rules().end_restraint();
        let sagging = envelope.peak(bearings.bay(self.bay), Bending::Sagging)?.moments.bottom;
        let inside = self.x() - 1e-6 * self.side.sign();
        let set = self.member.top_set_at(inside).map_or(hangers, |bearing| &sets.top[bearing]);
        let counting = set.groups.iter().filter(|group| group.counts_at(inside));
        let force = counting.fold(0.0, |force, group| force + group.design_force());
        let resistance =
            section.block(Bending::Hogging, self.bearing()).resistance(force, set.depth);
        let mut working = Working::kept();
        working.add(|| {
            [
                Step::given("M", sagging, KilonewtonMetre, Basis::Analysis),
                Step::given("β1", share, Ratio, self.basis(rule)),
                Step::worked(
                    "β1·M",
                    "{β1}·{M}",
                    share * sagging,
                    KilonewtonMetre,
                    self.basis(rule),
                ),
                Step::given("Fs", force, Kilonewton, Basis::Model),
                Step::given(
                    "z",
                    if force > 0.0 { resistance / force } else { set.depth },
                    Millimetre,
                    Basis::Analysis,
                ),
                Step::worked(
                    "R",
                    "{Fs}·{z}",
                    resistance,
                    KilonewtonMetre,
                    section.rules().clauses().bending,
                ),
            ]
        });
        let sizes =
            Requirement { demand: share * sagging, limit: resistance, unit: KilonewtonMetre };
        (share * sagging > envelope.negligible_moment())
            .then(|| self.condition(rule, Bending::Hogging, sizes, working))
    }
}

/// The count of the bars, and their force, are given only where they fail.
pub(super) fn steel_into_supports(member: &Description, envelope: &StrengthEnvelope) -> Vec<Check> {
    let mut checks = Vec::new();
    for end in BayEnd::all(member) {
        checks.push(end.bottom_share());
        let force = end.is_simple().then(|| end.bottom_force(envelope));
        checks.extend(end.bottom_count().into_iter().chain(force).filter(|check| !check.passes()));
        checks.extend(end.top_restraint(envelope).filter(|_| end.is_simple()));
    }
    checks
}

/// A bar may run to the cover at the member's end, and then turn up the section's depth.
pub(super) fn anchorage(member: &Description, envelope: &StrengthEnvelope) -> Vec<Check> {
    let rule = DetailingRule::Anchorage;
    let section = &member.section;
    let mut checks = Vec::new();
    for end in BayEnd::all(member).filter(|end| end.is_simple()) {
        let width = member.bearings.all[end.bearing()].width;
        let available = width + section.height - 3.0 * section.cover;
        for group in end.running_through().filter(|_| width > 0.0) {
            let mut working = Working::kept();
            let needed = end.anchorage_length(group, envelope, &mut working);
            working.add(|| {
                [
                    Step::given("t", width, Millimetre, Basis::Model),
                    Step::given("h", section.height, Millimetre, Basis::Model),
                    Step::given("c", section.cover, Millimetre, Basis::Model),
                    Step::worked(
                        "lprov",
                        "{t} − {c} + {h} − 2·{c}",
                        available,
                        Millimetre,
                        end.basis(rule),
                    ),
                ]
            });
            let sizes = Requirement { demand: needed, limit: available, unit: Millimetre };
            checks.push(end.condition(rule, Bending::Sagging, sizes, working));
        }
    }
    checks
}
