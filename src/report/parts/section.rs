//! A section: its drawing and its moment-curvature tables.

use super::{Block, Part};
use crate::analysis::section::SectionResponse;
use crate::analysis::section::StateResponse;
use crate::basics::trim;
use crate::model::{Reinforced, SectionKind, SectionModel, State};
use crate::report::plot::{Anchor, Colour, Figure, Panel, Stroke};
use crate::report::table::{Table, row, shown};
use crate::report::words::labels::bending_name;
use crate::report::words::labels::governs_name;
use crate::section::{Bending, Point, Ring, Shape};

pub(super) fn part<'a>(model: &'a SectionModel, result: &'a SectionResponse) -> Part<'a> {
    let name = &model.name;
    let description = match &model.kind {
        SectionKind::Reinforced(section) => describe(section),
        SectionKind::Elastic(stiffness) => format!("elastic, EI = {} kN m²", trim(stiffness / 1e3)),
        SectionKind::Tables(_) => "given by its moment-curvature curve".into(),
    };
    // A given curve is the same in every state.
    let states = if model.reinforced().is_some() { &State::ALL[..] } else { &State::ALL[..1] };
    let has_tables = !matches!(model.kind, SectionKind::Elastic(_));
    Part {
        heading: format!("Section {name}: {description}"),
        summary: Vec::from_iter(has_tables.then(|| Block::Table(moments(result, states)))),
        tables: Box::new(move || {
            Vec::from_iter(has_tables.then(|| (format!("section-{name}"), rows(result))))
        }),
        figures: Box::new(move || {
            let drawing = model
                .reinforced()
                .map(|section| (format!("section-{name}-shape"), drawing(name, section)));
            let curves =
                has_tables.then(|| (format!("section-{name}"), curves(name, result, states)));
            drawing.into_iter().chain(curves).collect()
        }),
    }
}

fn describe(section: &Reinforced) -> String {
    let [low, high] = section.shape.bounds();
    let [width, height] = [0, 1].map(|axis| trim((high[axis] - low[axis]) * 1e3));
    format!("{} {width} × {height} mm, concrete {}", section.shape_name, section.concrete.name)
}

fn moments(result: &SectionResponse, states: &[State]) -> Table {
    let mut rows = Vec::new();
    for &state in states {
        for bending in Bending::BOTH {
            let table = result.in_state(state).table(bending);
            let moment = |row: Option<[f64; 2]>| row.map(|row| row[1] / 1e3);
            rows.push(row![
                format!(
                    "{} {}",
                    if states.len() > 1 { state.name() } else { "" },
                    bending_name(bending)
                )
                .trim(),
                moment(table.and_then(|table| table.cracking)),
                moment(table.and_then(|table| table.yielding)),
                moment(table.map(|table| table.limit())),
                table.map_or("no capacity", |table| governs_name(table.governs)),
            ]);
        }
    }
    Table::new(&["Moments, kN m", "cracking", "yield", "ultimate", "governs"], rows)
}

/// Signed curvature and moment in kN m from the hogging limit to the sagging one, with events.
fn signed_rows(state: &StateResponse) -> Vec<([f64; 2], &'static str)> {
    let mut rows = Vec::new();
    for (side, sign) in [(1, -1.0), (0, 1.0)] {
        let Some(table) = state.table(Bending::of(sign)) else { continue };
        let event = |row: [f64; 2]| {
            let events = [
                (Some(table.limit()), "limit"),
                (table.cracking, "cracking"),
                (table.yielding, "yield"),
            ];
            let is_here =
                |point: [f64; 2]| (point[0] - row[0]).abs() <= 1e-8 * table.limit()[0].abs();
            events
                .into_iter()
                .find(|(point, _)| point.is_some_and(is_here))
                .map_or("", |(_, name)| name)
        };
        rows.extend(
            table.rows().iter().map(|&row| ([sign * row[0], sign * row[1] / 1e3], event(row))),
        );
        if side == 1 {
            rows.reverse();
        }
    }
    rows.dedup_by_key(|row| row.0);
    rows
}

fn rows(result: &SectionResponse) -> Table {
    let in_state = |state: State| {
        let rows = signed_rows(result.in_state(state)).into_iter();
        rows.map(move |([curvature, moment], event)| row![state.name(), curvature, moment, event])
    };
    Table::new(
        &["state", "curvature_per_m", "moment_knm", "event"],
        State::ALL.into_iter().flat_map(in_state),
    )
}

fn curves(name: &str, result: &SectionResponse, states: &[State]) -> Figure {
    let mut panel = Panel::new("Curvature, 1/m (sagging positive)", "Moment, kN m");
    for (&state, colour) in states.iter().zip([Colour::BLUE, Colour::RED]) {
        let rows = signed_rows(result.in_state(state));
        let label = if states.len() > 1 { state.name() } else { "" };
        panel.line(rows.iter().map(|row| row.0), Stroke::solid(colour), label);
        for (point, event) in rows.into_iter().filter(|row| !row.1.is_empty()) {
            panel.note(point, format!("{event} {}", shown(point[1])), colour);
        }
    }
    Figure::single(format!("Section {name}: moment against curvature"), String::new(), panel)
}

pub(super) fn millimetres(point: Point) -> [f64; 2] {
    point.map(|value| value * 1e3)
}

/// The concrete, to scale and in mm.
pub(super) fn outline(shape: &Shape) -> Panel {
    let mut panel = Panel::new("y, mm", "z, mm").equal_scales();
    for (ring, sign) in shape.rings() {
        let corners: Vec<_> = ring.corners().into_iter().map(millimetres).collect();
        panel.fill(corners.clone(), if sign > 0.0 { Colour::CONCRETE } else { Colour::WHITE });
        panel.line(corners.iter().chain(&corners[..1]).copied(), Stroke::thin(Colour::INK), "");
    }
    panel
}

