//! The figures of a cracked length in torsion.

use crate::analysis::torsion::TorsionResponse;
use crate::box_girder::torsion::{MovedPoint, Picture};
use crate::model::TorsionModel;
use crate::report::numbers::shown;
use crate::report::plot::{Colour, Figure, Panel, Stroke, round_factor};
use crate::results::{TorsionDepthRow, TorsionEdgeRow, TorsionSummary, TorsionTables};
use crate::section::{Point, bounds};

/// The largest displacement is drawn as about this share of the section's smaller side.
const DRAWN_DISTORTION: f64 = 0.15;

/// Each figure that has something to show, after the stem of its file's name.
pub(super) fn all(
    title: &str,
    model: &TorsionModel,
    response: &TorsionResponse,
) -> Vec<(String, Figure)> {
    let summary = TorsionSummary::new(model, response);
    let tables = TorsionTables::new(model, response);
    let mut figures = Vec::new();
    for (stem, figure) in [
        ("torsion", twist(title, model.torque, &summary, response)),
        ("torsion-edge", edge(title, &tables.edge)),
        ("torsion-section", distorted(title, &response.picture)),
        ("torsion-depth", by_depth(title, &summary, &tables.depth)),
    ] {
        figures.extend(figure.map(|figure| (stem.into(), figure)));
    }
    figures
}

fn twist(
    title: &str,
    torque: f64,
    summary: &TorsionSummary,
    response: &TorsionResponse,
) -> Option<Figure> {
    let last = response.curve.last()?;
    let plotted = |torque: f64, rate: f64| [rate * 1e3, torque / 1e3];
    let mut panel = Panel::new("Twist, mrad/m", "Torque, kN m");
    let uncracked_end = plotted(last.torque, last.torque / response.uncracked_stiffness);
    panel.line([[0.0; 2], uncracked_end], Stroke::dashed(Colour::ORANGE), "uncracked");
    let name = if summary.crack_depth_mm? > 0.0 { "with normal cracks" } else { "" };
    let curve = response.curve.iter().map(|point| plotted(point.torque, point.rate));
    panel.line(curve, Stroke::solid(Colour::BLUE), name);

    let is_at_end = |ultimate: f64| (ultimate - last.torque).abs() <= 1e-9 * last.torque;
    if response.strength.ultimate().is_some_and(is_at_end) {
        let label = format!("mean strength estimate {} kN m", shown(last.torque / 1e3));
        panel.note(plotted(last.torque, last.rate), label, Colour::RED);
    }
    if let Some(rate) = summary.twist_rad_per_m {
        let [mrad_per_m, knm] = plotted(torque.abs(), rate.abs());
        let label = format!("{} kN m, {} mrad/m", shown(knm), shown(mrad_per_m));
        panel.note([mrad_per_m, knm], label, Colour::BLUE);
    }
    Some(Figure::single(title, "Torque against twist, as magnitudes", panel))
}

fn edge(title: &str, rows: &[TorsionEdgeRow]) -> Option<Figure> {
    let tearing = diagram(
        Panel::new("", "Tearing force, kN/m"),
        rows.iter().map(|row| [row.x_mm, row.tearing_force_kn_per_m]).collect(),
    )?;
    let moment = diagram(
        Panel::new("From a crack to the middle of the block, mm", "Moment, kN m/m"),
        rows.iter().map(|row| [row.x_mm, row.transverse_moment_knm_per_m]).collect(),
    )?;
    let subtitle =
        "Where the right web meets the ligament. Values near the crack depend on the method.";
    Some(Figure {
        title: title.into(),
        subtitle: subtitle.into(),
        panels: vec![(tearing, 420.0), (moment, 460.0)],
    })
}

/// Fills a panel with a shaded diagram whose peak is labelled. `None` if there are no points.
fn diagram(mut panel: Panel, points: Vec<[f64; 2]>) -> Option<Panel> {
    let &[x, peak] = points.iter().max_by(|[_, a], [_, b]| a.abs().total_cmp(&b.abs()))?;
    panel.area(points.clone(), Colour::BLUE);
    panel.line(points, Stroke::solid(Colour::BLUE), "");
    panel.note([x, peak], shown(peak), Colour::BLUE);
    Some(panel)
}

fn distorted(title: &str, picture: &Picture) -> Option<Figure> {
    let points = || picture.lines.iter().flatten();
    let largest = points().map(MovedPoint::distance).fold(0.0, f64::max);
    if largest == 0.0 {
        return None;
    }
    let positions: Vec<Point> = points().map(|point| point.position).collect();
    let [[left, bottom], [right, top]] = bounds(&positions);
    let scale = round_factor(DRAWN_DISTORTION * (right - left).min(top - bottom) / largest);

    let mut panel = Panel::new("y, mm", "z, mm").equal_scales();
    for (factor, stroke, name) in [
        (0.0, Stroke::thin(Colour::GREY), "in the middle of the block"),
        (scale, Stroke::solid(Colour::BLUE), "at a crack"),
    ] {
        for line in &picture.lines {
            panel.line(line.iter().map(|point| displaced(point, factor)), stroke, name);
        }
    }
    let furthest = points().find(|point| point.distance() >= largest)?;
    panel.note(displaced(furthest, scale), format!("{} mm", shown(largest * 1e3)), Colour::BLUE);
    let subtitle = format!("The distorted section, with displacements {scale} times their size");
    Some(Figure::single(title, subtitle, panel))
}

/// Where a point is drawn, in mm, with its displacement magnified by a factor.
fn displaced(point: &MovedPoint, factor: f64) -> [f64; 2] {
    [0, 1].map(|axis| (point.position[axis] + factor * point.displacement[axis]) * 1e3)
}

fn by_depth(title: &str, summary: &TorsionSummary, rows: &[TorsionDepthRow]) -> Option<Figure> {
    let depth = summary.crack_depth_mm?;
    let ratio = summary.stiffness_ratio?;
    let plotted = |row: &TorsionDepthRow| [row.crack_depth_mm, row.stiffness_ratio];
    let mut panel = Panel::new("Crack depth, mm", "GJ uncracked / GJ cracked");
    panel.line([[0.0, 1.0], plotted(rows.first()?)], Stroke::dashed(Colour::GREY), "");
    panel.line(rows.iter().map(plotted), Stroke::solid(Colour::BLUE), "on a rough mesh");
    panel.note([depth, ratio], format!("this crack: {}", shown(ratio)), Colour::RED);
    let subtitle = "Stiffness ratio against crack depth, at the same torque and spacing";
    Some(Figure::single(title, subtitle, panel))
}
