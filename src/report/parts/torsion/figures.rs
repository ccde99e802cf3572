//! The figures of a cracked length in torsion.

use crate::analysis::torsion::TorsionResponse;
use crate::box_girder::torsion::{MovedPoint, Picture};
use crate::model::TorsionModel;
use crate::report::numbers::shown;
use crate::report::parts::PartFile;
use crate::report::parts::section::to_scale;
use crate::report::plot::{Colour, Figure, Panel, Stroke, round_factor};
use crate::report::wording::{Wording, say};
use crate::results::{TorsionDepthRow, TorsionEdgeRow, TorsionSummary, TorsionTables};
use crate::section::{Point, bounds};

/// The largest displacement is drawn as about this share of the section's smaller side.
const DRAWN_DISTORTION: f64 = 0.15;

/// Each figure that has something to show.
pub(super) fn all(
    title: &Wording,
    model: &TorsionModel,
    response: &TorsionResponse,
) -> Vec<PartFile<Figure>> {
    let summary = TorsionSummary::new(model, response);
    let tables = TorsionTables::new(response);
    let mut figures = Vec::new();
    for (stem, figure) in [
        ("torsion", twist(title, model.torque, &summary, response)),
        ("torsion-edge", edge(title, &tables.edge)),
        ("torsion-section", distorted(title, &response.picture)),
        ("torsion-depth", by_depth(title, &summary, &tables.depth)),
    ] {
        figures.extend(figure.map(|figure| PartFile::new(stem, figure)));
    }
    figures
}

fn twist(
    title: &Wording,
    torque: f64,
    summary: &TorsionSummary,
    response: &TorsionResponse,
) -> Option<Figure> {
    let last = response.curve.last()?;
    let plotted = |torque: f64, rate: f64| [rate * 1e3, torque / 1e3];
    let mut panel = Panel::new(
        say!("Twist, mrad/m", "Относительный угол закручивания, мрад/м"),
        say!("Torque, kN m", "Крутящий момент, кН·м"),
    );
    let uncracked_end = plotted(last.torque, last.torque / response.uncracked_stiffness);
    panel.line(
        [[0.0; 2], uncracked_end],
        Stroke::dashed(Colour::ORANGE),
        say!("uncracked", "без трещин, упруго"),
    );
    let name = if summary.crack_depth_mm? > 0.0 {
        say!("with normal cracks", "с нормальными трещинами")
    } else {
        say!("as analysed, without cracks", "по расчёту, трещин нет")
    };
    let curve = response.curve.iter().map(|point| plotted(point.torque, point.rate));
    panel.line(curve, Stroke::solid(Colour::BLUE), name);

    let is_at_end = |ultimate: f64| (ultimate - last.torque).abs() <= 1e-9 * last.torque;
    if response.strength.ultimate().is_some_and(is_at_end) {
        let label = say!(
            "mean strength estimate {torque} kN m",
            "средняя оценка прочности {torque} кН·м",
            torque = shown(last.torque / 1e3)
        );
        panel.note(plotted(last.torque, last.rate), label, Colour::RED);
    }
    if let Some(rate) = summary.twist_rad_per_m {
        let [mrad_per_m, knm] = plotted(torque.abs(), rate.abs());
        let label = say!(
            "{torque} kN m, {rate} mrad/m",
            "{torque} кН·м; {rate} мрад/м",
            torque = shown(knm),
            rate = shown(mrad_per_m)
        );
        panel.note([mrad_per_m, knm], label, Colour::BLUE);
    }
    let subtitle = say!(
        "Torque against twist, as magnitudes",
        "Крутящий момент и угол закручивания, по абсолютной величине"
    );
    Some(Figure::single(title.clone(), subtitle, panel))
}

