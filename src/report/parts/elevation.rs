//! The beam with its supports and loads. Heights run from -1 to 1.6, with the beam's axis at 0.

use crate::analysis::beam::Case;
use crate::basics::trim;
use crate::beam::{Layout, LoadKind, Support};
use crate::report::plot::{Anchor, Colour, Panel, Stroke};
use crate::report::table::shown;
use crate::results::CheckedCase;
use crate::section::Bending;

/// Beyond this many, the things of one kind are drawn without their numbers.
const MOST_LABELS: usize = 14;
const TOP_OF_BEAM: f64 = 0.06;

pub(super) fn panel(checked: CheckedCase) -> Panel {
    let case = checked.case;
    let layout = &case.member.model.layout;
    let mut panel = Panel::sketch([-1.15, 1.6]);
    if let Some(details) = &case.response.plot_data {
        let pieces: Vec<_> = details
            .line_loads
            .iter()
            .map(|load| [load.over.ends(), [load.intensity.first, load.intensity.last]])
            .collect();
        line_loads(&mut panel, &pieces, layout.length());
    }
    for stretch in case.member.model.zones() {
        let ([from, to], colour) = (
            stretch.over.ends(),
            [Colour::INK, Colour::ORANGE, Colour::GREEN, Colour::GREY][stretch.section % 4],
        );
        panel.fill(
            vec![[from, -TOP_OF_BEAM], [to, -TOP_OF_BEAM], [to, TOP_OF_BEAM], [from, TOP_OF_BEAM]],
            colour,
        );
        if case.member.model.zones().count() > 1 {
            panel.legend(&case.member.sections[stretch.section].name, Stroke::solid(colour));
        }
    }
    supports(&mut panel, layout, case.response.solution().map(|solution| solution.reactions()));
    let cracks = checked.checks.cracks.iter().flat_map(|cracks| cracks.points.windows(2));
    for (pair, faces) in case.response.envelope().windows(2).zip(cracks) {
        for (_, level) in [(Bending::Hogging, 0.1), (Bending::Sagging, -0.1)]
            .into_iter()
            .filter(|&(face, _)| faces.iter().all(|cracks| cracks[face].is_some()))
        {
            panel.line(
                [0, 1].map(|end| [pair[end].at.x, level]),
                Stroke::solid(Colour::RED),
                "cracked zones",
            );
        }
    }
    point_loads(&mut panel, case);
    if let Some(reached) =
        case.response.limits.strain.filter(|_| case.response.solution().is_none())
    {
        panel.dot([reached.x, 0.0], 9.0, Colour::RED);
        let inside = reached.x.clamp(0.05 * layout.length(), 0.95 * layout.length());
        panel.text([inside, -0.72], "limit reached here".into(), Anchor::Centre, Colour::RED);
    }
    panel
}

fn line_loads(panel: &mut Panel, pieces: &[[[f64; 2]; 2]], length: f64) {
    let largest =
        pieces.iter().flat_map(|piece| piece[1]).fold(0.0, |largest: f64, q| largest.max(q.abs()));
    let height = |intensity: f64| TOP_OF_BEAM + 0.7 * intensity.abs() / largest;
    let is_level = |[first, last]: [f64; 2]| (first - last).abs() <= 1e-9 * largest;
    let mut pieces = pieces.to_vec();
    pieces.dedup_by(|next, kept| {
        let slope = |[[a, b], [p, q]]: [[f64; 2]; 2]| (q - p) / (b - a) * length;
        let continues = is_level([kept[1][1], next[1][0]])
            && (slope(*kept) - slope(*next)).abs() <= 1e-6 * largest;
        if continues {
            (kept[0][1], kept[1][1]) = (next[0][1], next[1][1]);
        }
        continues
    });
    pieces.retain(|piece| piece[1].iter().any(|q| q.abs() > 1e-9 * largest));
    for &[[from, to], [first, last]] in &pieces {
        let intensity = |x: f64| first + (last - first) * (x - from) / (to - from);
        let reverses = (first * last < 0.0).then(|| from + (to - from) * first / (first - last));
        let top = [from].into_iter().chain(reverses).chain([to]).map(|x| [x, height(intensity(x))]);
        let outline: Vec<_> =
            [[from, TOP_OF_BEAM]].into_iter().chain(top).chain([[to, TOP_OF_BEAM]]).collect();
        panel.fill(outline.clone(), Colour::BLUE.pale());
        panel.line(outline, Stroke::thin(Colour::BLUE), "");
        let arrows = (36.0 * (to - from) / length).ceil();
        for x in
            (0..arrows as usize).map(|index| from + (to - from) * (index as f64 + 0.5) / arrows)
        {
            if height(intensity(x)) > 0.2 {
                let ends = [[x, height(intensity(x))], [x, TOP_OF_BEAM]];
                panel.arrow(
                    if intensity(x) > 0.0 { ends } else { [ends[1], ends[0]] },
                    Stroke::thin(Colour::BLUE),
                );
            }
        }
        if pieces.len() <= MOST_LABELS {
            let [a, b] =
                [first, last].map(|q| trim(if q.abs() < 1e-9 * largest { 0.0 } else { q / 1e3 }));
            let text = if is_level([first, last]) {
                format!("{a} kN/m")
            } else {
                format!("{a} to {b} kN/m")
            };
            panel.label(
                [(from + to) / 2.0, height(intensity((from + to) / 2.0))],
                text,
                Colour::BLUE,
            );
        }
    }
}

