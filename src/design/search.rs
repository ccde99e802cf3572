//! Raises a plan until its bars pass, and then trims it.

use super::forces::DesignForces;
use super::lengths::BarCutter;
use super::plan::{BarPlan, OpenSet, SetPlace};
use super::raising::Raiser;
use super::required::Required;
use super::stirrups::ShearedMember;
use super::trial::DesignTrial;
use crate::analysis::AnalysisError;
use crate::beam::LeftRight;
use crate::checks::{Check, Subject};
use crate::codes::{DetailingRule, Web};
use crate::model::described::{BarEntries, BarSet, Description, centroid_distance};
use crate::model::{BeamModel, Model, Revision, State};
use crate::section::{Bending, ByFace};

const MOST_RUNS_TO_PROVE: usize = 200;
const MOST_RUNS_TO_TRIM: usize = 40;

pub(super) struct BarSearch<'a> {
    /// With its entries as they are typed.
    model: &'a Model,
    beam: &'a BeamModel,
    member: &'a Description,
    /// In place of the typed one, which `model` already has.
    height: Option<f64>,
    pub elastic: DesignForces,
    pub required: Required,
    pub raised_by: Vec<Subject>,
    pub runs: usize,
}

/// A plan with the forces that its lengths follow, and its trial.
pub(super) struct TriedPlan {
    plan: BarPlan,
    forces: DesignForces,
    pub trial: DesignTrial,
}

impl<'a> BarSearch<'a> {
    /// The model must suit a design.
    pub(super) fn new(model: &'a Model, height: Option<f64>) -> Result<Self, AnalysisError> {
        const SUITS: &str = "the model was found to suit a design";
        let member = model.description().expect(SUITS);
        let elastic = DesignForces::elastic(model)?.expect(SUITS);
        let required = Required::new(member, &elastic);
        let beam = model.beam.as_ref().expect(SUITS);
        Ok(Self { model, beam, member, height, elastic, required, raised_by: Vec::new(), runs: 0 })
    }

    fn run(&mut self, entries: &BarEntries) -> Result<DesignTrial, AnalysisError> {
        self.runs += 1;
        DesignTrial::run(self.model, Revision { bars: Some(entries), height: self.height })
    }

    fn is_symmetric(&self) -> bool {
        let Description { bearings, entries, .. } = self.member;
        let supports = &self.beam.layout.supports;
        let mirrors = |sets: &[Option<BarSet>], image: fn(&BarSet) -> BarSet| {
            sets.iter().zip(sets.iter().rev()).all(|(set, other)| set.as_ref().map(image) == *other)
        };
        let reversed = |set: &BarSet| BarSet { groups: set.groups.iter().rev().cloned().collect() };
        let widths = bearings.all.iter().map(|bearing| bearing.width);
        widths.clone().eq(widths.rev())
            && supports.iter().eq(supports.iter().rev())
            && entries.sets.values().all(|sets| mirrors(sets, with_lengths_swapped))
            && mirrors(&entries.stirrups, reversed)
            && self.elastic.are_symmetric()
    }

    /// The first choice, for the elastic forces.
    pub(super) fn first_plan(&self) -> BarPlan {
        let is_symmetric = self.is_symmetric();
        let mut plan =
            BarPlan::first(self.member, &self.required, self.least_stirrup(), is_symmetric);
        self.entries(&mut plan, &self.elastic);
        // The ladders are now those for the stirrups that the shear needs.
        BarPlan::first(self.member, &self.required, plan.stirrup_diameter, is_symmetric)
    }

    fn has_open_stirrups(&self) -> bool {
        !self.member.section.is_slab() && self.member.entries.stirrups.iter().any(Option::is_none)
    }

    /// The least that the member's largest stirrup can be.
    fn least_stirrup(&self) -> f64 {
        let chosen =
            if self.has_open_stirrups() { self.member.options.stirrup_diameters[0] } else { 0.0 };
        self.member.stirrups.iter().map(|zone| zone.diameter).fold(chosen, f64::max)
    }

    /// A plan as notation. Its stirrups may have to be thicker, and its bars then fit around them.
    pub(super) fn entries(&self, plan: &mut BarPlan, forces: &DesignForces) -> BarEntries {
        let member = self.member;
        let stirrups = match self.has_open_stirrups() {
            true => self.stirrups(plan, forces),
            false => member
                .entries
                .stirrups
                .iter()
                .map(|kept| Some(kept.clone().unwrap_or_default()))
                .collect(),
        };
        let cutter = BarCutter { member, plan, envelope: &forces.envelope };
        let of_face = |face: Bending| {
            (0..plan.sets[face].len())
                .map(|index| Some(cutter.entry(SetPlace { face, index })))
                .collect()
        };
        BarEntries {
            sets: ByFace::from_fn(of_face),
            hangers: vec![Some(cutter.hangers())],
            stirrups,
        }
    }

    /// Of the least diameter that works, or else of the greatest.
    fn stirrups(&self, plan: &mut BarPlan, forces: &DesignForces) -> Vec<Option<BarSet>> {
        let diameters = &self.member.options.stirrup_diameters;
        let mut entries = Vec::new();
        for &diameter in diameters {
            if diameter > plan.stirrup_diameter {
                plan.fit_around(self.member, diameter);
            }
            let sheared = ShearedMember::new(self.beam, self.member, forces, |face, index| {
                self.web(plan, SetPlace { face, index })
            });
            let link = sheared.link(diameter);
            let spacings = sheared.spacings(link, &plan.denser, plan.is_symmetric);
            entries = sheared.entries(link, &spacings);
            if spacings.iter().all(Option::is_some) {
                break;
            }
        }
        entries
    }

