//! The deflections, and their limits, which count from the chord between the supports.

use super::effect::Effect;
use super::limit::{self, LimitLine};
use crate::analysis::beam::Case;
use crate::analysis::beam::envelope::ShortTerm;
use crate::basics::{Bounds, Position};
use crate::beam::{Datum, DeflectionRule, Solution};
use crate::model::State;
use crate::report::numbers::short;
use crate::report::parts::along::{Trace, diagram, draw_envelope, mark_peaks, pass_through_peaks};
use crate::report::parts::captions;
use crate::report::plot::{Colour, Panel, Stroke};
use crate::report::wording::say;
use crate::report::words::labels;

/// A support that moves less than this, in m, stands still.
const STILL: f64 = 1e-7;

/// None if the beam fails. Where supports move, the limits have a second panel to themselves.
pub(super) fn panels(case: Case) -> Vec<Panel> {
    let Some(solved) = case.response.solved() else { return Vec::new() };
    let mut absolute = Effect::DEFLECTION.panel(case, captions::deflection_axis()).downwards();
    let totals = case
        .response
        .forces
        .envelope
        .iter()
        .filter_map(|point| Some([point.at.x, point.total?.deflection.greatest.value * 1e3]));
    draw_total(&mut absolute, case, totals.collect());
    if case.combination.state == State::Strength {
        return vec![absolute];
    }
    let short_term = solved.short_term.iter().map(|pair| &pair.all);
    let mut solutions = case.response.forces.solutions.iter().chain(short_term);
    if solutions.any(|solution| has_moving_supports(case, solution)) {
        return vec![absolute, from_chords(case, &solved.short_term)];
    }
    draw_limits(&mut absolute, case, &Effect::DEFLECTION.envelope(case).least);
    vec![absolute]
}

fn deflection(solution: &Solution, x: f64) -> f64 {
    solution.at(Position::right_of(x)).deflection
}

fn has_moving_supports(case: Case, solution: &Solution) -> bool {
    case.member.model.layout.held_ends().any(|x| deflection(solution, x).abs() > STILL)
}

/// In mm.
fn from_chord(solution: &Solution, datum: Datum, x: f64) -> f64 {
    1e3 * (deflection(solution, x) - datum.line(|x| deflection(solution, x))(x))
}

fn from_chords(case: Case, short_term: &[ShortTerm<Solution>]) -> Panel {
    let layout = &case.member.model.layout;
    let solutions = &case.response.forces.solutions;
    let mut panel = diagram(say!("From the chord, mm", "От хорды, мм")).downwards();
    let sustained =
        envelope(case, |arrangement, datum, x| from_chord(&solutions[arrangement], datum, x));
    let highest = sustained.least.clone();
    if case.response.is_envelope() {
        draw_envelope(&mut panel, layout, sustained);
    } else {
        let name = say!("from the line between the supports", "от линии, соединяющей опоры");
        mark_peaks(&mut panel, layout, &highest, &[1.0, -1.0], Colour::BLUE);
        panel.area(sustained.least, Colour::BLUE);
        panel.line(sustained.greatest, Stroke::solid(Colour::BLUE), name);
    }
    if !short_term.is_empty() {
        let total = envelope(case, |arrangement, datum, x| {
            let ShortTerm { sustained, all } = &short_term[arrangement];
            from_chord(&solutions[arrangement], datum, x) + from_chord(all, datum, x)
                - from_chord(sustained, datum, x)
        });
        draw_total(&mut panel, case, total.greatest);
    }
    draw_limits(&mut panel, case, &highest);
    panel
}

/// The bounds of a value that depends on the arrangement, the span's chord and the position.
fn envelope(case: Case, value: impl Fn(usize, Datum, f64) -> f64) -> Bounds<Trace> {
    let layout = &case.member.model.layout;
    let solutions = &case.response.forces.solutions;
    let mut envelope = Bounds::new(Vec::new(), Vec::new());
    let mut points = Vec::new();
    for span in 0..layout.span_count() {
        let datum = layout.datum(span);
        let positions = |arrangement: usize| {
            solutions[arrangement]
                .stations_within(layout.span(span))
                .iter()
                .map(|station| station.x)
        };
        for x in positions(case.response.governing) {
            let bounds =
                Bounds::of((0..solutions.len()).map(|arrangement| value(arrangement, datum, x)));
            envelope.least.push([x, bounds.least]);
            envelope.greatest.push([x, bounds.greatest]);
        }
        for arrangement in 0..solutions.len() {
            points.extend(positions(arrangement).map(|x| [x, value(arrangement, datum, x)]));
        }
    }
    pass_through_peaks(&mut envelope, layout, points.into_iter());
    envelope
}

fn draw_total(panel: &mut Panel, case: Case, line: Trace) {
    if !line.is_empty() {
        mark_peaks(panel, &case.member.model.layout, &line, &[1.0], Colour::GREEN);
        let name = say!("with the short-term loads", "с кратковременными нагрузками");
        panel.line(line, Stroke::solid(Colour::GREEN), name);
    }
}

/// Each span's limit and, where the `highest` line of the diagram rises towards it, the upward one.
fn draw_limits(panel: &mut Panel, case: Case, highest: &[[f64; 2]]) {
    let beam = case.member.model;
    let mut downward = Vec::new();
    let mut upward = Vec::new();
    for (span, limit) in beam.settings.deflection_limits.iter().enumerate() {
        let over = beam.layout.span(span);
        let allowed = limit.allowed * 1e3;
        let mut text = labels::deflection_rule(limit.rule);
        if let DeflectionRule::SpanOver(_) = limit.rule {
            text += say!(" = {allowed} mm", " = {allowed} мм", allowed = short(allowed));
        }
        let rises = highest.iter().any(|&[x, value]| over.contains(x) && value < -0.2 * allowed);
        if limit.counts_upward && rises {
            upward.push(LimitLine { over, value: -allowed, text: text.clone() });
        }
        downward.push(LimitLine { over, value: allowed, text });
    }
    downward.append(&mut upward);
    limit::draw(panel, downward, Colour::RED, say!("limit", "предельный прогиб"));
}
