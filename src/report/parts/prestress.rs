//! The tendons, what they do by themselves, and the moments that the beam then takes.

use super::beam_figure::{along, mark_peaks};
use super::words::{at, kilo_list};
use super::{Block, Part};
use crate::analysis::{PrestressResult, Slice};
use crate::beam::Station;
use crate::model::{BeamModel, Model, State};
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::{Cell, Table, row, shown};

pub(super) fn part<'a>(
    model: &'a Model,
    beam: &'a BeamModel,
    result: &'a PrestressResult,
) -> Part<'a> {
    let (highest, secondary) =
        (result.alone.peak(|s| -s.deflection), result.alone.peak(|s| s.moment.abs()));
    let range = |pair: fn(&Slice) -> [f64; 2]| {
        let [least, greatest] = result.range(pair);
        format!(
            "from {} to {} kN m, each where it is greatest",
            shown(least / 1e3),
            shown(greatest / 1e3)
        )
    };
    let facts = vec![
        ("Camber", format!("{} mm upwards {}", shown(-highest.deflection * 1e3), at(highest.x))),
        ("Secondary moment", format!("{} kN m {}", shown(secondary.moment / 1e3), at(secondary.x))),
        ("Secondary reactions", format!("{} kN", kilo_list(result.alone.reactions()))),
        ("Decompression", range(|own| own.decompression)),
        ("Cracking", range(|own| own.cracking)),
        ("Ultimate moment", range(|own| own.ultimate)),
    ];
    Part {
        heading: "Prestress alone, uncracked and short-term".into(),
        summary: vec![Block::Facts(facts)],
        tables: Box::new(move || vec![("prestress".into(), table(beam, result))]),
        figures: Box::new(move || vec![("prestress".into(), figure(model, beam, result))]),
    }
}

fn table(beam: &BeamModel, result: &PrestressResult) -> Table {
    let columns = [
        "x_m",
        "deflection_mm",
        "force_kn",
        "secondary_moment_knm",
        "primary_moment_knm",
        "min_decompression_moment_knm",
        "max_decompression_moment_knm",
        "min_cracking_moment_knm",
        "max_cracking_moment_knm",
        "min_ultimate_moment_knm",
        "max_ultimate_moment_knm",
    ];
    let mut stations = result.alone.stations().to_vec();
    stations.dedup_by_key(|station| station.x);
    let line = |station: &Station| {
        let own = result.slices[beam.stretch_at(station.x)];
        let pairs = [own.decompression, own.cracking, own.ultimate].into_iter().flatten();
        let forces = [own.force, station.moment, own.primary_moment].into_iter().chain(pairs);
        row![station.x, station.deflection * 1e3]
            .into_iter()
            .chain(forces.map(|own| Cell::from(own / 1e3)))
            .collect()
    };
    Table::new(&columns, stations.iter().map(line))
}

/// Through the middle of each slice, but with steps where a tendon or a section ends.
fn line(
    beam: &BeamModel,
    result: &PrestressResult,
    moment: impl Fn(&Slice) -> f64,
) -> Vec<[f64; 2]> {
    let all: Vec<_> = beam.stretches.iter().zip(&result.slices).collect();
    let mut points = Vec::new();
    for run in all.chunk_by(|a, b| a.0.section == b.0.section && a.1.force == b.1.force) {
        let (first, last) = (run[0], run[run.len() - 1]);
        let middles = run.iter().map(|own| ((own.0.over[0] + own.0.over[1]) / 2.0, own.1));
        let with_ends = [(first.0.over[0], first.1)]
            .into_iter()
            .chain(middles)
            .chain([(last.0.over[1], last.1)]);
        points.extend(with_ends.map(|(x, own)| [x, moment(own) / 1e3]));
    }
    points
}

/// Draws the moments that matter in a state, or with none, all of them.
pub(super) fn add_limits(
    panel: &mut Panel,
    beam: &BeamModel,
    result: &PrestressResult,
    state: Option<State>,
) {
    let mut draw = |pair: fn(&Slice) -> [f64; 2], colour: Colour, name: &str| {
        (0..2).for_each(|face| {
            panel.line(line(beam, result, |own| pair(own)[face]), Stroke::thin(colour), name)
        });
    };
    if state != Some(State::Strength) {
        draw(|own| own.decompression, Colour::GREEN, "decompression");
        draw(|own| own.cracking, Colour::GREY, "cracking");
    }
    if state.is_none_or(|state| state == State::Strength) {
        draw(|own| own.ultimate, Colour::RED, "ultimate");
    }
}

fn figure(model: &Model, beam: &BeamModel, result: &PrestressResult) -> Figure {
    let mut profile = Panel::new("", "Height, mm");
    for zone in beam.zones() {
        let Some(section) = model.sections[zone.section].reinforced().map(|own| &own.service)
        else {
            continue;
        };
        let ([from, to], top) = (zone.over, section.height() * 1e3);
        profile.fill(vec![[from, 0.0], [to, 0.0], [to, top], [from, top]], Colour::CONCRETE);
        profile.line(
            zone.over.map(|x| [x, -section.profile.bottom * 1e3]),
            Stroke::dashed(Colour::GREY),
            "centroid",
        );
    }
    for tendon in &beam.tendons {
        let points = beam
            .stretches
            .iter()
            .flat_map(|own| own.over)
            .filter_map(|x| Some([x, tendon.height(x)? * 1e3]));
        profile.line(points, Stroke::solid(Colour::RED), "tendon");
    }
    let solved = |label: &str, value: fn(&Station) -> f64, name: &str| {
        let (mut panel, points): (_, Vec<_>) = (
            Panel::new("", label),
            result.alone.stations().iter().map(|s| [s.x, value(s)]).collect(),
        );
        mark_peaks(&mut panel, &points, &beam.layout.ends, &[1.0, -1.0], Colour::BLUE);
        panel.area(points.clone(), Colour::BLUE);
        panel.line(points, Stroke::solid(Colour::BLUE), name);
        panel.downwards()
    };
    let mut moments = solved("Moment, kN m", |s| s.moment / 1e3, "secondary");
    moments.line(
        line(beam, result, |own| own.primary_moment),
        Stroke::dashed(Colour::ORANGE),
        "primary",
    );
    let mut limits = Panel::new("", "Moment taken, kN m").downwards();
    add_limits(&mut limits, beam, result, None);
    let panels = vec![
        (profile, 300.0),
        (solved("Deflection, mm", |s| s.deflection * 1e3, ""), 300.0),
        (moments, 380.0),
        (limits, 480.0),
    ];
    along(
        &beam.layout,
        "Prestress alone".into(),
        "Uncracked and short-term. Moments are drawn on the tension side.".into(),
        panels,
    )
}
