//! Crack width: on both faces at each position, under the extreme moment towards that face.

use super::outcome::worst;
use super::{Check, Findings, Outcome, Subject, Topic, prestressed_cracks};
use crate::analysis::beam::envelope::EnvelopePoint;
use crate::analysis::beam::{Case, CombinationResponse};
use crate::analysis::cracks::CrackingSection;
use crate::analysis::tendon_place::Age;
use crate::basics::Position;
use crate::codes::Unit::{Kilonewton, KilonewtonMetre, Millimetre};
use crate::codes::{Basis, Code, CrackLoads, CrackWidth, Step, Working};
use crate::model::State;
use crate::notes::{Assumption, PrestressAssumption, Reason};
use crate::section::{Bending, ByFace};

/// The cracks along a beam.
#[derive(Debug, Clone)]
pub(crate) struct CrackProfile {
    /// At each point of the envelope: the cracks from each face, where it is open.
    pub points: Vec<ByFace<Option<CrackWidth>>>,
    /// Whether every crack has a width.
    pub is_complete: bool,
    /// For each stretch of the beam; empty if this combination has no limit.
    pub limits: Vec<ByFace<CrackLimit>>,
}

/// What the two widths of a [`CrackWidth`] may be, in m.
#[derive(Debug, Clone, Copy)]
pub(crate) struct CrackLimit {
    pub width: f64,
    pub total_width: f64,
}

impl CrackProfile {
    /// The greatest of one kind of width, if all are known.
    pub(crate) fn widest(&self, width: fn(&CrackWidth) -> f64) -> Option<f64> {
        let widths = self.points.iter().flat_map(ByFace::values).flatten().map(width);
        self.is_complete.then(|| widths.fold(0.0, f64::max))
    }
}

/// A combination, with what its crack widths need.
struct Cracking<'a> {
    case: Case<'a>,
    /// The responses to the long-term combinations of the beam.
    long_term: Vec<&'a CombinationResponse>,
    /// For each of the model's sections that has a shape.
    sections: Vec<Option<CrackingSection<'a>>>,
    /// Only a prestressed beam is looked at before the end of its life.
    age: Age,
}

/// The cracks at one age, and for each point the reason if it lacks a width.
struct CrackSurvey {
    profile: CrackProfile,
    gaps: Vec<Option<Reason>>,
}

/// One face at one position, with its width and the width that it may have.
struct FaceUse<'a> {
    point: &'a EnvelopePoint,
    bending: Bending,
    width: Option<f64>,
    limit: f64,
}

/// `long_term` holds the responses to the long-term combinations of the beam.
pub(super) fn check(
    case: Case,
    long_term: Vec<&CombinationResponse>,
    findings: &mut Findings,
) -> Option<CrackProfile> {
    let Case { member, combination, response, .. } = case;
    if !member.model.asks_for_crack_widths(combination) {
        return None;
    }
    if response.solved().is_none() {
        findings.outcomes.push(Outcome::omitted(Topic::CrackWidths, Reason::FailsInBending));
        return None;
    }
    let sections = member.sections.iter().zip(member.responses).map(|(section, response)| {
        Some(CrackingSection::new(
            section.reinforced()?,
            response.in_state(State::Service),
            combination.precracked,
        ))
    });
    let cracking = Cracking { case, long_term, sections: sections.collect(), age: Age::End };

    let CrackSurvey { mut profile, mut gaps } = cracking.survey();
    if member.model.limits_crack_widths(combination) {
        let at_end = cracking.governing(&profile, Subject::CrackWidth);
        let total = cracking.governing(&profile, Subject::TotalCrackWidth);
        let mut at_loading = None;
        if member.life.is_some() {
            let cracking = Cracking { age: Age::Loading, ..cracking };
            let early = cracking.survey();
            gaps.iter_mut().zip(early.gaps).for_each(|(gap, early)| *gap = gap.or(early));
            let widest = cracking.governing(&early.profile, Subject::CrackWidth);
            at_loading = widest.and_then(|check| check.if_worse_at_loading(at_end.as_ref()));
        }
        let checks = [at_end, total, at_loading];
        findings.outcomes.extend(checks.into_iter().flatten().map(Outcome::from));
        findings.outcomes.extend(Outcome::skipped_points(case, &Topic::CrackWidths, &gaps));
    } else {
        profile.limits.clear();
    }
    if case.prestress.is_some() {
        findings.notes.assume(PrestressAssumption::CrackWidth.into());
    }
    let used = member.model.zones().filter_map(|zone| member.sections[zone.section].reinforced());
    let has_plain_bars =
        used.flat_map(|section| &section.bars).any(|row| row.steel.values.is_plain);
    findings.notes.assume(Assumption::CrackWidthMethod { has_plain_bars });
    // A width without bound fails the check, and is no result to plot.
    for faces in &mut profile.points {
        let is_unbounded = |crack: &CrackWidth| crack.width.is_infinite();
        profile.is_complete &= !faces.values().flatten().any(is_unbounded);
        *faces = faces.map(|crack| crack.filter(|crack| !is_unbounded(crack)));
    }
    Some(profile)
}

