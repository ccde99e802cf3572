//! The sections of a described member, in one table.

use super::section::{self, bars_name};
use super::{Part, Passage, captions};
use crate::analysis::member::Member;
use crate::model::{BarRow, Model, State};
use crate::report::document::{Entry, Listing, entries};
use crate::report::numbers::short;
use crate::report::wording::{Wording, say};
use crate::section::Bending;

pub(super) fn part<'a>(model: &'a Model, member: Member<'a>) -> Part<'a> {
    let mut rows = Vec::new();
    for zone in member.model.zones() {
        let named = &model.sections[zone.section];
        let Some(section) = named.reinforced() else { continue };
        let [[left, _], [right, top]] = section.shape.bounds();
        let bars = |face: Bending| {
            let is_at_face =
                |row: &&BarRow| (row.centres[0][1] < top / 2.0) == (face == Bending::Sagging);
            Wording::join(section.bars.iter().filter(is_at_face).map(bars_name), " + ")
        };
        let strength = member.responses[zone.section].in_state(State::Strength);
        let resistance =
            |face: Bending| Some(strength.curve.as_ref().ok()?.limit_moments[face] / 1e3);
        rows.push(entries![
            Wording::verbatim(&named.name),
            Entry::number(
                say!(alike "{from:.2}–{to:.2}", from = zone.over.from, to = zone.over.to)
            ),
            Entry::number(short(1e3 * (right - left))),
            bars(Bending::Sagging),
            bars(Bending::Hogging),
            resistance(Bending::Sagging),
            resistance(Bending::Hogging)
        ]);
    }
    let symbol = captions::moment_resistance(member);
    let headings = [
        say!("Section", "Сечение"),
        say!("x, m", "x, м"),
        say!("Width, mm", "Ширина, мм"),
        say!("Bottom", "Низ"),
        say!("Top", "Верх"),
        say!("+{symbol}, kN m", "+{symbol}, кН·м", symbol),
        say!("−{symbol}, kN m", "−{symbol}, кН·м", symbol),
    ];
    let tables = move || {
        let mut used: Vec<usize> = member.model.zones().map(|zone| zone.section).collect();
        used.sort_unstable();
        used.dedup();
        used.into_iter()
            .flat_map(|index| (section::part(model, index, &member.responses[index]).tables)())
            .collect()
    };
    Part {
        heading: say!(
            "Sections along the member, with the bars that count",
            "Сечения по длине с учитываемой арматурой"
        ),
        summary: vec![Passage::Table(Listing::new(headings, rows))],
        tables: Box::new(tables),
        figures: Box::new(Vec::new),
    }
}