    /// With the depth of a whole set, and the area of its long group.
    fn web(&self, plan: &BarPlan, place: SetPlace) -> Web {
        let section = &self.member.section;
        if let Some(rung) = plan.open(place).and_then(|set| set.rung.or(plan.hangers)) {
            return section.web_with(rung.long_area(), rung.depth);
        }
        let kept = self.member.entries.sets[place.face][place.index].clone().unwrap_or_default();
        match section.rows(place.face, &kept, plan.stirrup_diameter).unwrap_or_default().as_slice()
        {
            [] => section.web_with(0.0, section.nominal_depth()),
            rows => section.web_with(rows[0].area, section.height - centroid_distance(rows)),
        }
    }

    /// Answers the worst failure, until nothing fails or changes.
    pub(super) fn prove(&mut self) -> Result<TriedPlan, AnalysisError> {
        let mut plan = self.first_plan();
        let mut entries = self.entries(&mut plan, &self.elastic);
        let mut forces = self.elastic.clone();
        loop {
            let trial = self.run(&entries)?;
            let failures = trial.failures();
            if failures.is_empty() || self.runs >= MOST_RUNS_TO_PROVE {
                return Ok(TriedPlan { plan, forces, trial });
            }
            forces.absorb(&trial);
            let renewed = self.entries(&mut plan, &forces);
            let mut next = None;
            if renewed == entries || !self.follows_forces(failures[0]) {
                next = self.raised(&mut plan, &forces, &trial, failures[0], &renewed);
            }
            match next.unwrap_or(renewed) {
                same if same == entries => return Ok(TriedPlan { plan, forces, trial }),
                changed => entries = changed,
            }
        }
    }

    /// Whether new lengths and stirrups alone may answer a failure.
    fn follows_forces(&self, failure: &Check) -> bool {
        match failure.subject {
            Subject::Curtailment | Subject::Detailing(DetailingRule::LeastStirrups) => true,
            Subject::Shear => !self.member.section.is_slab(),
            _ => false,
        }
    }

    /// Raises the plan until its notation is no longer the `present` one. `None` if it cannot be.
    fn raised(
        &mut self,
        plan: &mut BarPlan,
        forces: &DesignForces,
        trial: &DesignTrial,
        failure: &Check,
        present: &BarEntries,
    ) -> Option<BarEntries> {
        while (Raiser { plan, member: self.member, trial, failure }).answer() {
            let entries = self.entries(plan, forces);
            if entries != *present {
                let subject = match failure.subject {
                    Subject::Bending(_) => Subject::Bending(State::Strength),
                    ref other => other.clone(),
                };
                if !self.raised_by.contains(&subject) {
                    self.raised_by.push(subject);
                }
                return Some(entries);
            }
        }
        None
    }

    /// Visits the continuous bearings and then the bays, until a round keeps no lighter set.
    pub(super) fn trim(&mut self, mut best: TriedPlan) -> DesignTrial {
        let bearings = &self.member.bearings;
        let continuous = (0..bearings.all.len()).filter(|&index| bearings.all[index].is_continuous);
        let tops = continuous.map(|index| SetPlace { face: Bending::Hogging, index });
        let bottoms =
            (0..bearings.bay_count()).map(|index| SetPlace { face: Bending::Sagging, index });
        let places: Vec<SetPlace> = tops
            .chain(bottoms)
            .filter(|&place| best.plan.image(place).index >= place.index)
            .collect();
        let last_run = self.runs + MOST_RUNS_TO_TRIM;
        // A place need not be tried again until some other has changed.
        let mut failed_in_a_row = 0;
        for &place in places.iter().cycle() {
            if failed_in_a_row == places.len() || self.runs + 1 >= last_run {
                break;
            }
            failed_in_a_row += 1;
            if let Some(lighter) = self.lightened(&best, place) {
                best = lighter;
                failed_in_a_row = 0;
            }
        }
        best.trial
    }

    /// The next lighter set at a place, with lengths and stirrups from its own forces, if that passes
    /// and saves steel.
    fn lightened(&mut self, best: &TriedPlan, place: SetPlace) -> Option<TriedPlan> {
        let open = best.plan.open(place)?;
        let present = open.rung?;
        let rungs = best.plan.ladder(self.member, place);
        let earlier = rungs.iter().take_while(|&&rung| rung != present);
        let lighter = earlier
            .filter(|rung| {
                rung.area < present.area && rung.area >= self.member.section.least_steel(rung.depth)
            })
            .last()?;
        let mut plan = best.plan.clone();
        plan.put(place, OpenSet { rung: Some(*lighter), ..open });

        let entries = self.entries(&mut plan, &best.forces);
        let mut trial = self.run(&entries).ok()?;
        if !trial.failures().into_iter().all(|failure| self.follows_forces(failure)) {
            return None;
        }
        let forces = DesignForces::of(&trial)?;
        let renewed = self.entries(&mut plan, &forces);
        if renewed != entries {
            let second = self.run(&renewed).ok().filter(|second| second.failures().is_empty());
            trial = second.unwrap_or(trial);
        }
        let is_sound = trial.failures().is_empty()
            && !trial.needs_rotation()
            && (!trial.yields_in_service() || best.trial.yields_in_service());
        (is_sound && trial.mass() < best.trial.mass()).then_some(TriedPlan { plan, forces, trial })
    }
}

fn with_lengths_swapped(set: &BarSet) -> BarSet {
    let mut image = set.clone();
    for group in &mut image.groups {
        group.lengths =
            group.lengths.map(|lengths| LeftRight { left: lengths.right, right: lengths.left });
    }
    image
}
