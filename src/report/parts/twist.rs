//! Torsion along the beam under one combination.

use super::along::{along, mark_peaks};
use super::{Block, Part};
use crate::analysis::beam::Case;
use crate::analysis::twist::TwistResponse;
use crate::analysis::twist::TwistStation;
use crate::basics::Position;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::{Table, row, shown, shown_ratio};
use crate::report::words::labels::at;

type Value = fn(&TwistStation) -> f64;

pub(super) fn part<'a>(case: Case<'a>, result: &'a TwistResponse) -> Part<'a> {
    let stem = move |suffix: &str| format!("beam-{}-torsion{suffix}", case.combination.name);
    let verdict = if result.is_carried() { "" } else { ": BEYOND ITS ESTIMATED STRENGTH" };
    let heading = move || format!("Torsion along the beam, {}{verdict}", case.combination.name);
    let peak = |value: Value, uncracked: Value, unit: &str| {
        let (station, whole) = (result.peak(value).station, result.peak(uncracked).station);
        format!(
            "{} {unit} {}; uncracked {} {unit}",
            shown(value(station)),
            at(station.x),
            shown(uncracked(whole))
        )
    };
    let mut facts =
        vec![("Torque", peak(|s| s.torque.abs() / 1e3, |s| s.uncracked[0].abs() / 1e3, "kN m"))];
    if result.is_carried() {
        let softest = result.peak(|s| s.uncracked[2] / s.stiffness).station;
        facts
            .push(("Twist", peak(|s| s.twist.abs() * 1e3, |s| s.uncracked[1].abs() * 1e3, "mrad")));
        facts.push((
            "Stiffness",
            format!(
                "down to {} of the uncracked G J {}",
                shown(softest.stiffness / softest.uncracked[2]),
                at(softest.x)
            ),
        ));
    }
    facts.extend(result.nearest_to_failure().map(|peak| {
        let station = peak.station;
        (
            "Strength",
            format!(
                "the torque is {} of its mean estimate {}",
                shown_ratio(station.utilisation().unwrap_or(0.0)),
                at(station.x)
            ),
        )
    }));
    let shown_arrangement = result.peak(|s| s.twist.abs()).arrangement;
    Part {
        heading: heading(),
        summary: vec![Block::facts(facts)],
        tables: Box::new(move || {
            let extremes =
                case.response.is_envelope().then(|| (stem("-envelope"), envelope(case, result)));
            [(stem(""), table(result, shown_arrangement))].into_iter().chain(extremes).collect()
        }),
        figures: Box::new(move || {
            vec![(stem(""), figure(case, heading(), result, shown_arrangement))]
        }),
    }
}

fn table(result: &TwistResponse, arrangement: usize) -> Table {
    let columns = [
        "x_m",
        "torque_knm",
        "twist_rad",
        "stiffness_knm2",
        "uncracked_torque_knm",
        "uncracked_twist_rad",
        "uncracked_stiffness_knm2",
        "crack_depth_mm",
        "crack_spacing_mm",
        "ultimate_torque_knm",
    ];
    let is_carried = result.is_carried();
    let line = |s: &TwistStation| {
        let ([torque, twist, stiffness], carried) =
            (s.uncracked, |value: f64| is_carried.then_some(value));
        row![
            s.x,
            s.torque / 1e3,
            carried(s.twist),
            carried(s.stiffness / 1e3),
            torque / 1e3,
            carried(twist),
            stiffness / 1e3,
            s.crack_depth * 1e3,
            s.crack_spacing.map(|own| own * 1e3),
            s.strength.map(|own| own / 1e3)
        ]
    };
    Table::new(&columns, result.stations[arrangement].iter().map(line))
}

fn envelope(case: Case, result: &TwistResponse) -> Table {
    let is_carried = result.is_carried();
    let line = |position: Position| {
        let ([least, greatest], twists) =
            (result.range(position, |s| s.torque / 1e3), result.range(position, |s| s.twist));
        row![
            position.x,
            least,
            greatest,
            is_carried.then_some(twists[0]),
            is_carried.then_some(twists[1])
        ]
    };
    let positions = case.response.envelope().iter().map(|point| point.at);
    Table::new(
        &["x_m", "min_torque_knm", "max_torque_knm", "min_twist_rad", "max_twist_rad"],
        positions.map(line),
    )
}

fn figure(case: Case, title: String, result: &TwistResponse, arrangement: usize) -> Figure {
    let (ends, is_envelope) = (&case.member.model.layout.ends, case.response.is_envelope());
    let points = |value: Value| {
        result.stations[arrangement].iter().map(|s| [s.x, value(s)]).collect::<Vec<_>>()
    };
    // `signs` picks the extremes that are marked and, over several arrangements, drawn.
    let panel = |label: &str, value: Value, uncracked: Option<Value>, signs: &[f64]| {
        let named = |name: &'static str| if label.starts_with("Torque, ") { name } else { "" };
        let mut panel = Panel::new("", label);
        panel.area(points(value), Colour::BLUE);
        panel.line(points(value), Stroke::solid(Colour::BLUE), named("cracked by bending"));
        uncracked.into_iter().for_each(|own| {
            panel.line(points(own), Stroke::dashed(Colour::ORANGE), named("uncracked"))
        });
        for &sign in signs {
            if is_envelope {
                let extreme =
                    |at: Position| [at.x, result.range(at, value)[usize::from(sign > 0.0)]];
                let line: Vec<_> =
                    case.response.envelope().iter().map(|point| extreme(point.at)).collect();
                mark_peaks(&mut panel, &line, ends, &[sign], Colour::INK);
                panel.line(line, Stroke::thin(Colour::INK), named("envelope"));
            } else {
                mark_peaks(&mut panel, &points(value), ends, &[sign], Colour::BLUE);
            }
        }
        (panel, 320.0)
    };
    let mut panels = vec![panel(
        "Torque, kN m",
        |s| s.torque / 1e3,
        Some(|s| s.uncracked[0] / 1e3),
        &[-1.0, 1.0],
    )];
    if result.is_carried() {
        panels.push(panel(
            "Twist, mrad",
            |s| s.twist * 1e3,
            Some(|s| s.uncracked[1] * 1e3),
            &[-1.0, 1.0],
        ));
        panels.push(panel(
            "G J, MN m²",
            |s| s.stiffness / 1e6,
            Some(|s| s.uncracked[2] / 1e6),
            &[-1.0],
        ));
    }
    panels.push(panel("Crack depth, mm", |s| s.crack_depth * 1e3, None, &[1.0]));
    if result.utilisation().is_some() {
        let (mut last, height) =
            panel("Torque / estimate", |s| s.utilisation().unwrap_or(0.0), None, &[1.0]);
        for (level, colour, name) in [
            (0.5, Colour::ORANGE, "spiral cracks begin"),
            (1.0, Colour::RED, "mean estimate of the strength"),
        ] {
            last.line(
                [0.0, case.member.model.layout.length()].map(|x| [x, level]),
                Stroke::dashed(colour),
                name,
            );
        }
        panels.push((last, height));
    }
    let subtitle = match is_envelope {
        true => {
            format!(
                "The largest twist, with {}",
                crate::report::words::labels::placement(
                    &case.response.arrangements[arrangement].placement
                )
            )
        }
        false => String::new(),
    };
    along(&case.member.model.layout, title, subtitle, panels)
}
