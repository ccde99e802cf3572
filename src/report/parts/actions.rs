//! The state of a section under one set of actions.

use super::section::millimetres;
use super::{Block, Part};
use crate::analysis::actions::ActionResponse;
use crate::analysis::actions::Stresses;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::{Table, row, shown, shown_ratio};
use crate::section::Point;
use crate::section::biaxial::{Triple, strain};

pub(super) fn part<'a>(section: &'a str, result: &'a ActionResponse) -> Part<'a> {
    let stem = move |suffix: &str| format!("section-{section}-{}{suffix}", result.name);
    let title =
        move || format!("Section {section} under {} ({} state)", result.name, result.state.name());
    Part {
        heading: format!(
            "{}{}",
            title(),
            if result.stresses.is_some() { "" } else { ": BEYOND ITS CAPACITY" }
        ),
        summary: vec![Block::facts(facts(result))],
        tables: Box::new(move || {
            let points =
                ["N-Mx", "Mx-My"].into_iter().zip(&result.interaction).flat_map(|(name, curve)| {
                    curve.iter().map(move |[n, mx, my]| row![name, n / 1e3, mx / 1e3, my / 1e3])
                });
            let interaction = (
                stem("-interaction"),
                Table::new(
                    &["curve", "axial_force_kn", "moment_knm", "lateral_moment_knm"],
                    points,
                ),
            );
            result.stresses.iter().map(|own| (stem(""), bars(own))).chain([interaction]).collect()
        }),
        figures: Box::new(move || {
            let state = result.stresses.iter().map(|own| {
                (
                    stem(""),
                    Figure {
                        title: title(),
                        subtitle: loading(result),
                        panels: vec![
                            (drawing(own), 700.0),
                            (across(own, false), 330.0),
                            (across(own, true), 370.0),
                        ],
                    },
                )
            });
            state
                .chain([(
                    stem("-interaction"),
                    Figure {
                        title: title(),
                        subtitle: loading(result),
                        panels: interaction(result),
                    },
                )])
                .collect()
        }),
    }
}

fn loading(result: &ActionResponse) -> String {
    let words = |[n, mx, my]: Triple| {
        format!(
            "N = {} kN, Mx = {} kN m, My = {} kN m",
            shown(n / 1e3),
            shown(mx / 1e3),
            shown(my / 1e3)
        )
    };
    result.actions.map_or("the measured value is beyond the strain limits".into(), words)
}

fn facts(result: &ActionResponse) -> Vec<(&'static str, String)> {
    let mut facts = vec![("Actions", loading(result))];
    facts.extend(
        (result.capacity_factor > 0.0)
            .then(|| ("Utilisation", shown_ratio(1.0 / result.capacity_factor))),
    );
    let Some(own) = &result.stresses else { return facts };
    let range = |[least, most]: [f64; 2]| {
        format!("from {} to {} MPa", shown(least / 1e6), shown(most / 1e6))
    };
    facts.push((
        "Strain",
        format!(
            "{} ‰ at the centroid; curvatures {} and {} 1/m",
            shown(own.plane[0] * 1e3),
            shown(own.plane[1]),
            shown(own.plane[2])
        ),
    ));
    facts.extend(own.neutral_axis().map(|[depth, angle]| {
        (
            "Neutral axis",
            format!(
                "{} mm from the most compressed fibre, at {:.1}°",
                shown(depth * 1e3),
                angle.to_degrees()
            ),
        )
    }));
    facts.push((
        "Concrete",
        format!(
            "{}, {}",
            range(own.concrete_stresses),
            if own.section.cracked { "without tension" } else { "uncracked" }
        ),
    ));
    facts.extend(
        own.bars
            .iter()
            .map(|bar| [bar[1]; 2])
            .reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
            .map(|stresses| ("Bars", range(stresses))),
    );
    facts
}

fn placed(own: &Stresses, point: Point) -> Point {
    millimetres([0, 1].map(|axis| point[axis] + own.origin[axis]))
}

fn bars(own: &Stresses) -> Table {
    let rows = own.section.bars.iter().zip(&own.bars).map(|(bar, [strain, stress])| {
        let [y, z] = placed(own, bar.position);
        row![y, z, bar.area * 1e6, *strain, stress / 1e6]
    });
    Table::new(&["y_mm", "z_mm", "area_mm2", "strain", "stress_mpa"], rows)
}

