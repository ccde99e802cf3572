//! Redistribution: a section that cannot be relied on to turn must carry most of its elastic moment.

use std::cell::LazyCell;

use super::outcome::worst;
use super::strength::{Resisting, chord};
use super::{Check, Findings, Outcome, Subject, Topic};
use crate::analysis::beam::elastic::ElasticPeak;
use crate::analysis::main_bars::main_bars;
use crate::basics::Extent;
use crate::codes::{Basis, Hinge, HingeRules, Step, Unit, Working, ratio};
use crate::model::State;
use crate::notes::{Notes, Reason, Warning};
use crate::section::{Bending, Governs};

/// A moment below this share of the beam's greatest does not count as occurring.
const NEGLIGIBLE: f64 = 1e-3;

/// A peak of the elastic moment, beside what the section there does. Moments are magnitudes.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Redistributed {
    pub peak: ElasticPeak,
    pub nonlinear_moment: f64,
    pub resistance: f64,
    pub hinge: Hinge,
    pub rules: HingeRules,
    /// Whether the strain limit is itself the check of rotation.
    pub is_rotation_checked: bool,
}

impl Redistributed {
    /// δ.
    pub(crate) fn delta(&self) -> f64 {
        self.nonlinear_moment / self.peak.moment
    }

    /// δmin Mel.
    pub(crate) fn demand(&self) -> f64 {
        self.rules.least_delta * self.peak.moment
    }

    fn needs_check(&self) -> bool {
        !self.is_rotation_checked && self.peak.moment > self.resistance
    }

    fn utilisation(&self) -> f64 {
        if self.needs_check() { ratio(self.demand(), self.resistance) } else { 0.0 }
    }
}

fn is_brittle(beam: &Resisting, slice: usize, bending: Bending) -> bool {
    let member = beam.case.member;
    match beam
        .case
        .prestress
        .map(|prestress| prestress.slices[slice])
        .filter(|moments| moments.force > 0.0 || member.life.is_some())
    {
        Some(moments) => moments.is_brittle[bending],
        None => {
            let service = member.responses[member.slices[slice].section].in_state(State::Service);
            service.table(bending).is_some_and(|table| table.governs == Governs::Cracking)
        }
    }
}

/// `None` for a section without a shape or steel.
fn hinge(beam: &Resisting, slice: usize, bending: Bending) -> Option<Hinge> {
    let member = beam.case.member;
    let section = member.sections[member.slices[slice].section].reinforced()?;
    let curve = &beam.case.response.beam.as_ref()?.zones[slice].curve;
    let height = section.strength.height();
    let strands = member.strands(slice, State::Strength);
    let limit = curve.limit_curvatures[bending];
    let compressed = member.strength_section(slice, bending)?.compression_depth(limit)?;
    let at_yield = curve.yield_moments[bending];
    let plastic_curvature =
        if at_yield.is_finite() { (limit - curve.curvature(at_yield)).abs() } else { 0.0 };
    Some(Hinge {
        depth_ratio: compressed / (height - chord(member, slice, bending)?.depth),
        height,
        characteristic_strength: section.concrete.recipe.characteristic,
        crushing_strain: section.strength.concrete.crushing_strain,
        plastic_curvature,
        has_ductile_bars: main_bars(section, bending)
            .is_some_and(|bars| bars.are_ductile && (bars.are_near || strands.is_empty())),
        is_brittle: is_brittle(beam, slice, bending),
    })
}

/// With no nonlinear moment yet.
fn at_peak(beam: &Resisting, peak: ElasticPeak, working: &mut Working) -> Option<Redistributed> {
    let slice = beam.case.member.slice_at(peak.at);
    let hinge = hinge(beam, slice, peak.bending)?;
    let rules = beam.rules_at(peak.at)?.hinge_rules(&hinge, working);
    let hinge_length = beam.case.member.model.settings.hinge_length;
    Some(Redistributed {
        peak,
        nonlinear_moment: 0.0,
        resistance: beam.moment_resistance(slice)?[peak.bending],
        hinge,
        rules,
        is_rotation_checked: rules.can_turn
            && hinge_length.is_none_or(|length| length <= rules.longest_hinge),
    })
}

fn is_overstressed(beam: &Resisting, peak: &ElasticPeak) -> bool {
    beam.moment_resistance(beam.case.member.slice_at(peak.at))
        .is_some_and(|resistance| peak.moment > resistance[peak.bending])
}

/// For the elastic peaks of one arrangement.
pub(super) fn utilisation(beam: &Resisting, peaks: &[ElasticPeak]) -> f64 {
    let overstressed = peaks.iter().filter(|peak| is_overstressed(beam, peak));
    let places = overstressed.filter_map(|&peak| at_peak(beam, peak, &mut Working::skipped()));
    places.map(|place| place.utilisation()).fold(0.0, f64::max)
}

