//! A girder of folded plates.

use super::section::millimetres;
use super::{Block, Part};
use crate::analysis::girder::GirderResponse;
use crate::analysis::girder::Peak;
use crate::basics::trim;
use crate::box_girder::girder::{POINTS, PlatePoint, Station};
use crate::model::GirderModel;
use crate::report::plot::round_factor;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::kilo_list;
use crate::report::table::{Table, row, shown};
use crate::report::words::labels::at;
use crate::section::{Point, bounds};

/// Sections are drawn at this many stations at most.
const MOST_DRAWN: usize = 12;

pub(super) fn part<'a>(model: &'a GirderModel, result: &'a GirderResponse) -> Part<'a> {
    let stations = &result.solution.stations;
    Part {
        heading: format!(
            "Girder of {} m, {} plates, {} harmonics",
            trim(model.girder.length),
            model.girder.plates.len(),
            result.solution.harmonics
        ),
        summary: vec![Block::facts(facts(model, result)), Block::Table(by_station(result))],
        tables: Box::new(move || {
            vec![
                ("girder-joints".into(), joints(model, stations)),
                ("girder-plates".into(), plates(model, stations)),
            ]
        }),
        figures: Box::new(move || {
            let drawn = result.shown.iter().take(MOST_DRAWN).map(|&index| &stations[index]);
            let sections = drawn.map(|station| {
                (format!("girder-at-{}", trim(station.x)), cross_section(model, station))
            });
            std::iter::once(("girder".into(), along(model, stations))).chain(sections).collect()
        }),
    }
}

fn plate_name(model: &GirderModel, plate: usize) -> [&str; 2] {
    model.girder.plates[plate].joints.map(|joint| model.joint_names[joint].as_str())
}

fn facts(model: &GirderModel, result: &GirderResponse) -> Vec<(&'static str, String)> {
    let (peaks, [bearings, diaphragms]) = (result.peaks(), result.reactions(model));
    let placed = |peak: Peak, scale: f64, unit: &str| {
        let [from, to] = plate_name(model, peak.plate);
        format!(
            "{} {unit} {}, in the plate from {from} to {to}",
            shown(peak.value * scale),
            at(result.solution.stations[peak.station].x)
        )
    };
    let mut facts = vec![
        ("Deflection", placed(peaks.deflection, 1e3, "mm")),
        ("Tension", placed(peaks.tension, 1e-6, "MPa")),
        ("Compression", placed(peaks.compression, 1e-6, "MPa")),
        ("Shear flow", placed(peaks.shear_flow, 1e-3, "kN/m")),
        ("Transverse moment", placed(peaks.transverse_moment, 1e-3, "kN m/m")),
    ];
    let reactions = [
        ("End reactions", result.solution.end_reactions.to_vec()),
        ("Bearings", bearings),
        ("Pier diaphragms", diaphragms),
    ];
    facts.extend(
        reactions
            .into_iter()
            .filter(|own| !own.1.is_empty())
            .map(|(name, values)| (name, format!("{} kN", kilo_list(&values)))),
    );
    facts
}

fn by_station(result: &GirderResponse) -> Table {
    let line = |&index: &usize| {
        let station = &result.solution.stations[index];
        let range = |value: fn(&PlatePoint) -> f64, pick: fn(f64, f64) -> f64| {
            station.points().map(value).reduce(pick)
        };
        let (least, greatest) =
            (range(|p| p.stress / 1e6, f64::min), range(|p| p.stress / 1e6, f64::max));
        row![
            station.x,
            range(|p| -p.displacement[1] * 1e3, f64::max),
            least,
            greatest,
            result.stress_ratio(station)
        ]
    };
    Table::new(
        &["x, m", "deflection, mm", "stress from", "to, MPa", "peak over beam theory's"],
        result.shown.iter().map(line),
    )
}

fn joints(model: &GirderModel, stations: &[Station]) -> Table {
    let rows = stations.iter().flat_map(|station| {
        let line = |(name, [u, v, w, turn]): (&String, &[f64; 4])| {
            row![station.x, name.as_str(), -w * 1e3, v * 1e3, u * 1e3, *turn]
        };
        model.joint_names.iter().zip(&station.joints).map(line)
    });
    Table::new(
        &["x_m", "joint", "deflection_mm", "lateral_mm", "longitudinal_mm", "rotation_rad"],
        rows,
    )
}

