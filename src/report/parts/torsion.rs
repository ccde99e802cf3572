//! The torsion of a cracked length.

use super::section::millimetres;
use super::{Block, Part};
use crate::analysis::torsion::TorsionResponse;
use crate::basics::trim;
use crate::model::TorsionModel;
use crate::report::plot::round_factor;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::{Table, row, shown};
use crate::section::{Bending, bounds};

pub(super) fn part<'a>(model: &'a TorsionModel, result: &'a TorsionResponse) -> Part<'a> {
    let title = format!("Torsion of {} kN m, by {}", trim(model.torque / 1e3), model.method.name());
    let verdict = match (&result.state, result.crack) {
        (Some(_), _) => "",
        (None, Some(_)) => ": BEYOND THE ESTIMATED STRENGTH",
        (None, None) => ": the moment is BEYOND THE SECTION'S LIMIT",
    };
    Part {
        heading: format!("{title}{verdict}"),
        summary: vec![Block::facts(facts(model, result))],
        tables: Box::new(move || tables(result)),
        figures: Box::new(move || {
            let figures = [
                ("torsion", twist(model, result)),
                ("torsion-edge", edge(result)),
                ("torsion-section", distorted(result)),
                ("torsion-depth", by_depth(result)),
            ];
            let titled = |(stem, figure): (&str, Option<Figure>)| {
                Some((stem.into(), Figure { title: title.clone(), ..figure? }))
            };
            figures.into_iter().filter_map(titled).collect()
        }),
    }
}

fn facts(model: &TorsionModel, result: &TorsionResponse) -> Vec<(&'static str, String)> {
    let (kilo, mut facts) = (|value: f64| shown(value / 1e3), Vec::new());
    let cracked = result.crack.filter(|crack| crack.depth > 0.0);
    facts.extend(result.crack.map(|crack| {
        let face = if crack.bending == Bending::Sagging { "soffit" } else { "top" };
        let spaced = |spacing: f64| {
            format!(
                "{} mm deep from the {face}, every {} mm",
                shown(crack.depth * 1e3),
                shown(spacing * 1e3)
            )
        };
        ("Cracks", cracked.and(crack.spacing).map_or("none".into(), spaced))
    }));
    facts.push(("GJ uncracked", format!("{} kN m²", kilo(result.uncracked_stiffness))));
    if let Some(state) = &result.state {
        if cracked.is_some() {
            let ratio = state.stiffness_ratio;
            facts.push((
                "GJ cracked",
                format!(
                    "{} kN m², which is {} times less",
                    kilo(result.uncracked_stiffness / ratio),
                    shown(ratio)
                ),
            ));
            facts.push((
                "Dowel force",
                format!(
                    "{} kN at most; bars in the crack: {}",
                    kilo(state.largest_dowel_force()),
                    state.dowels.len()
                ),
            ));
            facts.push((
                "Ligament",
                format!("takes {:.1} % of the torque", 100.0 * state.ligament_share),
            ));
        }
        let per_spacing = state
            .twist
            .map(|twist| format!(", {} mrad over one spacing", shown(twist * 1e3)))
            .unwrap_or_default();
        facts.push((
            "Twist",
            format!(
                "{} mrad/m{per_spacing}",
                shown(1e3 * model.torque * state.stiffness_ratio / result.uncracked_stiffness)
            ),
        ));
    }
    let strength = &result.strength;
    if let Some(ultimate) = strength.ultimate() {
        let parts = [("flange shear", strength.flange_shear), ("Bredt", strength.bredt)];
        let parts: Vec<String> = parts
            .into_iter()
            .filter_map(|(name, value)| Some(format!("{name} {}", kilo(value?))))
            .collect();
        facts.push((
            "Ultimate torque",
            format!(
                "{} kN m: a mean estimate, not a design resistance ({})",
                kilo(ultimate),
                parts.join("; ")
            ),
        ));
    }
    facts.extend(strength.ligament_bound.map(|bound| {
        (
            "Ligament alone",
            format!("cracks at {} kN m as a free prism, a lower bound only", kilo(bound)),
        )
    }));
    facts.extend(strength.tearing.map(|ratio| {
        (
            "Tearing",
            format!(
                "utilisation {} by the published check, which is up to 31 % unsafe",
                shown(ratio)
            ),
        )
    }));
    facts
}

fn tables(result: &TorsionResponse) -> Vec<(String, Table)> {
    let spacing = result.crack.and_then(|crack| crack.spacing);
    let curve = result.curve.iter().map(|&[torque, rate]| {
        row![torque / 1e3, spacing.map(|spacing| rate * spacing), rate, torque / rate / 1e3]
    });
    let dowels = result.state.iter().flat_map(|state| &state.dowels);
    let dowels = dowels.map(|(dowel, [y, z])| {
        row![
            dowel.position[0] * 1e3,
            dowel.position[1] * 1e3,
            dowel.diameter * 1e3,
            y / 1e3,
            z / 1e3
        ]
    });
    let edge = result
        .picture
        .edge_forces
        .iter()
        .map(|[x, force, moment]| row![x * 1e3, force / 1e3, moment / 1e3]);
    let tables = [
        (
            "torsion",
            Table::new(&["torque_knm", "twist_rad", "twist_rad_per_m", "stiffness_knm2"], curve),
        ),
        (
            "torsion-dowels",
            Table::new(
                &["y_mm", "z_mm", "diameter_mm", "lateral_force_kn", "vertical_force_kn"],
                dowels,
            ),
        ),
        (
            "torsion-edge",
            Table::new(&["x_mm", "tearing_force_kn_per_m", "transverse_moment_knm_per_m"], edge),
        ),
        (
            "torsion-depth",
            Table::new(
                &["crack_depth_mm", "stiffness_ratio"],
                result.ratios.iter().map(|[depth, ratio]| row![depth * 1e3, *ratio]),
            ),
        ),
    ];
    tables
        .into_iter()
        .filter(|(_, table)| !table.rows.is_empty())
        .map(|(stem, table)| (stem.into(), table))
        .collect()
}