impl Cracking<'_> {
    fn survey(&self) -> CrackSurvey {
        let mut gaps = Vec::new();
        let mut points = Vec::new();
        for point in &self.case.response.forces.envelope {
            let faces = ByFace::from_fn(|bending| self.at(point, bending, &mut Working::skipped()));
            gaps.push(faces.values().find_map(|face| face.err()));
            points.push(faces.map(|face| face.ok().flatten()));
        }
        let is_complete = gaps.iter().all(Option::is_none);
        CrackSurvey { profile: CrackProfile { points, is_complete, limits: self.limits() }, gaps }
    }

    /// Mk, or the combination's own moment if that is greater, towards a face.
    fn greatest_moment(&self, point: &EnvelopePoint, bending: Bending) -> f64 {
        let moments = point.total.map(|total| total.moment).into_iter().chain([point.moment]);
        let now = moments
            .map(|moment| bending.sign() * moment.towards(bending).value)
            .fold(f64::MIN, f64::max);
        self.case
            .response
            .history
            .as_ref()
            .map_or(now, |history| history.at(point.at, bending).moment.max(now))
    }

    fn loads(&self, point: &EnvelopePoint, bending: Bending) -> CrackLoads {
        let moment = bending.sign() * point.moment.towards(bending).value;
        match self.case.combination.state {
            State::LongTerm => {
                let total = point.total.map(|total| {
                    let superposed = bending.sign() * total.moment.towards(bending).value;
                    superposed.max(moment).max(self.moment_of_all_loads(point.at, bending))
                });
                CrackLoads::LongTerm { moment, total }
            }
            _ => CrackLoads::Service {
                moment,
                sustained: self
                    .sustained_moment(point.at, bending)
                    .map_or(moment, |part| part.min(moment)),
            },
        }
    }

    /// In the short term. It differs from the superposed total where creep moves the moments.
    fn moment_of_all_loads(&self, at: Position, bending: Bending) -> f64 {
        let pairs = self.case.response.solved().into_iter().flat_map(|solved| &solved.short_term);
        pairs.map(|pair| bending.sign() * pair.all.at(at).moment).fold(f64::MIN, f64::max)
    }

    /// The greatest moment of the long-term combinations or, with none, that of all but the traffic.
    fn sustained_moment(&self, at: Position, bending: Bending) -> Option<f64> {
        let without_traffic = self
            .case
            .combination
            .moving
            .filter(|_| self.long_term.is_empty())
            .map(|_| &self.case.response.forces.solutions[0]);
        let solutions = self
            .long_term
            .iter()
            .flat_map(|response| &response.forces.solutions)
            .chain(without_traffic);
        solutions.map(|solution| bending.sign() * solution.at(at).moment).reduce(f64::max)
    }

    /// The moment towards a face that opens it, where there is prestress.
    fn prestressed_opening(&self, at: Position, bending: Bending) -> Option<f64> {
        Some(self.case.response.stresses.as_ref()?.at(at)?.cracking[bending].moment)
    }

    /// The cracks from the face that `bending` stretches, if it is open.
    fn at(
        &self,
        point: &EnvelopePoint,
        bending: Bending,
        working: &mut Working,
    ) -> Result<Option<CrackWidth>, Reason> {
        let Case { member, response, .. } = self.case;
        let loads = self.loads(point, bending);
        if self.age == Age::Loading {
            return prestressed_cracks::at_loading(self.case, point.at, bending, loads, working);
        }
        if let Some(stressed) =
            response.stresses.as_ref().and_then(|stresses| stresses.at(point.at))
        {
            return prestressed_cracks::at(self.case, stressed, bending, loads, working);
        }
        let section =
            self.sections[member.model.section_at(point.at)].as_ref().ok_or(Reason::NoShape)?;
        let moment = loads.moment();
        working.add(|| self.steps(section, point, bending, moment));
        let is_cracked =
            |bending: Bending| section.is_cracked(bending, self.greatest_moment(point, bending));
        if !(is_cracked(bending)
            || section.is_stretched_throughout(bending.sign() * moment)
                && is_cracked(bending.opposite()))
        {
            return Ok(None);
        }
        if section.bars[bending].is_none() {
            return Ok(Some(CrackWidth::UNBOUNDED));
        }
        let face = section.face(bending).ok_or(Reason::NoBarSizes)?;
        let cracks =
            section.rules().crack_width(&face, loads, working).unwrap_or(CrackWidth::UNBOUNDED);
        Ok(Some(cracks).filter(CrackWidth::is_open))
    }

    fn steps(
        &self,
        section: &CrackingSection,
        point: &EnvelopePoint,
        bending: Bending,
        moment: f64,
    ) -> Vec<Step> {
        let rules = section.rules();
        let mut steps = vec![
            Step::given("M", moment, KilonewtonMetre, Basis::Analysis),
            Step::given("N", section.axial_force(), Kilonewton, Basis::Model),
        ];
        if let Some(history) = &self.case.response.history {
            let greatest = history.at(point.at, bending);
            steps.push(Step::given(
                "Mk",
                greatest.moment,
                KilonewtonMetre,
                Basis::History(greatest.source),
            ));
        }
        steps.push(Step::given(
            rules.symbols().cracking_moment,
            section.cracking_moments[bending],
            KilonewtonMetre,
            rules.clauses().cracking,
        ));
        steps
    }

    /// The face and position at which one kind of width is nearest to its limit or, with no cracks,
    /// that which is nearest to cracking.
    fn governing(&self, profile: &CrackProfile, subject: Subject) -> Option<Check> {
        let is_total = subject == Subject::TotalCrackWidth;
        let mut uses = Vec::new();
        for (point, faces) in self.case.response.forces.envelope.iter().zip(&profile.points) {
            for bending in Bending::BOTH {
                let width = faces[bending].and_then(|cracks| {
                    if is_total { cracks.total_width } else { Some(cracks.width) }
                });
                if width.is_some() || !is_total && profile.is_complete {
                    uses.push(FaceUse {
                        point,
                        bending,
                        width,
                        limit: self.allowed_width(point.at, bending, is_total),
                    });
                }
            }
        }
        let FaceUse { point, bending, width, limit } =
            match uses.iter().any(|face| face.width.is_some()) {
                true => worst(uses, |face| face.width.unwrap_or(0.0) / face.limit)?,
                false => worst(uses, |FaceUse { point, bending, .. }| {
                    let opening = self.prestressed_opening(point.at, *bending).unwrap_or(0.0);
                    self.greatest_moment(point, *bending) - opening
                })?,
            };
        let section = self.case.member.reinforced_at(point.at);
        let basis =
            section.map_or(Basis::GivenCurve, |section| section.rules().clauses().crack_width);
        let mut working = Working::kept();
        self.at(point, bending, &mut working).ok()?;
        if let Some(width) = width {
            working.stop_at(width);
        }
        working
            .add(|| width.is_none().then(|| Step::given("w", 0.0, Millimetre, Basis::Uncracked)));
        let given = self.case.member.model.crack_width_limit.is_some();
        working.add(|| {
            let symbol =
                section.map_or("wmax", |section| section.rules().symbols().allowed_crack_width);
            [Step::given(symbol, limit, Millimetre, if given { Basis::Model } else { basis })]
        });
        let check = Check::new(subject, width.unwrap_or(0.0), limit, Millimetre, basis);
        Some(
            check
                .under(self.case, point.moment.towards(bending).arrangement)
                .at(width.map(|_| point.at.x))
                .showing(working),
        )
    }

    fn limits(&self) -> Vec<ByFace<CrackLimit>> {
        let stretches = self.case.member.model.stretches.iter();
        let middles = stretches.map(|stretch| Position::right_of(stretch.over.middle()));
        let limit = |at: Position, bending: Bending| CrackLimit {
            width: self.allowed_width(at, bending, false),
            total_width: self.allowed_width(at, bending, true),
        };
        middles.map(|at| ByFace::from_fn(|bending| limit(at, bending))).collect()
    }

    /// The user's limit, or else the code's for the main bars of the face.
    fn allowed_width(&self, at: Position, bending: Bending, is_total: bool) -> f64 {
        let model = self.case.member.model;
        let section = self.sections[model.section_at(at)].as_ref();
        let strength =
            section.and_then(|section| section.bars[bending]).map_or(0.0, |bars| bars.strength);
        let rules = section.map_or(Code::En1992.rules(), CrackingSection::rules);
        let is_brief = is_total || self.case.combination.state == State::Service;
        let tendons = model.tendons.iter().filter(|tendon| at.is_within(tendon.path.extent()));
        let by_code = match tendons.map(|tendon| tendon.steel.values.strength).reduce(f64::max) {
            Some(of_tendons) => rules.allowed_width_at_tendons(of_tendons.max(strength), is_brief),
            None => rules.allowed_crack_width(strength, is_brief),
        };
        model.crack_width_limit.unwrap_or(by_code)
    }
}