fn plates(model: &GirderModel, stations: &[Station]) -> Table {
    let rows = stations.iter().flat_map(|station| {
        station.points().enumerate().map(|(index, p)| {
            let ([from, to], share) =
                (plate_name(model, index / POINTS), (index % POINTS) as f64 / (POINTS - 1) as f64);
            let [y, z] = millimetres(p.position);
            let forces =
                [p.shear_flow, p.transverse_force, p.transverse_moment, p.longitudinal_moment]
                    .map(|value| value / 1e3);
            row![
                station.x,
                from,
                to,
                share,
                y,
                z,
                -p.displacement[1] * 1e3,
                p.stress / 1e6,
                p.beam_stress / 1e6,
                forces[0],
                forces[1],
                forces[2],
                forces[3]
            ]
        })
    });
    let columns = [
        "x_m",
        "from",
        "to",
        "position",
        "y_mm",
        "z_mm",
        "deflection_mm",
        "stress_mpa",
        "beam_stress_mpa",
        "shear_flow_kn_per_m",
        "transverse_force_kn_per_m",
        "transverse_moment_knm_per_m",
        "longitudinal_moment_knm_per_m",
    ];
    Table::new(&columns, rows)
}

/// The deflection along the span of the joints that move most and least.
fn along(model: &GirderModel, stations: &[Station]) -> Figure {
    let line = |joint: usize| {
        stations.iter().map(move |station| [station.x, -station.joints[joint][2] * 1e3])
    };
    let peak = |joint: usize| {
        line(joint).max_by(|a, b| a[1].abs().total_cmp(&b[1].abs())).unwrap_or_default()
    };
    let mut order: Vec<usize> = (0..model.joint_names.len()).collect();
    order.sort_by(|&a, &b| peak(b)[1].abs().total_cmp(&peak(a)[1].abs()));
    let mut panel = Panel::new("x, m", "Deflection, mm").downwards();
    for &joint in &order[1..order.len() - 1] {
        panel.line(line(joint), Stroke::thin(Colour::GREY), "other joints");
    }
    for (joint, colour) in [(order[order.len() - 1], Colour::GREEN), (order[0], Colour::BLUE)] {
        panel.line(
            line(joint),
            Stroke::solid(colour),
            &format!("joint {}", model.joint_names[joint]),
        );
        panel.note(peak(joint), shown(peak(joint)[1]), colour);
    }
    let supports = model
        .girder
        .restraints
        .iter()
        .map(|restraint| restraint.patch.centre)
        .chain([0.0, model.girder.length]);
    supports.for_each(|x| panel.support([x, 0.0]));
    Figure {
        title: "Girder: deflection along the span".into(),
        subtitle: String::new(),
        panels: vec![(panel, 700.0)],
    }
}

/// The quartic through a plate's five values, at a share of its width.
fn interpolate(values: [f64; POINTS], share: f64) -> f64 {
    let at = share * (POINTS - 1) as f64;
    let weight = |own: usize| {
        (0..POINTS)
            .filter(|&other| other != own)
            .map(|other| (at - other as f64) / (own as f64 - other as f64))
            .product::<f64>()
    };
    (0..POINTS).map(|own| weight(own) * values[own]).sum()
}

/// A plate's line with each point moved by `offset`, in mm.
fn shifted(plate: &[PlatePoint; POINTS], offset: impl Fn(&PlatePoint) -> Point) -> Vec<Point> {
    let point = |step: u32| {
        [0, 1].map(|axis| {
            interpolate(plate.map(|p| p.position[axis] + offset(&p)[axis]), f64::from(step) / 16.0)
        })
    };
    (0..=16).map(point).map(millimetres).collect()
}