fn drawing(name: &str, section: &Reinforced) -> Figure {
    let mut panel = outline(&section.shape);
    let mut kinds: Vec<&str> = Vec::new();
    for piece in section.pieces.iter().filter(|piece| piece.label != section.concrete.name) {
        kinds.extend((!kinds.contains(&piece.label.as_str())).then_some(piece.label.as_str()));
        let colour = [Colour::ORANGE, Colour::BLUE, Colour::GREEN, Colour::RED]
            [kinds.iter().position(|&own| own == piece.label).unwrap_or(0) % 4];
        panel.fill(keyholed(&piece.shape), colour.with_opacity(0.45));
        panel.legend(&piece.label, Stroke::solid(colour));
    }
    let ([low, high], gross) = (section.shape.bounds().map(millimetres), &section.service);
    let level = gross.centroid * 1e3;
    panel.line(
        [[low[0], level], [high[0], level]],
        Stroke::dashed(Colour::GREY),
        "centroid of the concrete",
    );
    for row in &section.bars {
        let (count, area) = (row.centres.len(), shown(row.area * 1e6));
        let equivalent = (row.area / count as f64 / std::f64::consts::PI).sqrt();
        for &centre in &row.centres {
            match row.diameter {
                Some(diameter) => panel.disc(millimetres(centre), diameter * 500.0, Colour::INK),
                // A row given by its area is drawn as a band of that area.
                None => {
                    let band = section
                        .shape
                        .chords(centre[1])
                        .into_iter()
                        .find(|[a, b]| (*a..=*b).contains(&centre[0]));
                    let width = band.map_or(equivalent, |[a, b]| 0.8 * (b - a));
                    let thickness = (row.area / count as f64 / width).max(gross.height() / 300.0);
                    let corners =
                        Ring::stack(centre[1] - thickness / 2.0, &[[width, thickness]]).corners();
                    panel.fill(
                        corners.into_iter().map(|[y, z]| millimetres([centre[0] + y, z])).collect(),
                        Colour::INK,
                    );
                }
            }
        }
        let bars = row
            .diameter
            .map_or(String::new(), |diameter| format!("{count} Ø{} = ", trim(diameter * 1e3)));
        let text = format!("  {bars}{area} mm², {}", row.steel.name);
        panel.text([high[0], row.centres[0][1] * 1e3], text, Anchor::Left, Colour::INK);
    }
    panel.reserve_right(400.0);
    let properties = format!(
        "Gross concrete: area {} mm², second moment {} mm⁴",
        shown(gross.area() * 1e6),
        shown(gross.inertia() * 1e12)
    );
    Figure::single(format!("Section {name}: {}", describe(section)), properties, panel)
}

/// One line round the outline and back round each hole, in mm, which fills as the shape does.
fn keyholed(shape: &Shape) -> Vec<Point> {
    let mut line = shape.outline.corners();
    line.push(line[0]);
    for corners in shape.holes.iter().map(Ring::corners) {
        line.extend(corners[..1].iter().chain(corners.iter().rev()).chain(&[line[0]]));
    }
    line.into_iter().map(millimetres).collect()
}

/// The cracking moment by each method, if the model asks for that.
pub(super) fn cracking_part<'a>(
    model: &'a SectionModel,
    result: &'a SectionResponse,
) -> Option<Part<'a>> {
    let (methods, stem) = (&result.cracking, format!("section-{}-cracking", model.name));
    let rows = move || {
        methods.iter().map(|own| {
            row![own.method, own.moments[0].map(|m| m / 1e3), own.moments[1].map(|m| m / 1e3)]
        })
    };
    let heading = format!("Section {}: cracking moment by each method", model.name);
    let (title, file) = (heading.clone(), stem.clone());
    let figure = move || {
        let mut panel = Panel::sketch([-(methods.len() as f64), 0.6]);
        let longest = methods.iter().flat_map(|own| own.moments).flatten().fold(1.0, f64::max);
        for (index, own) in methods.iter().enumerate() {
            panel.text([-0.3, -(index as f64) - 0.2], own.method.into(), Anchor::Left, Colour::INK);
            for ((moment, bending), (top, colour)) in own
                .moments
                .iter()
                .zip(Bending::BOTH)
                .zip([(0.2, Colour::BLUE), (-0.2, Colour::ORANGE)])
            {
                let Some(moment) = moment else { continue };
                let (length, top) = (moment / longest, top - index as f64);
                panel.fill(
                    vec![[0.0, top], [length, top], [length, top - 0.36], [0.0, top - 0.36]],
                    colour,
                );
                panel.text(
                    [length + 0.01, top - 0.18],
                    format!("{} kN m", shown(moment / 1e3)),
                    Anchor::Left,
                    colour,
                );
                panel.legend(bending_name(bending), Stroke::solid(colour));
            }
        }
        panel.x_range = Some([-0.3, 1.2]);
        vec![(
            file.clone(),
            Figure {
                title: title.clone(),
                subtitle: String::new(),
                panels: vec![(panel, 100.0 * methods.len() as f64)],
            },
        )]
    };
    (!methods.is_empty()).then(|| Part {
        heading,
        summary: vec![Block::Table(Table::new(&["Moments, kN m", "sagging", "hogging"], rows()))],
        tables: Box::new(move || {
            vec![(stem.clone(), Table::new(&["method", "sagging_knm", "hogging_knm"], rows()))]
        }),
        figures: Box::new(figure),
    })
}
