//! The cracking moment of a section by each method.

use crate::analysis::cracking::{CrackingMethod, CrackingMoments};
use crate::analysis::section::SectionResponse;
use crate::model::SectionModel;
use crate::report::document::{Listing, entries};
use crate::report::numbers::shown;
use crate::report::parts::{Part, PartFile, Passage};
use crate::report::plot::{Anchor, Colour, Figure, Panel, Swatch};
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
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
    let heading = || {
        say!(
            "Section {name}: cracking moment by each method",
            "Сечение {name}: момент образования трещин по разным методам",
            name = model.name
        )
    };
    let rows = CrackingMomentRow::all(response);
    let moments = Listing::new(
        [
            say!("Moments, kN m", "Моменты, кН·м"),
            bending_name(Bending::Sagging),
            bending_name(Bending::Hogging),
        ],
        rows.iter().map(|row| entries![method_name(row.method), row.sagging_knm, row.hogging_knm]),
    );
    Some(Part {
        heading: heading(),
        summary: vec![Passage::Table(moments)],
        tables: Box::new(move || vec![PartFile::new(stem(), CellTable::of(&rows))]),
        figures: Box::new(move || {
            vec![PartFile::new(stem(), chart(heading(), &response.cracking))]
        }),
    })
}

fn method_name(method: CrackingMethod) -> Wording {
    match method {
        CrackingMethod::Trilinear => say!("trilinear diagram", "трёхлинейная диаграмма"),
        CrackingMethod::Bilinear => say!("bilinear diagram", "двухлинейная диаграмма"),
        CrackingMethod::Koskov => say!("Koskov's diagram", "диаграмма Коскова"),
        CrackingMethod::Elastic => say!("elastic section modulus", "упругий момент сопротивления"),
        CrackingMethod::SectionModulus => say!("1.3 × elastic section modulus", "Wpl = 1,3 Wred"),
        CrackingMethod::PlasticModulus => say!("plastic section modulus", "Wpl по СНиП 2.03.01-84"),
        CrackingMethod::Nikitin => say!("Nikitin's formula", "формула Никитина"),
    }
}

fn chart(title: Wording, methods: &[CrackingMoments]) -> Figure {
    let mut panel = Panel::sketch([-(methods.len() as f64), 0.6]);
    let moments = methods.iter().flat_map(|cracking| cracking.moments.values());
    let longest = moments.flatten().copied().fold(1.0, f64::max);
    for (index, CrackingMoments { method, moments }) in methods.iter().enumerate() {
        panel.text([-0.48, -(index as f64) - 0.2], method_name(*method), Anchor::Left, Colour::INK);
        for bending in Bending::BOTH {
            let Some(moment) = moments[bending] else { continue };
            let colour = COLOURS[bending];
            let length = moment / longest;
            let top = BAR_TOPS[bending] - index as f64;
            let bottom = top - 0.36;
            panel.fill(vec![[0.0, top], [length, top], [length, bottom], [0.0, bottom]], colour);
            let text = say!("{moment} kN m", "{moment} кН·м", moment = shown(moment / 1e3));
            panel.text([length + 0.01, top - 0.18], text, Anchor::Left, colour);
            panel.explain(bending_name(bending), Swatch::Patch(colour));
        }
    }
    panel.x_range = Some([-0.4, 1.2]);
    Figure {
        title,
        subtitle: Wording::default(),
        panels: vec![panel.with_height(100.0 * methods.len() as f64)],
    }
}
