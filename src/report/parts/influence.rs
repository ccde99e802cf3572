//! Influence lines.

use super::Part;
use super::along::along;
use crate::analysis::traffic::InfluenceLines;
use crate::basics::Position;
use crate::basics::trim;
use crate::beam::Layout;
use crate::beam::influence::Line;
use crate::report::plot::{Colour, Panel, Stroke};
use crate::report::table::{Table, row};

/// The name of each effect in the table and on its axis, and its scale from SI units.
const EFFECTS: [(&str, &str, f64); 4] = [
    ("moment_knm_per_kn", "Moment, kN m/kN", 1.0),
    ("shear_kn_per_kn", "Shear, kN/kN", 1.0),
    ("deflection_mm_per_kn", "Deflection, mm/kN", 1e6),
    ("reaction_kn_per_kn", "Reaction, kN/kN", 1.0),
];
const COLOURS: [Colour; 6] =
    [Colour::BLUE, Colour::ORANGE, Colour::GREEN, Colour::RED, Colour::INK, Colour::GREY];

pub(super) fn part<'a>(layout: &'a Layout, lines: &'a InfluenceLines) -> Part<'a> {
    let of_effect = move |effect: usize| -> Vec<(f64, Vec<[f64; 2]>)> {
        let sampled = |at: f64, line: &Line| {
            let positions =
                layout.positions(50, layout.hinges.iter().copied().chain([at])).into_iter();
            (
                at,
                positions
                    .map(|Position { x, side }| {
                        [x, EFFECTS[effect].2 * line.at(x + 1e-11 * side.sign())]
                    })
                    .collect(),
            )
        };
        match effect {
            3 => lines.reactions.iter().map(|(at, line)| sampled(*at, line)).collect(),
            _ => lines.sections.iter().map(|(at, own)| sampled(*at, &own[effect])).collect(),
        }
    };
    let rows = move |effect: usize| {
        of_effect(effect).into_iter().flat_map(move |(at, points)| {
            points.into_iter().map(move |[x, value]| row![EFFECTS[effect].0, at, x, value])
        })
    };
    let panel = move |effect: usize| {
        let mut panel = Panel::new("", EFFECTS[effect].1);
        for ((at, points), colour) in of_effect(effect).into_iter().zip(COLOURS) {
            panel.line(points, Stroke::solid(colour), &format!("at {} m", trim(at)));
        }
        (panel, 360.0)
    };
    let positions: Vec<String> = lines.sections.iter().map(|own| trim(own.0).to_string()).collect();
    Part {
        heading: format!("Influence lines at x = {} m and of the reactions", positions.join(", ")),
        summary: Vec::new(),
        tables: Box::new(move || {
            vec![(
                "influence".into(),
                Table::new(&["effect", "at_m", "x_m", "value"], (0..4).flat_map(rows)),
            )]
        }),
        figures: Box::new(move || {
            let subtitle = "Elastic, for 1 kN downwards at x. On a support, the shear is that just to its right.";
            vec![(
                "influence".into(),
                along(
                    layout,
                    "Influence lines".into(),
                    subtitle.into(),
                    (0..4).map(panel).collect(),
                ),
            )]
        }),
    }
}
