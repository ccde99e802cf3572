//! What is changed in a plan when one of its checks fails.

use super::ladder::{self, Rung};
use super::plan::{BarPlan, DenserStirrups, OpenSet, SetPlace};
use super::stirrups::densest;
use super::trial::DesignTrial;
use crate::analysis::beam::Case;
use crate::analysis::main_bars::main_bars;
use crate::basics::{Extent, Position, Side};
use crate::beam::Solution;
use crate::checks::{Check, Subject, worst};
use crate::codes::{DetailingRule, Stirrups};
use crate::model::described::Description;
use crate::section::Bending;

/// The most by which one step multiplies an area.
const GREATEST_RAISE: f64 = 1.2;
/// In m.
const LENGTHENING: f64 = 0.25;
const DENSER: f64 = 1.02;
/// Bars that are there for stiffness stop no farther than this share of the bay from its bearings.
const STOP_FOR_STIFFNESS: f64 = 0.1;

/// One failure of a trial, and the plan that is to answer it. Each method says whether it could.
pub(super) struct Raiser<'a> {
    pub plan: &'a mut BarPlan,
    /// As it is typed.
    pub member: &'a Description,
    pub trial: &'a DesignTrial,
    pub failure: &'a Check,
}

impl Raiser<'_> {
    pub(super) fn answer(&mut self) -> bool {
        use DetailingRule::*;
        let Some(x) = self.failure.x else { return false };
        let is_slab = self.member.section.is_slab();
        let place = self.place_in_tension(x);
        match self.failure.subject {
            Subject::Shear | Subject::Detailing(LeastStirrups) if !is_slab => self.add_stirrups(x),
            Subject::Bending(_)
            | Subject::CrackWidth
            | Subject::TotalCrackWidth
            | Subject::Shear => {
                self.stops_near(place, x) && self.lengthen(place) || self.raise(place)
            }
            Subject::Curtailment => self.lengthen(self.place_cut_at(x)),
            Subject::Redistribution | Subject::Detailing(LeastSteel | BarSpacing) => {
                self.raise(place)
            }
            Subject::Deflection { span } => self.stiffen(span - 1, x),
            Subject::Detailing(SteelIntoSupports) => self.run_through(place) || self.raise(place),
            Subject::Detailing(Anchorage) => {
                self.run_through(place) || self.take_thinner(place) || self.raise(place)
            }
            // Torsion needs stirrups and the bars of both faces together. Trimming takes back the excess.
            Subject::Torsion => {
                let opposite = self.place_at(x, place.face.opposite());
                self.add_stirrups(x)
                    | self.raise(place)
                    | self.raise(opposite)
                    | self.raise_hangers()
            }
            _ => false,
        }
    }

    fn tried(&self) -> &Description {
        self.trial.model.description().expect("a trial is a described member")
    }

    fn case(&self) -> Option<Case<'_>> {
        self.trial.case_of(self.failure)
    }

    /// The set whose face is the more strained at x.
    fn place_in_tension(&self, x: f64) -> SetPlace {
        let strain = |case: Case, face: Bending, side: Side| {
            let at = case.member.model.layout.inside(Position { x, side });
            let solutions = case.response.forces.solutions.iter();
            let moment =
                solutions.map(|solution| face.sign() * solution.at(at).moment).fold(0.0, f64::max);
            let bars = case.member.reinforced_at(at).and_then(|section| main_bars(section, face));
            // Where a face has no bars, any moment beyond rounding is too much.
            moment / bars.filter(|bars| bars.are_near).map_or(1e-9, |bars| bars.area)
        };
        let more_strained = |case: Case| {
            let at_limit = case
                .response
                .limits
                .strain
                .filter(|_| matches!(self.failure.subject, Subject::Bending(_)));
            let of_face = |&face: &Bending| {
                strain(case, face, Side::Left).max(strain(case, face, Side::Right))
            };
            at_limit.map(|reached| reached.bending).or(worst(Bending::BOTH, of_face))
        };
        let face = self.failure.face.or_else(|| self.case().and_then(more_strained));
        self.place_at(x, face.unwrap_or(Bending::Sagging))
    }

    /// At the top, the set that counts at x or else that of the nearer bearing. Beside a bearing whose
    /// bays have different bottom bars, the lighter.
    fn place_at(&self, x: f64, face: Bending) -> SetPlace {
        let tried = self.tried();
        let bearings = &tried.bearings;
        let bays = Side::BOTH.map(|side| bearings.bay_at(x + 1e-6 * side.sign()));
        let index = match face {
            Bending::Sagging => worst(bays, |&bay| -tried.sets.bottom[bay].area_at(x)),
            Bending::Hogging => tried.top_set_at(x).or_else(|| {
                let ends = bearings.of_bay(bearings.bay_at(x));
                let envelope = self.trial.responses.strength_envelope(&self.trial.model)?;
                Some(if x < envelope.least_hogging(bearings.bay(bearings.bay_at(x))) {
                    ends.left
                } else {
                    ends.right
                })
            }),
        };
        SetPlace { face, index: index.unwrap_or(0) }
    }

    /// The set of the failure's face that has a cut end nearest to x.
    fn place_cut_at(&self, x: f64) -> SetPlace {
        let face = self.failure.face.unwrap_or(Bending::Sagging);
        let sets = &self.tried().sets[face];
        let distance = |index: usize| {
            let cuts = sets[index]
                .groups
                .iter()
                .flat_map(|group| [group.cuts.left, group.cuts.right])
                .flatten();
            cuts.map(|cut| (self.member.bearings.nearest_place(cut) - x).abs())
                .fold(f64::MAX, f64::min)
        };
        SetPlace { face, index: worst(0..sets.len(), |&index| -distance(index)).unwrap_or(0) }
    }

    /// Whether a group of a set does not count at x or, for shear, within d of it.
    fn stops_near(&self, place: SetPlace, x: f64) -> bool {
        let set = &self.tried().sets[place.face][place.index];
        let reach = if self.failure.subject == Subject::Shear { set.depth } else { 1e-6 };
        set.groups.iter().any(|group| {
            group.cuts.left.is_some() && x - reach < group.counts.from
                || group.cuts.right.is_some() && x + reach > group.counts.to
        })
    }

    /// Changes the choice at a place, unless its entry is kept or `change` gives nothing.
    fn change(&mut self, place: SetPlace, change: impl FnOnce(OpenSet) -> Option<OpenSet>) -> bool {
        self.plan.open(place).and_then(change).map(|set| self.plan.put(place, set)).is_some()
    }

    fn lengthen(&mut self, place: SetPlace) -> bool {
        let most = self.member.bearings.longest_bay() / 2.0;
        self.change(place, |set| {
            let extra_length = set.extra_length + LENGTHENING;
            (set.rung.is_some() && extra_length <= most).then_some(OpenSet { extra_length, ..set })
        })
    }

    fn run_through(&mut self, place: SetPlace) -> bool {
        place.face == Bending::Sagging && self.stop_within(place, 0.0)
    }

    /// Lets a short bottom group stop no farther than a distance from its bearings.
    fn stop_within(&mut self, place: SetPlace, farthest_stop: f64) -> bool {
        self.change(place, |set| {
            (set.farthest_stop > farthest_stop).then_some(OpenSet { farthest_stop, ..set })
        })
    }

    fn raise(&mut self, place: SetPlace) -> bool {
        let mut rungs = self.plan.ladder(self.member, place);
        let factor = self.failure.utilisation().min(GREATEST_RAISE);
        let is_cracks =
            matches!(self.failure.subject, Subject::CrackWidth | Subject::TotalCrackWidth);
        let section = &self.member.section;
        rungs.retain(|rung| rung.area >= section.least_steel(rung.depth));
        self.change(place, |set| {
            let spacing = set.rung.and_then(Rung::spacing).filter(|_| is_cracks);
            rungs.retain(|rung| spacing.is_none() || rung.spacing() <= spacing);
            Some(OpenSet { rung: Some(heavier(&rungs, set.rung, factor)?), ..set })
        })
    }

    fn raise_hangers(&mut self) -> bool {
        let rungs = ladder::of_hangers(self.member, self.plan.stirrup_diameter);
        let raised = self.plan.hangers.and_then(|rung| heavier(&rungs, Some(rung), 1.0));
        raised.map(|rung| self.plan.hangers = Some(rung)).is_some()
    }

    /// Drops the set's diameter from its ladder, if thinner bars can give its area.
    fn take_thinner(&mut self, place: SetPlace) -> bool {
        let rungs = self.plan.ladder(self.member, place);
        self.change(place, |set| {
            let old = set.rung?;
            let rung = rungs
                .into_iter()
                .find(|rung| rung.diameter < old.diameter && rung.area >= old.area)?;
            Some(OpenSet { rung: Some(rung), thickest: old.diameter - 1e-6, ..set })
        })
    }

    /// For the deflection at x of a span, counted from 0.
    fn stiffen(&mut self, span: usize, x: f64) -> bool {
        let Some(case) = self.case() else { return false };
        let layout = &case.member.model.layout;
        let drops = drops_at(case, span, x);
        let is_overhang = layout.is_overhang(span);

        let bearings = &self.member.bearings;
        let bay = bearings.bay_at(layout.span(span).middle());
        let ends = bearings.of_bay(bay);
        let bottom = SetPlace { face: Bending::Sagging, index: bay };
        let top = |index: usize| SetPlace { face: Bending::Hogging, index };
        if is_overhang && drops {
            let place = top(if x < bearings.bay(bay).from { ends.left } else { ends.right });
            return self.raise(place);
        }
        let farthest = STOP_FOR_STIFFNESS * bearings.bay(bay).length();
        if (drops || is_overhang) && (self.stop_within(bottom, farthest) || self.raise(bottom)) {
            return true;
        }
        let mut continuous = vec![ends.left, ends.right];
        continuous.retain(|&index| bearings.all[index].is_continuous);
        continuous.dedup_by(|next, kept| self.plan.image(top(*kept)).index == *next);
        let raised: Vec<bool> =
            continuous.into_iter().map(|index| self.raise(top(index))).collect();
        // In a span that drops they are compression bars, which hold back creep and shrinkage.
        raised.contains(&true) || self.raise_hangers()
    }

    /// Asks for more stirrups near x than the trial has there.
    fn add_stirrups(&mut self, x: f64) -> bool {
        let Some(beam) = &self.trial.model.beam else { return false };
        let Description { section, bearings, entries, options, .. } = self.member;
        let is_open = |side: Side| {
            entries
                .stirrups
                .get(bearings.bay_at(x + 1e-6 * side.sign()))
                .is_some_and(Option::is_none)
        };
        let reach = section.nominal_depth().max(bearings.longest_bay() / 64.0);
        let over = Extent::new(x - reach, x + reach);
        let amount_of = |stirrups: &Stirrups| stirrups.area / stirrups.spacing;
        let near =
            beam.stirrups.iter().filter(|stirrups| stirrups.over.overlap(over).length() > 0.0);
        let asked = self
            .plan
            .denser
            .iter()
            .filter(|denser| denser.over == over)
            .map(|denser| denser.amount);
        let amount =
            DENSER * asked.fold(near.clone().map(amount_of).fold(f64::MAX, f64::min), f64::max);
        let legs = near.map(|stirrups| stirrups.legs).max().unwrap_or(0);
        let can = !section.is_slab()
            && Side::BOTH.into_iter().any(is_open)
            && amount <= densest(options, legs);
        if can {
            self.plan.denser.push(DenserStirrups { over, amount });
        }
        can
    }
}

/// Whether the greatest movement of x from the chord of its span is downwards.
fn drops_at(case: Case, span: usize, x: f64) -> bool {
    let datum = case.member.model.layout.datum(span);
    let from_chord = |solution: &Solution| {
        let deflection = |x: f64| solution.at(Position::right_of(x)).deflection;
        deflection(x) - datum.line(deflection)(x)
    };
    let deflections = case.response.forces.solutions.iter().map(from_chord);
    worst(deflections, |deflection| deflection.abs()).is_none_or(|deflection| deflection > 0.0)
}

/// The first rung with more than `factor` times the area of another or, failing that, the heaviest
/// that has any more.
fn heavier(rungs: &[Rung], than: Option<Rung>, factor: f64) -> Option<Rung> {
    let area = than.map_or(0.0, |rung| rung.area) * (1.0 + 1e-9);
    let greater = || rungs.iter().copied().filter(|rung| rung.area > area);
    greater().find(|rung| rung.area > factor * area).or_else(|| worst(greater(), |rung| rung.area))
}