/// The part of a ring whose strain is at most `limit`.
fn clipped(corners: &[Point], plane: Triple, limit: f64) -> Vec<Point> {
    let mut kept = Vec::new();
    for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        let [before, after] = [from, to].map(|point| strain(plane, point) - limit);
        kept.extend((before <= 0.0).then_some(from));
        kept.extend((before * after < 0.0).then(|| {
            [0, 1].map(|axis| from[axis] + before / (before - after) * (to[axis] - from[axis]))
        }));
    }
    kept
}

/// The section with its compressed zone, darker where the strain is greater, and its bars' stresses.
fn drawing(own: &Stresses) -> Panel {
    let mut panel = Panel::new("y, mm", "z, mm").equal_scales();
    let place =
        |corners: &[Point]| corners.iter().map(|&corner| placed(own, corner)).collect::<Vec<_>>();
    let mut areas: Vec<_> = own.section.areas.iter().collect();
    // A piece with a hole comes before whatever lies in that hole.
    areas.sort_by_key(|area| area.rings.len() == 1);
    for (corners, sign) in areas.into_iter().flat_map(|area| &area.rings) {
        panel.fill(place(corners), if *sign > 0.0 { Colour::CONCRETE } else { Colour::WHITE });
        for step in (0..6).filter(|_| *sign > 0.0 && own.concrete_strains[0] < 0.0) {
            panel.fill(
                place(&clipped(
                    corners,
                    own.plane,
                    own.concrete_strains[0] * f64::from(step) / 6.0,
                )),
                Colour::BLUE.pale(),
            );
        }
        panel.line(
            place(corners).into_iter().chain([placed(own, corners[0])]),
            Stroke::thin(Colour::GREY),
            "",
        );
    }
    panel.legend("compressed concrete; bar stresses in MPa", Stroke::solid(Colour::BLUE));
    for (bar, [_, stress]) in own.section.bars.iter().zip(&own.bars) {
        let colour = if *stress > 0.0 { Colour::RED } else { Colour::INK };
        panel.disc(
            placed(own, bar.position),
            (bar.area / std::f64::consts::PI).sqrt() * 1e3,
            colour,
        );
        if own.bars.len() <= 24 {
            panel.label(placed(own, bar.position), format!("{:.0}", stress / 1e6), colour);
        }
    }
    panel
}

/// Strain or concrete stress against the distance from the most compressed fibre.
fn across(own: &Stresses, stress: bool) -> Panel {
    let mut panel = if stress {
        Panel::new("From the most compressed fibre, across the neutral axis, mm", "Concrete, MPa")
    } else {
        Panel::new("", "Strain, ‰")
    };
    let slope = own.plane[1].hypot(own.plane[2]);
    let mut peaks: Vec<[f64; 2]> = Vec::new();
    for area in &own.section.areas {
        let [least, most] = area.extreme_strains(own.plane);
        let point = |step: u32| {
            let strain = least + (most - least) * f64::from(step) / 200.0;
            let depth = if slope > 1e-12 {
                (strain - own.concrete_strains[0]) / slope * 1e3
            } else {
                f64::from(step)
            };
            [
                depth,
                if stress {
                    own.section.diagram(&area.concrete).at(strain).0 / 1e6
                } else {
                    strain * 1e3
                },
            ]
        };
        panel.line((0..=200).map(point), Stroke::solid(Colour::BLUE), "");
        peaks.extend((0..=200).map(point));
    }
    for sign in [1.0, -1.0] {
        let peak = peaks
            .iter()
            .min_by(|a, b| (sign * a[1]).total_cmp(&(sign * b[1])))
            .filter(|peak| peak[1] != 0.0);
        peak.into_iter().for_each(|&peak| panel.note(peak, shown(peak[1]), Colour::BLUE));
    }
    panel
}

fn interaction(result: &ActionResponse) -> Vec<(Panel, f64)> {
    let axes = [
        ("Mx, kN m", "N, kN (tension positive)", [1, 0], "capacity with a level neutral axis"),
        ("My, kN m", "Mx, kN m", [2, 1], "capacity at this axial force"),
    ];
    let panel = |(curve, (x_label, y_label, axes, name)): (
        &Vec<Triple>,
        (&str, &str, [usize; 2], &str),
    )| {
        let (mut panel, point) =
            (Panel::new(x_label, y_label), |forces: &Triple| axes.map(|axis| forces[axis] / 1e3));
        panel.fill(curve.iter().map(point).collect(), Colour::BLUE.pale());
        panel.line(curve.iter().map(point), Stroke::solid(Colour::BLUE), name);
        result
            .actions
            .iter()
            .for_each(|own| panel.note(point(own), result.name.clone(), Colour::RED));
        (panel, 650.0)
    };
    result.interaction.iter().zip(axes).filter(|(curve, _)| !curve.is_empty()).map(panel).collect()
}