fn cross_section(model: &GirderModel, station: &Station) -> Figure {
    let [low, high] = bounds(&model.girder.joints);
    let [width, height] = [0, 1].map(|axis| high[axis] - low[axis]);
    let reach = (0.35 * width.min(height)).max(0.06 * width.max(height));
    let largest = |value: &dyn Fn(&PlatePoint) -> f64| {
        station.points().map(|point| value(point).abs()).fold(1e-9, f64::max)
    };
    let outline = |caption: String| {
        let mut panel = Panel::new("y, mm", "z, mm").equal_scales();
        station.plates.iter().for_each(|plate| {
            panel.line(shifted(plate, |_| [0.0; 2]), Stroke::thin(Colour::INK), "")
        });
        panel.legend(&caption, Stroke::solid(Colour::BLUE));
        panel
    };

    let scale =
        round_factor(reach / largest(&|point| point.displacement[0].hypot(point.displacement[1])));
    let mut deformed =
        outline(format!("displacements, {scale} times their size; deflections in mm"));
    for plate in &station.plates {
        deformed.line(
            shifted(plate, |point| point.displacement.map(|value| scale * value)),
            Stroke::solid(Colour::BLUE),
            "",
        );
    }
    for ((joint, [_, v, w, _]), name) in
        model.girder.joints.iter().zip(&station.joints).zip(&model.joint_names).take(16)
    {
        deformed.note(
            millimetres([joint[0] + scale * v, joint[1] + scale * w]),
            format!("{name}: {}", shown(-w * 1e3)),
            Colour::BLUE,
        );
    }

    // Stress is drawn outwards from the middle of the section, and a moment on its tension side.
    let normal = |plate: &[PlatePoint; POINTS], outwards: bool| {
        let [from, to] = [plate[0].position, plate[POINTS - 1].position];
        let normal = [from[1] - to[1], to[0] - from[0]]
            .map(|part| part / (to[0] - from[0]).hypot(to[1] - from[1]));
        let away: f64 = (0..2)
            .map(|axis| normal[axis] * (from[axis] + to[axis] - low[axis] - high[axis]))
            .sum();
        if outwards && away < 0.0 { normal.map(|part| -part) } else { normal }
    };
    let diagram = |caption: &str,
                   value: fn(&PlatePoint) -> f64,
                   compared: Option<fn(&PlatePoint) -> f64>| {
        let (mut panel, peak) = (outline(caption.into()), largest(&value));
        let mut labelled: Vec<Point> = Vec::new();
        for plate in &station.plates {
            let offset = |value: f64| {
                normal(plate, compared.is_some()).map(|part| part * reach * value / peak)
            };
            let line = shifted(plate, |point| offset(value(point)));
            let closed = [
                vec![millimetres(plate[0].position)],
                line,
                vec![millimetres(plate[POINTS - 1].position)],
            ]
            .concat();
            panel.fill(closed.clone(), Colour::BLUE.pale());
            panel.line(closed, Stroke::solid(Colour::BLUE), "");
            if let Some(other) = compared {
                panel.line(
                    shifted(plate, |point| offset(other(point))),
                    Stroke::dashed(Colour::ORANGE),
                    "plain beam theory",
                );
            }
            for sign in [1.0, -1.0] {
                let top =
                    plate.iter().max_by(|a, b| (sign * value(a)).total_cmp(&(sign * value(b))));
                let Some(top) = top.filter(|top| sign * value(top) > 0.15 * peak) else { continue };
                let spot =
                    millimetres([0, 1].map(|axis| top.position[axis] + offset(value(top))[axis]));
                if labelled
                    .iter()
                    .all(|other| (other[0] - spot[0]).hypot(other[1] - spot[1]) > 200.0 * reach)
                {
                    panel.note(
                        spot,
                        shown(if compared.is_some() { value(top) } else { value(top).abs() }),
                        Colour::BLUE,
                    );
                    labelled.push(spot);
                }
            }
        }
        panel
    };
    let panels = [
        deformed,
        diagram(
            "longitudinal stress, MPa, tension outwards",
            |point| point.stress / 1e6,
            Some(|point| point.beam_stress / 1e6),
        ),
        diagram(
            "transverse moment, kN m/m, on the tension side",
            |point| point.transverse_moment / 1e3,
            None,
        ),
    ];
    let sized = panels
        .map(|panel| (panel.natural_height().min(640.0), panel))
        .map(|(height, panel)| (panel, height));
    Figure {
        title: format!("Girder at x = {} m", trim(station.x)),
        subtitle: String::new(),
        panels: sized.into(),
    }
}
