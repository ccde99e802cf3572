//! The diagrams of a beam under one combination.

use super::along::{along, mark_peaks};
use super::{captions, elevation, prestress};
use crate::analysis::beam::Case;
use crate::analysis::beam::envelope::{EnvelopePoint, Extreme};
use crate::basics::Bounds;
use crate::beam::{Solution, Station};
use crate::checks::CrackProfile;
use crate::report::numbers::shown;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::words::labels;
use crate::results::CheckedCase;
use crate::section::Bending;

pub(super) fn diagrams(checked: CheckedCase) -> Figure {
    let case = checked.case;
    let mut panels = vec![(elevation::panel(checked), 330.0)];
    let solution = &case.response.forces.solutions[case.response.governing];
    let carried = case.response.solution();
    panels.extend(carried.map(|solution| (deflections(case, solution), 370.0)));
    panels.push((moments(case, solution), 350.0));
    panels.push((shears(checked, solution), 320.0));
    panels.extend(
        checked
            .checks
            .cracks
            .as_ref()
            .filter(|cracks| cracks.is_complete)
            .map(|cracks| (crack_widths(case, cracks), 320.0)),
    );
    panels.extend(carried.map(|solution| (stiffnesses(case, solution), 320.0)));
    let subtitle =
        format!("The beam is {}. Moments are drawn on the tension side.", captions::state(checked));
    along(&case.member.model.layout, captions::title(case), subtitle, panels)
}

fn deflections(case: Case, solution: &Solution) -> Panel {
    let deflection = |station: &Station| station.deflection * 1e3;
    let mut panel = diagram(case, solution, "Deflection, mm", deflection, true).downwards();
    mark_extremes(&mut panel, case, solution, deflection);
    for sign in [-1.0, 1.0] {
        draw_envelope(
            &mut panel,
            case,
            sign,
            |point| point.deflection.map(|extreme| extreme.value * 1e3),
            "envelope",
        );
    }
    let totals = case.response.forces.envelope.iter().filter_map(|point| {
        let Extreme { value, .. } = point.total?.deflection.greatest;
        Some([point.at.x, value * 1e3])
    });
    draw(&mut panel, case, totals.collect(), 1.0, Colour::GREEN, "with the short-term loads");
    panel
}

fn moments(case: Case, solution: &Solution) -> Panel {
    let moment = |station: &Station| station.moment / 1e3;
    let mut panel = diagram(case, solution, "Moment, kN m", moment, false).downwards();
    mark_extremes(&mut panel, case, solution, moment);
    for sign in [-1.0, 1.0] {
        draw_envelope(
            &mut panel,
            case,
            sign,
            |point| point.moment.map(|extreme| extreme.value / 1e3),
            "",
        );
    }
    if let Some(response) = case.prestress {
        prestress::add_limits(&mut panel, case.member, response, Some(case.combination.state));
    }
    panel
}

fn shears(checked: CheckedCase, solution: &Solution) -> Panel {
    let case = checked.case;
    let shear = |station: &Station| station.shear / 1e3;
    let mut panel = diagram(case, solution, "Shear, kN", shear, false);
    mark_extremes(&mut panel, case, solution, shear);
    for sign in [-1.0, 1.0] {
        draw_envelope(
            &mut panel,
            case,
            sign,
            |point| point.shear.map(|extreme| extreme.value / 1e3),
            "",
        );
        let points: Vec<_> =
            case.response.forces.envelope.iter().zip(&checked.checks.shear_resistances).collect();
        for run in points.split(|(_, resistance)| resistance.is_none()) {
            let line = run
                .iter()
                .filter_map(|&(point, resistance)| Some([point.at.x, sign * (*resistance)? / 1e3]));
            draw(&mut panel, case, line.collect(), 0.0, Colour::RED, "shear resistance");
        }
    }
    panel
}

fn crack_widths(case: Case, cracks: &CrackProfile) -> Panel {
    let mut panel = Panel::new("", "Crack width, mm");
    let mut draw_face = |bending: Bending, colour: Colour, name: &str| {
        let points = case.response.forces.envelope.iter().zip(&cracks.points);
        let line = points.map(|(point, faces)| {
            [point.at.x, faces[bending].map_or(0.0, |crack| crack.width * 1e3)]
        });
        draw(&mut panel, case, line.collect(), 1.0, colour, name);
    };
    draw_face(Bending::Hogging, Colour::ORANGE, "from the top");
    draw_face(Bending::Sagging, Colour::BLUE, "from the bottom");
    panel
}

fn stiffnesses(case: Case, solution: &Solution) -> Panel {
    let stiffness = |station: &Station| station.stiffness / 1e6;
    let mut panel = diagram(case, solution, "Stiffness, MN m²", stiffness, false);
    let softest = solution.peak(|station| -station.stiffness);
    panel.note([softest.x, stiffness(softest)], shown(stiffness(softest)), Colour::BLUE);
    panel
}

fn line(solution: &Solution, value: fn(&Station) -> f64) -> Vec<[f64; 2]> {
    solution.stations().iter().map(|station| [station.x, value(station)]).collect()
}

/// One value of the governing arrangement and, if that is the only one, of the elastic beam.
fn diagram(
    case: Case,
    solution: &Solution,
    label: &str,
    value: fn(&Station) -> f64,
    has_legend: bool,
) -> Panel {
    let response = case.response;
    let name = response.placement(response.governing).map_or("nonlinear".into(), labels::placement);
    let mut panel = Panel::new("", label);
    panel.area(line(solution, value), Colour::BLUE);
    panel.line(
        line(solution, value),
        Stroke::solid(Colour::BLUE),
        if has_legend { name.clone() } else { "".into() },
    );
    let elastic = response.plot_data.as_ref().and_then(|data| data.elastic.as_ref());
    if let Some(elastic) = elastic.filter(|_| !response.is_envelope()) {
        let name = if has_legend { "elastic, uncracked" } else { "" };
        panel.line(line(elastic, value), Stroke::dashed(Colour::ORANGE), name);
    }
    panel
}

/// Marks the peaks of a solution, unless an envelope will be marked in its place.
fn mark_extremes(panel: &mut Panel, case: Case, solution: &Solution, value: fn(&Station) -> f64) {
    if !case.response.is_envelope() {
        mark_peaks(
            panel,
            &line(solution, value),
            &case.member.model.layout.ends,
            &[1.0, -1.0],
            Colour::BLUE,
        );
    }
}

/// The least (`sign` -1) or the greatest (1) of an effect, if there are several arrangements.
fn draw_envelope(
    panel: &mut Panel,
    case: Case,
    sign: f64,
    effect: fn(&EnvelopePoint) -> Bounds,
    name: &str,
) {
    let bound = |point: &EnvelopePoint| {
        [point.at.x, if sign < 0.0 { effect(point).least } else { effect(point).greatest }]
    };
    if case.response.is_envelope() {
        draw(
            panel,
            case,
            case.response.forces.envelope.iter().map(bound).collect(),
            sign,
            Colour::INK,
            name,
        );
    }
}

/// A line, unless it is empty, with its peaks of one sign marked.
fn draw(panel: &mut Panel, case: Case, line: Vec<[f64; 2]>, sign: f64, colour: Colour, name: &str) {
    if !line.is_empty() {
        mark_peaks(panel, &line, &case.member.model.layout.ends, &[sign], colour);
        panel.line(line, Stroke::solid(colour), name);
    }
}