fn supports(panel: &mut Panel, layout: &Layout, reactions: Option<&[f64]>) {
    let labelled = layout.ends.len() <= MOST_LABELS;
    for (index, (&x, &support)) in layout.ends.iter().zip(&layout.supports).enumerate() {
        for path in symbol(support) {
            panel.glyph([x, 0.0], path, Colour::INK);
        }
        if let Some(reactions) = reactions.filter(|_| labelled && support.holds_up()) {
            panel.text(
                [x, -0.72],
                format!("{} kN", shown(reactions[index] / 1e3)),
                Anchor::Centre,
                Colour::GREEN,
            );
        }
    }
    for span in layout.ends.windows(2).filter(|_| labelled) {
        panel.text(
            [(span[0] + span[1]) / 2.0, -1.0],
            format!("{} m", trim(span[1] - span[0])),
            Anchor::Centre,
            Colour::GREY,
        );
    }
    for &x in &layout.hinges {
        panel.dot([x, 0.0], 12.0, Colour::INK);
        panel.dot([x, 0.0], 8.5, Colour::WHITE);
    }
}

/// A turn of `sweep` radians, clockwise on the page from `start`, in pixels.
fn arc(radius: [f64; 2], start: f64, sweep: f64) -> Vec<[f64; 2]> {
    let point = |share: f64| {
        let ((sin, cos), radius) =
            ((start + sweep * share).sin_cos(), radius[0] + (radius[1] - radius[0]) * share);
        [radius * cos, radius * sin]
    };
    (0..=60).map(|step| point(f64::from(step) / 60.0)).collect()
}

/// The lines of a support's symbol, in pixels from the beam's axis.
fn symbol(support: Support) -> Vec<Vec<[f64; 2]>> {
    let ground = |level: f64| {
        let hatching = (0..5)
            .map(|index| -16.0 + 10.0 * f64::from(index))
            .map(move |x| vec![[x, level], [x - 8.0, level + 9.0]]);
        hatching.chain([vec![[-24.0, level], [24.0, level]]])
    };
    let mut lines = Vec::new();
    if support.rotation.is_infinite() {
        lines.push(vec![
            [-12.0, -26.0],
            [12.0, -26.0],
            [12.0, 26.0],
            [-12.0, 26.0],
            [-12.0, -26.0],
        ]);
        lines.extend(
            (0..4)
                .map(|index| 13.0 * f64::from(index) - 26.0)
                .map(|y| vec![[12.0, y], [-12.0, y + 13.0]]),
        );
    } else if support.resists_turning() {
        lines.push(arc([8.0, 26.0], 0.0, 4.5 * std::f64::consts::PI));
    }
    if support == Support::FIXED {
        lines.extend(ground(26.0));
    } else if support.vertical.is_infinite() {
        lines.push(vec![[0.0, 6.0], [17.0, 34.0], [-17.0, 34.0], [0.0, 6.0]]);
        lines.extend(ground(34.0));
    } else if support.holds_up() {
        let coils = (0..6).map(|index| {
            [if index % 2 == 0 { 11.0 } else { -11.0 }, 12.0 + 4.6 * f64::from(index)]
        });
        lines.push(
            [[0.0, 6.0], [0.0, 10.0]]
                .into_iter()
                .chain(coils)
                .chain([[0.0, 38.0], [0.0, 42.0]])
                .collect(),
        );
        lines.extend(ground(42.0));
    }
    lines
}

/// Forces, couples, settlements and imposed curvatures. Forces at one position are drawn as one.
fn point_loads(panel: &mut Panel, case: Case) {
    let mut forces: Vec<[f64; 2]> = Vec::new();
    let mut labels = Vec::new();
    for load in &case.response.arrangements[case.response.governing].loads {
        match load.kind {
            LoadKind::Distributed { .. }
            | LoadKind::Torque { .. }
            | LoadKind::DistributedTorque { .. } => {}
            LoadKind::Force { at, force } => match forces.iter_mut().find(|other| other[0] == at) {
                Some(other) => other[1] += force,
                None => forces.push([at, force]),
            },
            LoadKind::Couple { at, couple } => {
                let turn = arc([34.0; 2], -3.9, 4.4).into_iter().chain([
                    [43.0, 8.0],
                    [29.8, 16.3],
                    [28.0, 1.0],
                ]);
                panel.glyph(
                    [at, 0.0],
                    turn.map(|[x, y]| [x * couple.signum(), y]).collect(),
                    Colour::RED,
                );
                labels.push(([at, -0.3], format!("{} kN m", trim(couple.abs() / 1e3))));
            }
            LoadKind::Settlement { support, settlement } => {
                labels.push((
                    [case.member.model.layout.ends[support - 1], -0.42],
                    format!("     settles {} mm", trim(settlement * 1e3)),
                ));
            }
            LoadKind::Curvature { over, curvature } => {
                let [from, to] = over.ends();
                panel.line(
                    [[from, -0.16], [to, -0.16]],
                    Stroke::dashed(Colour::RED),
                    &format!("imposed curvature {} 1/m", trim(curvature)),
                );
            }
        }
    }
    for [x, force] in forces {
        let ends = [[x, 1.2], [x, TOP_OF_BEAM]];
        panel.arrow(
            if force >= 0.0 { ends } else { [ends[1], ends[0]] },
            Stroke::solid(Colour::RED),
        );
        labels.push((ends[0], format!("{} kN", trim(force.abs() / 1e3))));
    }
    if labels.len() <= MOST_LABELS {
        labels.into_iter().for_each(|(at, text)| panel.label(at, text, Colour::RED));
    }
}
