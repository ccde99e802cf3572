//! The diagrams of a solved beam, and its load-deflection path.

use super::beam::Case;
use super::{elevation, envelope, prestress};
use crate::beam::{Layout, PathPoint, Solution, Station};
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::{shown, shown_ratio};

/// Panels along a beam, on one axis.
pub(super) fn along(
    layout: &Layout,
    title: String,
    subtitle: String,
    mut panels: Vec<(Panel, f64)>,
) -> Figure {
    let length = layout.length();
    panels.iter_mut().for_each(|(panel, _)| panel.x_range = Some([-0.03 * length, 1.03 * length]));
    panels.last_mut().into_iter().for_each(|(panel, _)| panel.x_label = "x, m".into());
    Figure { title, subtitle, panels }
}

pub(super) fn diagrams(case: Case) -> Figure {
    let mut panels = vec![(elevation::panel(case), 330.0)];
    if let Some(solution) = case.result.solution() {
        let elastic = case.result.details.as_ref().and_then(|details| details.elastic.as_ref());
        let diagram = |label: &str, value: fn(&Station) -> f64, first: bool| {
            let points = |solution: &Solution| {
                solution.stations().iter().map(|s| [s.x, value(s)]).collect::<Vec<_>>()
            };
            let named = |name: &'static str| if first { name } else { "" };
            let mut panel = Panel::new("", label);
            panel.area(points(solution), Colour::BLUE);
            panel.line(
                points(solution),
                Stroke::solid(Colour::BLUE),
                if case.combination.is_envelope() && first {
                    &case.combination.arrangements[case.result.governing].name
                } else {
                    named("nonlinear")
                },
            );
            if let Some(elastic) = elastic.filter(|_| !case.combination.is_envelope()) {
                panel.line(
                    points(elastic),
                    Stroke::dashed(Colour::ORANGE),
                    named("elastic, uncracked"),
                );
            }

            panel
        };
        let peaks = |mut panel: Panel, value: fn(&Station) -> f64| {
            if !case.combination.is_envelope() {
                mark_peaks(
                    &mut panel,
                    &solution.stations().iter().map(|s| [s.x, value(s)]).collect::<Vec<_>>(),
                    &case.beam.layout.ends,
                    &[1.0, -1.0],
                    Colour::BLUE,
                );
            }
            panel
        };
        let [deflection, moment, shear, stiffness]: [fn(&Station) -> f64; 4] =
            [|s| s.deflection * 1e3, |s| s.moment / 1e3, |s| s.shear / 1e3, |s| s.stiffness / 1e6];
        let mut last = diagram("Stiffness, MN m²", stiffness, false);
        let softest = solution.peak(|s| -s.stiffness);
        last.note([softest.x, stiffness(softest)], shown(stiffness(softest)), Colour::BLUE);

        panels.extend([
            (peaks(diagram("Deflection, mm", deflection, true), deflection).downwards(), 370.0),
            (peaks(diagram("Moment, kN m", moment, false), moment).downwards(), 350.0),
            (peaks(diagram("Shear, kN", shear, false), shear), 320.0),
        ]);
        envelope::add_to(case, &mut panels);
        if let Some(own) = case.prestress {
            prestress::add_limits(&mut panels[2].0, case.beam, own, Some(case.combination.state));
        }
        panels.push((last, 320.0));
    }
    let hint = if case.result.solution().is_some() {
        ". Moments are drawn on the tension side."
    } else {
        ""
    };
    along(&case.beam.layout, case.title(), format!("The beam is {}{hint}", case.verdict()), panels)
}

/// Marks the greatest and the least value of each span or, on a long beam, of the whole.
pub(super) fn mark_peaks(
    panel: &mut Panel,
    line: &[[f64; 2]],
    ends: &[f64],
    signs: &[f64],
    colour: Colour,
) {
    let largest = line.iter().map(|point| point[1].abs()).fold(1e-6, f64::max);
    let whole = [0.0, ends[ends.len() - 1]];
    let mut marked: Vec<[f64; 2]> = Vec::new();
    for span in if ends.len() > 9 { &whole[..] } else { ends }.windows(2) {
        let first = line.partition_point(|point| point[0] <= span[0] + 1e-9).saturating_sub(1);
        let within = &line[first
            ..=line
                .partition_point(|point| point[0] < span[1] - 1e-9)
                .clamp(first, line.len() - 1)];
        for sign in signs {
            let peak = within.iter().max_by(|a, b| (sign * a[1]).total_cmp(&(sign * b[1])));
            let Some(&point) = peak.filter(|point| sign * point[1] > 0.02 * largest) else {
                continue;
            };
            if !marked
                .iter()
                .any(|other| other[0] == point[0] && shown(other[1]) == shown(point[1]))
            {
                panel.note(point, shown(point[1]), colour);
                marked.push(point);
            }
        }
    }
}

pub(super) fn load_path(case: Case, path: &[PathPoint]) -> Figure {
    let mut panel =
        Panel::new("Largest deflection, mm (downwards positive)", "Factor on the loads");
    let point = |point: &PathPoint| [point.deflection * 1e3, point.factor];
    panel.line(path.iter().map(point), Stroke::solid(Colour::BLUE), "");
    let limits = case.result.details.as_ref().map_or(case.result.limits, |details| details.limits);
    let deflection = format!("deflection {}", case.deflection_limit());
    let events = [
        (limits.strain.map(|reached| reached.factor), "strain limit", Colour::RED),
        (limits.first_yield.map(|reached| reached.factor), "first yield", Colour::ORANGE),
        (limits.deflection.map(|reached| reached.factor), &deflection, Colour::GREEN),
        (case.result.solution().map(|_| 1.0), "the given loads", Colour::BLUE),
    ];
    for (factor, name, colour) in events {
        let Some(factor) = factor else { continue };
        let index = path.partition_point(|point| point.factor < factor).min(path.len() - 1);
        let at = point(&path[index]);
        panel.note(at, format!("{name}: × {}, {} mm", shown_ratio(factor), shown(at[0])), colour);
    }
    if let Some(factor) = case.result.details.as_ref().and_then(|details| details.collapse_factor) {
        let level = path.iter().map(|point| [point.deflection * 1e3, factor]);
        let ends = [
            level.clone().min_by(|a, b| a[0].total_cmp(&b[0])),
            level.max_by(|a, b| a[0].total_cmp(&b[0])),
        ];
        panel.line(
            ends.into_iter().flatten(),
            Stroke::dashed(Colour::GREY),
            &format!("rigid-plastic collapse, × {}", shown_ratio(factor)),
        );
    }
    Figure::single(case.title(), "Load against deflection".into(), panel)
}
