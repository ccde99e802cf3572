//! The cracking moment of a section by each method.

use crate::analysis::cracking::CrackingMoments;
use crate::analysis::section::SectionResponse;
use crate::model::SectionModel;
use crate::report::numbers::shown;
use crate::report::parts::{Part, Passage};
use crate::report::plot::{Anchor, Colour, Figure, Panel, Stroke};
use crate::report::table::{CellTable, row};
use crate::report::wording::Wording;
use crate::report::words::labels::bending_name;
use crate::results::CrackingMomentRow;
use crate::section::{Bending, ByFace};

const COLOURS: ByFace<Colour> = ByFace { bottom: Colour::BLUE, top: Colour::ORANGE };
/// The top of each bar of the chart, above the line of its method.
const BAR_TOPS: ByFace<f64> = ByFace { bottom: 0.2, top: -0.2 };

/// `None` unless the model asks for the comparison.
pub(in crate::report::parts) fn cracking_part<'a>(
    model: &'a SectionModel,
    response: &'a SectionResponse,
) -> Option<Part<'a>> {
    if response.cracking.is_empty() {
        return None;
    }
    let stem = || format!("section-{}-cracking", model.name);
    let heading = || format!("Section {}: cracking moment by each method", model.name);
    let rows = CrackingMomentRow::all(response);
    let cells = rows.iter().map(|row| row![row.method.name(), row.sagging_knm, row.hogging_knm]);
    Some(Part {
        heading: Wording::from(heading()),
        summary: vec![Passage::cells(CellTable::new(
            &["Moments, kN m", "sagging", "hogging"],
            cells,
        ))],
        tables: Box::new(move || vec![(stem(), CellTable::of(&rows))]),
        figures: Box::new(move || vec![(stem(), chart(heading(), &response.cracking))]),
    })
}

fn chart(title: String, methods: &[CrackingMoments]) -> Figure {
    let mut panel = Panel::sketch([-(methods.len() as f64), 0.6]);
    let moments = methods.iter().flat_map(|cracking| cracking.moments.values());
    let longest = moments.flatten().copied().fold(1.0, f64::max);
    for (index, CrackingMoments { method, moments }) in methods.iter().enumerate() {
        panel.text([-0.3, -(index as f64) - 0.2], method.name(), Anchor::Left, Colour::INK);
        for bending in Bending::BOTH {
            let Some(moment) = moments[bending] else { continue };
            let colour = COLOURS[bending];
            let length = moment / longest;
            let top = BAR_TOPS[bending] - index as f64;
            let bottom = top - 0.36;
            panel.fill(vec![[0.0, top], [length, top], [length, bottom], [0.0, bottom]], colour);
            let text = format!("{} kN m", shown(moment / 1e3));
            panel.text([length + 0.01, top - 0.18], text, Anchor::Left, colour);
            panel.legend(bending_name(bending), Stroke::solid(colour));
        }
    }
    panel.x_range = Some([-0.3, 1.2]);
    Figure {
        title: title.into(),
        subtitle: "".into(),
        panels: vec![(panel, 100.0 * methods.len() as f64)],
    }
}