fn edge(title: &Wording, rows: &[TorsionEdgeRow]) -> Option<Figure> {
    let tearing = diagram(
        Panel::new(Wording::default(), say!("Tearing force, kN/m", "Усилие отрыва, кН/м")),
        say!("tearing force", "погонное усилие отрыва"),
        rows.iter().map(|row| [row.x_mm, row.tearing_force_kn_per_m]).collect(),
    )?;
    let moment = diagram(
        Panel::new(
            say!("From a crack to the middle of the block, mm", "От трещины до середины блока, мм"),
            say!("Moment, kN m/m", "Момент, кН·м/м"),
        ),
        say!("transverse moment", "поперечный изгибающий момент"),
        rows.iter().map(|row| [row.x_mm, row.transverse_moment_knm_per_m]).collect(),
    )?;
    let subtitle = say!(
        "Where the right web meets the ligament. Values near the crack depend on the method.",
        "По стыку правой стенки со сжатой зоной. Значения у трещины зависят от метода."
    );
    Some(Figure {
        title: title.clone(),
        subtitle,
        panels: vec![tearing.with_height(420.0), moment.with_height(460.0)],
    })
}

/// Fills a panel with a shaded diagram whose peak is labelled. `None` if there are no points.
fn diagram(mut panel: Panel, name: Wording, points: Vec<[f64; 2]>) -> Option<Panel> {
    let &[x, peak] = points.iter().max_by(|[_, a], [_, b]| a.abs().total_cmp(&b.abs()))?;
    panel.area(points.clone(), Colour::BLUE);
    panel.line(points, Stroke::solid(Colour::BLUE), name);
    panel.note([x, peak], shown(peak), Colour::BLUE);
    Some(panel)
}

fn distorted(title: &Wording, picture: &Picture) -> Option<Figure> {
    let points = || picture.lines.iter().flatten();
    let largest = points().map(MovedPoint::distance).fold(0.0, f64::max);
    if largest == 0.0 {
        return None;
    }
    let positions: Vec<Point> = points().map(|point| point.position).collect();
    let [[left, bottom], [right, top]] = bounds(&positions);
    let scale = round_factor(DRAWN_DISTORTION * (right - left).min(top - bottom) / largest);

    let mut panel = to_scale();
    for (factor, stroke, name) in [
        (0.0, Stroke::thin(Colour::GREY), say!("in the middle of the block", "в середине блока")),
        (scale, Stroke::solid(Colour::BLUE), say!("at a crack", "у трещины")),
    ] {
        for line in &picture.lines {
            panel.line(line.iter().map(|point| displaced(point, factor)), stroke, name.clone());
        }
    }
    let furthest = points().find(|point| point.distance() >= largest)?;
    let label = say!("{distance} mm", "{distance} мм", distance = shown(largest * 1e3));
    panel.note(displaced(furthest, scale), label, Colour::BLUE);
    let subtitle = say!(
        "The distorted section, with displacements {scale} times their size",
        "Деформированное сечение, масштаб перемещений {scale}:1",
        scale
    );
    Some(Figure::single(title.clone(), subtitle, panel))
}

/// Where a point is drawn, in mm, with its displacement magnified by a factor.
fn displaced(point: &MovedPoint, factor: f64) -> [f64; 2] {
    [0, 1].map(|axis| (point.position[axis] + factor * point.displacement[axis]) * 1e3)
}

fn by_depth(title: &Wording, summary: &TorsionSummary, rows: &[TorsionDepthRow]) -> Option<Figure> {
    let depth = summary.crack_depth_mm?;
    let ratio = summary.stiffness_ratio?;
    let plotted = |row: &TorsionDepthRow| [row.crack_depth_mm, row.stiffness_ratio];
    let mut panel = Panel::new(
        say!("Crack depth, mm", "Высота трещины, мм"),
        say!("GJ uncracked / GJ cracked", "GJ без трещин / GJ с трещинами"),
    );
    let joining = say!("joined to 1 at no crack", "интерполяция к 1 при отсутствии трещины");
    panel.line([[0.0, 1.0], plotted(rows.first()?)], Stroke::dashed(Colour::GREY), joining);
    panel.line(
        rows.iter().map(plotted),
        Stroke::solid(Colour::BLUE),
        say!("on a rough mesh", "на грубой сетке"),
    );
    let label = say!("this crack: {ratio}", "данная трещина: {ratio}", ratio = shown(ratio));
    panel.note([depth, ratio], label, Colour::RED);
    let subtitle = say!(
        "Stiffness ratio against crack depth, at the same torque and spacing",
        "Отношение жёсткостей в зависимости от высоты трещины при тех же моменте и шаге трещин"
    );
    Some(Figure::single(title.clone(), subtitle, panel))
}
