//! Bending: the loads against the multiple of them that takes a section to its strain limit.

use super::outcome::GoverningMoments;
use super::strength::chord;
use super::{Check, Findings, Outcome, Subject, Topic, resistance_working};
use crate::analysis::beam::Case;
use crate::analysis::main_bars::main_bars;
use crate::basics::Position;
use crate::beam::Reached;
use crate::codes::Unit::{
    Kilonewton, KilonewtonMetre, Megapascal, Millimetre, Ratio, SquareMillimetre, TimesLoads,
};
use crate::codes::{Basis, Step};
use crate::model::{SectionKind, State};
use crate::notes::Reason;
use crate::section::{Bending, InnerForces};

/// The sum of the inner moments stands for the resistance if it is within this share of it. It is
/// not where a table follows another rule than the deformation model, as Rjazanov's does.
const SAME_MOMENT: f64 = 1e-5;

pub(super) fn check(case: Case, findings: &mut Findings) {
    let Case { member, combination, response, .. } = case;
    if combination.state == State::Strength && member.model.has_strength(member.sections) {
        let elastic = member
            .model
            .zones()
            .filter(|zone| matches!(member.sections[zone.section].kind, SectionKind::Elastic(_)));
        findings.outcomes.extend(elastic.map(|zone| {
            Outcome::skipped(case, Topic::BendingStrength, Reason::NoStrength, zone.over)
        }));
    }
    let Some(factor) = response.limit_factor() else {
        return findings.outcomes.push(Outcome::omitted(Topic::BendingStrength, Reason::NoLimit));
    };
    let reached = response.limits.strain;
    let at = reached.map_or(Position::right_of(0.0), |reached| response.position_of(reached));
    let basis = member
        .reinforced_at(at)
        .map_or(Basis::GivenCurve, |section| section.rules().clauses().bending);
    let mut working = findings.working();
    working.add(|| reached.and_then(|reached| steps(case, reached, basis)).unwrap_or_default());
    working.add(|| [Step::given("λ", factor, TimesLoads, Basis::StrainLimits)]);
    let check = Check {
        moments: reached.and_then(|reached| moments(case, reached)),
        ..Check::new(Subject::Bending(combination.state), 1.0, factor, TimesLoads, basis)
    };
    findings.outcomes.push(
        check
            .under(case, response.governing)
            .at(reached.map(|reached| reached.x))
            .showing(working)
            .into(),
    );
}

fn moments(case: Case, reached: Reached) -> Option<GoverningMoments> {
    let response = case.response;
    let sign = reached.bending.sign();
    let station = response.forces.solutions[response.governing].at(response.position_of(reached));
    let curve = &response.beam.as_ref()?.zones[reached.zone].curve;
    Some(GoverningMoments {
        demand: sign * station.moment,
        limit: sign * curve.limit_moments[reached.bending],
    })
}

/// The section that first reaches its limit. Only the strength state has design values to show.
fn steps(case: Case, reached: Reached, basis: Basis) -> Option<Vec<Step>> {
    let Case { member, combination, response, .. } = case;
    let at = response.position_of(reached);
    let bending = reached.bending;
    let curve = &response.beam.as_ref()?.zones[reached.zone].curve;
    let GoverningMoments { demand: moment, limit: resistance } = moments(case, reached)?;
    let Some(section) = member.reinforced_at(at).filter(|_| combination.state == State::Strength)
    else {
        return Some(vec![
            Step::given("M", moment, KilonewtonMetre, Basis::Analysis),
            Step::given("Mu", resistance, KilonewtonMetre, Basis::StrainLimits),
        ]);
    };
    let symbols = section.rules().symbols();
    let slice = member.slice_at(at);
    let mut steps = Vec::from_iter(
        section
            .concrete
            .working_factor()
            .map(|factor| Step::given("γb1", factor, Ratio, Basis::Model)),
    );
    let topping = section.composite.as_ref().filter(|_| bending == Bending::Sagging);
    let compressed = topping.map_or(&section.concrete, |composite| &composite.topping.concrete);
    let design_strength = compressed.recipe.design_strength;
    steps.push(Step::given(
        symbols.concrete_design_strength,
        design_strength,
        Megapascal,
        Basis::Model,
    ));
    if let Some(bars) = main_bars(section, bending) {
        steps.push(Step::given(
            symbols.steel_design_strength,
            bars.design_force / bars.area,
            Megapascal,
            Basis::Model,
        ));
    }
    // Tendons have steps of their own.
    let strands = member.strands(slice, State::Strength);
    let has_bars =
        strands.is_empty() || main_bars(section, bending).is_some_and(|bars| bars.are_near);
    if let Some(chord) = chord(member, slice, bending).filter(|_| has_bars) {
        steps.push(Step::given("As", chord.area, SquareMillimetre, Basis::Model));
        steps.push(Step::given(
            symbols.effective_depth,
            section.strength.height() - chord.depth,
            Millimetre,
            Basis::Model,
        ));
    }
    let axial_force = section.strength.axial_force;
    steps.extend(
        (axial_force != 0.0).then(|| Step::given("N", axial_force, Kilonewton, Basis::Model)),
    );
    let of_force = if member.life.is_some() { Basis::Analysis } else { Basis::Model };
    for strand in &strands {
        let depth = if bending == Bending::Sagging {
            section.strength.height() - strand.height
        } else {
            strand.height
        };
        steps.push(Step::given("Ap", strand.area, SquareMillimetre, Basis::Model));
        steps.push(Step::given("dp", depth, Millimetre, Basis::Model));
        steps.push(Step::given("P", strand.force, Kilonewton, of_force));
    }
    let with_tendons = member.strength_section(slice, bending)?;
    let curvature = curve.limit_curvatures[bending];
    let gives_resistance = |forces: &InnerForces| {
        Bending::of(curvature - with_tendons.imposed_curvature) == bending
            && (forces.moment() - resistance).abs() <= SAME_MOMENT * resistance.abs()
    };
    let forces = with_tendons.inner_forces(curvature, strands.len());
    if let Some(forces) = forces.filter(gives_resistance) {
        steps.extend(resistance_working::steps(section, design_strength, &forces, basis));
    } else {
        if let Some(bars) = main_bars(section, bending.opposite()).filter(|bars| bars.are_near) {
            steps.push(Step::given("As′", bars.area, SquareMillimetre, Basis::Model));
            steps.push(Step::given("a′", bars.depth, Millimetre, Basis::Model));
        }
        if let Some(depth) = with_tendons.compression_depth(curvature) {
            steps.push(Step::given(symbols.compression_depth, depth, Millimetre, Basis::Analysis));
        }
        steps.push(Step::given(symbols.moment_resistance, resistance, KilonewtonMetre, basis));
    }
    steps.push(Step::given(symbols.design_moment, moment, KilonewtonMetre, Basis::Analysis));
    Some(steps)
}