fn twist(model: &TorsionModel, result: &TorsionResponse) -> Option<Figure> {
    let (&[last, last_rate], point) =
        (result.curve.last()?, |torque: f64, rate: f64| [rate * 1e3, torque / 1e3]);
    let mut panel = Panel::new("Twist, mrad/m", "Torque, kN m");
    panel.line(
        [[0.0; 2], point(last, last / result.uncracked_stiffness)],
        Stroke::dashed(Colour::ORANGE),
        "uncracked",
    );
    let name = if result.crack?.depth > 0.0 { "with normal cracks" } else { "" };
    panel.line(
        result.curve.iter().map(|&[torque, rate]| point(torque, rate)),
        Stroke::solid(Colour::BLUE),
        name,
    );
    if result.strength.ultimate().is_some_and(|ultimate| (ultimate - last).abs() <= 1e-9 * last) {
        panel.note(
            point(last, last_rate),
            format!("mean strength estimate {} kN m", shown(last / 1e3)),
            Colour::RED,
        );
    }
    if let Some(state) = &result.state {
        let at = point(
            model.torque.abs(),
            model.torque.abs() * state.stiffness_ratio / result.uncracked_stiffness,
        );
        panel.note(at, format!("{} kN m, {} mrad/m", shown(at[1]), shown(at[0])), Colour::BLUE);
    }
    Some(Figure::single(String::new(), "Torque against twist, as magnitudes".into(), panel))
}

fn edge(result: &TorsionResponse) -> Option<Figure> {
    let forces = &result.picture.edge_forces;
    let panel = |column: usize, x_label: &str, y_label: &str| {
        let (mut panel, points) = (
            Panel::new(x_label, y_label),
            forces.iter().map(|row| [row[0] * 1e3, row[column] / 1e3]),
        );
        panel.area(points.clone().collect(), Colour::BLUE);
        panel.line(points.clone(), Stroke::solid(Colour::BLUE), "");
        let peak = points.max_by(|a, b| a[1].abs().total_cmp(&b[1].abs()))?;
        panel.note(peak, shown(peak[1]), Colour::BLUE);
        Some(panel)
    };
    let panels = vec![
        (panel(1, "", "Tearing force, kN/m")?, 420.0),
        (panel(2, "From a crack to the middle of the block, mm", "Moment, kN m/m")?, 460.0),
    ];
    let subtitle =
        "Where the right web meets the ligament. Values near the crack depend on the method."
            .into();
    Some(Figure { title: String::new(), subtitle, panels })
}

fn distorted(result: &TorsionResponse) -> Option<Figure> {
    let lines = &result.picture.lines;
    let points = || lines.iter().flatten();
    let largest = points()
        .map(|[_, [y, z]]| y.hypot(*z))
        .reduce(f64::max)
        .filter(|&largest| largest > 0.0)?;
    let [low, high] = bounds(&points().map(|point| point[0]).collect::<Vec<_>>());
    let scale = round_factor(0.15 * (high[0] - low[0]).min(high[1] - low[1]) / largest);
    let mut panel = Panel::new("y, mm", "z, mm").equal_scales();
    for (factor, stroke, name) in [
        (0.0, Stroke::thin(Colour::GREY), "in the middle of the block"),
        (scale, Stroke::solid(Colour::BLUE), "at a crack"),
    ] {
        for line in lines {
            panel.line(
                line.iter().map(|[at, moved]| {
                    millimetres([0, 1].map(|axis| at[axis] + factor * moved[axis]))
                }),
                stroke,
                name,
            );
        }
    }
    let [at, moved] = points().find(|[_, [y, z]]| y.hypot(*z) >= largest)?;
    panel.note(
        millimetres([0, 1].map(|axis| at[axis] + scale * moved[axis])),
        format!("{} mm", shown(largest * 1e3)),
        Colour::BLUE,
    );
    Some(Figure::single(
        String::new(),
        format!("The distorted section, with displacements {scale} times their size"),
        panel,
    ))
}

fn by_depth(result: &TorsionResponse) -> Option<Figure> {
    let (crack, state, first) = (result.crack?, result.state.as_ref()?, result.ratios.first()?);
    let mut panel = Panel::new("Crack depth, mm", "GJ uncracked / GJ cracked");
    panel.line([[0.0, 1.0], [first[0] * 1e3, first[1]]], Stroke::dashed(Colour::GREY), "");
    panel.line(
        result.ratios.iter().map(|[depth, ratio]| [depth * 1e3, *ratio]),
        Stroke::solid(Colour::BLUE),
        "on a rough mesh",
    );
    panel.note(
        [crack.depth * 1e3, state.stiffness_ratio],
        format!("this crack: {}", shown(state.stiffness_ratio)),
        Colour::RED,
    );
    Some(Figure::single(
        String::new(),
        "Stiffness ratio against crack depth, at the same torque and spacing".into(),
        panel,
    ))
}