/// Returns the places to print: each support, each span, and any other that is checked.
pub(super) fn check(beam: &Resisting, findings: &mut Findings) -> Vec<Redistributed> {
    let case = beam.case;
    warn_of_brittle_faces(beam, &mut findings.notes);
    let peaks = &case.response.forces.elastic_peaks;
    let greatest = peaks.iter().map(|peak| peak.moment).fold(0.0, f64::max);
    let mut places: Vec<Redistributed> = Vec::new();
    for &peak in peaks.iter().filter(|peak| peak.moment > NEGLIGIBLE * greatest) {
        let is_overstressed = is_overstressed(beam, &peak);
        let is_printed = is_at_support_or_span_peak(beam, &peak, peaks);
        match (is_overstressed || is_printed)
            .then(|| at_peak(beam, peak, &mut Working::skipped()))
            .flatten()
        {
            Some(place) if is_printed || place.needs_check() => {
                let each = case.response.solutions_over(Extent::new(peak.at.x, peak.at.x));
                let moments =
                    each.map(|(_, solution)| peak.bending.sign() * solution.at(peak.at).moment);
                places.push(Redistributed {
                    nonlinear_moment: moments.fold(f64::MIN, f64::max),
                    ..place
                });
            }
            None if is_overstressed => {
                findings.outcomes.push(Outcome::omitted(Topic::Redistribution, Reason::GivenCurve))
            }
            _ => {}
        }
    }
    places.sort_by(|a, b| {
        a.peak
            .at
            .x
            .total_cmp(&b.peak.at.x)
            .then(a.peak.bending.sign().total_cmp(&b.peak.bending.sign()))
    });
    // The two sides of a support are one place, unless their sections differ.
    places.dedup_by(|next, kept| {
        (next.peak.at.x - kept.peak.at.x).abs() < 1e-9
            && next.peak.bending == kept.peak.bending
            && next.resistance == kept.resistance
            && (next.peak.moment / kept.peak.moment - 1.0).abs() < 1e-9
    });
    let governing =
        worst(places.iter().filter(|place| place.needs_check()), |place| place.utilisation());
    findings
        .outcomes
        .extend(governing.and_then(|place| with_working(beam, place)).map(Outcome::from));
    warn(beam, &places, &mut findings.notes);
    places
}

fn is_at_support_or_span_peak(beam: &Resisting, peak: &ElasticPeak, peaks: &[ElasticPeak]) -> bool {
    let layout = &beam.case.member.model.layout;
    if layout.support_at(peak.at.x).holds_up() {
        return true;
    }
    let span = layout.span(layout.span_at(peak.at.x));
    let sagging =
        peaks.iter().filter(|other| other.bending == Bending::Sagging && other.at.is_within(span));
    worst(sagging, |other| other.moment).is_some_and(|greatest| greatest == peak)
}

fn with_working(beam: &Resisting, place: &Redistributed) -> Option<Check> {
    let rules = beam.rules_at(place.peak.at)?;
    let basis = rules.clauses().redistribution;
    let moment = Unit::KilonewtonMetre;
    let mut working = Working::kept();
    working.add(|| {
        [
            Step::given("Mel", place.peak.moment, moment, Basis::Analysis),
            Step::given("M", place.nonlinear_moment, moment, Basis::Analysis),
            Step::given(
                rules.symbols().moment_resistance,
                place.resistance,
                moment,
                rules.clauses().bending,
            ),
            Step::worked("δ", "{M}/{Mel}", place.delta(), Unit::Ratio, basis),
        ]
    });
    at_peak(beam, place.peak, &mut working)?;
    working.add(|| [Step::worked("δmin·Mel", "{δmin}·{Mel}", place.demand(), moment, basis)]);
    let check =
        Check::new(Subject::Redistribution, place.demand(), place.resistance, moment, basis);
    Some(check.under(beam.case, place.peak.arrangement).at(place.peak.at.x).showing(working))
}

fn warn(beam: &Resisting, places: &[Redistributed], notes: &mut Notes) {
    let combination = &beam.case.combination.name;
    // In a described member, cracking alone moves much of the moment of the gross flanged spans.
    let is_described = beam.case.member.model.description.is_some();
    let short = places.iter().filter(|place| {
        (!is_described || place.demand() > place.resistance)
            && place.is_rotation_checked
            && place.delta() < place.rules.least_delta - NEGLIGIBLE
    });
    if let Some(place) = worst(short, |place| place.rules.least_delta - place.delta()) {
        notes.warn(Warning::LargeRedistribution {
            combination: combination.clone(),
            x: place.peak.at.x,
            delta: place.delta(),
            least_delta: place.rules.least_delta,
        });
    }
    if let Some(length) = beam.case.member.model.settings.hinge_length
        && let Some(place) = worst(places, |place| -place.rules.longest_hinge)
        && length > place.rules.longest_hinge
    {
        notes.warn(Warning::HingeTooLong {
            length,
            x: place.peak.at.x,
            longest: place.rules.longest_hinge,
        });
    }
}

/// Warns of each face that fails as it cracks, if some arrangement stretches it.
fn warn_of_brittle_faces(beam: &Resisting, notes: &mut Notes) {
    let member = beam.case.member;
    // The least steel is checked at the peaks of a described member, whose hangers are all brittle.
    if member.model.description.is_some() && member.model.checks_detailing {
        return;
    }
    let solutions = &beam.case.response.forces.solutions;
    let greatest = |over, bending| {
        solutions.iter().map(|solution| solution.greatest_moment(over, bending)).fold(0.0, f64::max)
    };
    let anywhere = LazyCell::new(|| {
        Bending::BOTH.map(|bending| greatest(member.model.layout.extent(), bending))
    });
    // Where a pretensioned tendon starts, every section is stronger whole than cracked.
    let is_anchored = |slice: usize| {
        beam.case.prestress.is_none_or(|prestress| !prestress.slices[slice].is_in_anchorage)
    };
    for (slice, stretch) in
        member.slices.iter().enumerate().filter(|&(slice, _)| is_anchored(slice))
    {
        for bending in Bending::BOTH.into_iter().filter(|&bending| is_brittle(beam, slice, bending))
        {
            if greatest(stretch.over, bending)
                > NEGLIGIBLE * anywhere.iter().copied().fold(1.0, f64::max)
            {
                notes.warn(Warning::BrittleFace {
                    section: member.sections[stretch.section].name.clone(),
                    bending,
                });
            }
        }
    }
}
