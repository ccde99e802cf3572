//! The steps behind a deflection: the curvature at the greatest moment of a span.

use super::outcome::worst;
use crate::analysis::beam::{Case, SolvedBeam};
use crate::basics::{Bounds, Extent, Position};
use crate::beam::Solution;
use crate::codes::Unit::{KilonewtonMetre, Megapascal, Metre, PerMetre, Ratio};
use crate::codes::{Basis, Code, Step};
use crate::model::State;
use crate::section::{Averaging, Bending};

pub(super) fn steps(case: Case, solved: &SolvedBeam, span: usize, arrangement: usize) -> Vec<Step> {
    let Case { member, response, .. } = case;
    let solution = &*response.whole_solution(arrangement);
    let over = member.model.layout.span(span);
    // Sagging bends a span, and hogging an overhang.
    let bending =
        if member.model.layout.is_overhang(span) { Bending::Hogging } else { Bending::Sagging };
    let Some(peak) =
        worst(solution.stations_within(over), |station| bending.sign() * station.moment)
    else {
        return Vec::new();
    };
    let at =
        if peak.x < over.middle() { Position::right_of(peak.x) } else { Position::left_of(peak.x) };
    let moment = bending.sign() * peak.moment;
    let curvature = |solution: &Solution| bending.sign() * solution.at(at).curvature;

    let mut steps = vec![Step::given("M", moment, KilonewtonMetre, Basis::Analysis)];
    if let Some(history) =
        response.history.as_ref().filter(|_| case.combination.state == State::LongTerm)
    {
        let greatest = history.at(at, bending);
        steps.push(Step::given(
            "Mk",
            greatest.moment,
            KilonewtonMetre,
            Basis::History(greatest.source),
        ));
    }
    steps.extend(law_steps(case, at, bending, moment).unwrap_or_default());
    match solved.short_term.get(arrangement) {
        Some(short) => steps.extend([
            Step::given("(1/r)1", curvature(&short.all), PerMetre, Basis::Analysis),
            Step::given("(1/r)2", curvature(&short.sustained), PerMetre, Basis::Analysis),
            Step::given("(1/r)3", curvature(solution), PerMetre, Basis::Analysis),
        ]),
        None => steps.push(Step::given("1/r", curvature(solution), PerMetre, Basis::Analysis)),
    }
    steps.extend(
        cracked_length(case, solution, over)
            .map(|length| Step::given("Lcr", length, Metre, Basis::Analysis)),
    );
    steps
}

/// How much of a span is cracked; `None` if none of its sections has a cracking moment.
fn cracked_length(case: Case, solution: &Solution, span: Extent) -> Option<f64> {
    let beam = case.response.beam.as_ref()?;
    let history =
        case.response.history.as_ref().filter(|_| case.combination.state == State::LongTerm);
    let mut can_crack = false;
    let mut cracked = 0.0;
    for [left, right] in solution.stations_within(span).array_windows() {
        let middle = Position::right_of((left.x + right.x) / 2.0);
        let zone = beam.zones.partition_point(|zone| zone.end < middle.x).min(beam.zones.len() - 1);
        let cracking = beam.zones[zone].curve.cracking_moments;
        let cracked_share = |bending: Bending| {
            let limit = bending.sign() * cracking[bending];
            // The beam is cut where its history crosses the limit, so that holds for a whole cell.
            if history.is_some_and(|history| history.at(middle, bending).moment > limit) {
                return 1.0;
            }
            let excess = Bounds::of([left, right].map(|end| bending.sign() * end.moment - limit));
            if excess.greatest > 0.0 {
                (excess.greatest / (excess.greatest - excess.least)).min(1.0)
            } else {
                0.0
            }
        };
        can_crack |= cracking.bottom.is_finite();
        cracked += (right.x - left.x)
            * (cracked_share(Bending::Sagging) + cracked_share(Bending::Hogging)).min(1.0);
    }
    can_crack.then_some(cracked)
}

/// The terms of the code's formulas, where the section follows those.
fn law_steps(case: Case, at: Position, bending: Bending, moment: f64) -> Option<Vec<Step>> {
    let Case { member, response, .. } = case;
    let is_prestressed = !member.strands(member.slice_at(at), State::Service).is_empty();
    let law = response
        .laws
        .get(member.model.section_at(at))?
        .as_ref()
        .filter(|_| !is_prestressed && moment > 0.0)?;
    let section = member.reinforced_at(at)?;
    let rules = section.rules();
    let symbols = rules.symbols();
    let basis = rules.clauses().curvature;
    let terms = law.curvature.terms(bending, moment);
    let earlier = response
        .history
        .as_ref()
        .filter(|_| case.combination.state == State::LongTerm)
        .map(|history| history.at(at, bending).moment);
    let greatest = earlier.map_or(moment, |earlier| earlier.max(moment));
    let cracking = terms.cracking_moment;

    let mut steps = Vec::new();
    if let Some(ageing) = law.ageing {
        steps.push(Step::given("φ", ageing.creep, Ratio, rules.clauses().creep));
        steps.push(Step::given("εcs", ageing.shrinkage, Ratio, rules.clauses().creep));
    }
    steps.push(Step::given(symbols.uncracked_modulus, law.uncracked_modulus, Megapascal, basis));
    steps.push(Step::given(
        symbols.cracking_moment,
        cracking,
        KilonewtonMetre,
        rules.clauses().cracking,
    ));
    steps.push(Step::given("κ1", terms.uncracked, PerMetre, basis));
    steps.extend(
        (terms.uncracked_shrinkage != 0.0)
            .then(|| Step::given("κ1,cs", terms.uncracked_shrinkage, PerMetre, basis)),
    );
    if greatest <= cracking {
        return Some(steps);
    }
    let cracked = [
        Some(Step::given("κ2", terms.cracked, PerMetre, basis)),
        (terms.cracked_shrinkage != 0.0)
            .then(|| Step::given("κ2,cs", terms.cracked_shrinkage, PerMetre, basis)),
    ];
    let cracked = cracked.into_iter().flatten();
    // The formulas name the cracking moment as their own code does.
    let worked = |code: Code, symbol: &'static str, formula: &'static str, value: f64| Step {
        formula: (section.concrete.recipe.code == code).then_some(formula),
        ..Step::given(symbol, value, Ratio, basis)
    };
    match law.curvature.averaging {
        Averaging::Zeta { beta } => {
            let zeta = 1.0 - beta * (cracking / greatest).powi(2);
            let formula = if earlier.is_some() {
                "1 − 0.5·({Mcr}/max({Mk}, {M}))^2"
            } else {
                "1 − 0.5·({Mcr}/{M})^2"
            };
            let mean = (1.0 - zeta) * terms.uncracked + zeta * terms.cracked;
            steps.extend(cracked);
            steps.push(worked(Code::En1992, "ζ", formula, zeta));
            steps.push(Step::worked("κ", "(1 − {ζ})·{κ1} + {ζ}·{κ2}", mean, PerMetre, basis));
        }
        Averaging::Psi => {
            let psi = (1.0 - 0.8 * cracking / moment).max(0.2);
            steps.push(Step::given(
                symbols.cracked_modulus,
                law.cracked_modulus,
                Megapascal,
                basis,
            ));
            steps.push(worked(Code::Sp63, "ψs", "max(1 − 0.8·{Mcrc}/{M}, 0.2)", psi));
            steps.extend(cracked);
        }
        Averaging::None => steps.extend(cracked),
    }
    Some(steps)
}
