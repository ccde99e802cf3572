//! How the members share a moment, elastic beside cracked.

use crate::analysis::deck::DeckCase;
use crate::report::plot::{Colour, Figure, Panel, Stroke, Swatch};
use crate::report::wording::{Wording, say};
use crate::report::words::labels::at;

/// With more members than this, the values do not fit over their bars.
const MOST_LABELLED: usize = 9;
/// Of a bar, as a share of the distance between two members.
const BAR: f64 = 0.36;

/// `None` if nothing sags.
pub(super) fn figure(case: DeckCase, title: Wording) -> Option<Figure> {
    let shares = case.response.shares.as_ref()?;
    let count = shares.cracked.len();
    let mut panel = Panel::new(
        say!("Member, from −y to +y", "Элемент, от −y к +y"),
        say!("Share of the moment", "Доля момента"),
    )
    .counted_along_x();
    let mut draw = |values: &[f64], offset: f64, colour: Colour, name: Wording| {
        for (member, &share) in values.iter().enumerate() {
            let left = (member + 1) as f64 + offset;
            let corners = vec![[left, 0.0], [left + BAR, 0.0], [left + BAR, share], [left, share]];
            panel.fill(corners, colour.with_opacity(0.6));
            if count <= MOST_LABELLED || member == shares.member {
                panel.label(
                    [left + BAR / 2.0, share],
                    say!(alike "{share:.3}", share),
                    Colour::INK,
                );
            }
        }
        panel.explain(name, Swatch::Patch(colour.with_opacity(0.6)));
    };
    draw(
        &shares.elastic,
        -BAR,
        Colour::ORANGE,
        say!("elastic, uncracked", "упругий расчёт без трещин"),
    );
    draw(&shares.cracked, 0.0, Colour::BLUE, say!("cracked", "с трещинами"));
    let edges = [0.5, count as f64 + 0.5];
    panel.x_range = Some(edges);
    let equal = edges.map(|x| [x, 1.0 / count as f64]);
    panel.line(equal, Stroke::dashed(Colour::GREY), say!("equal shares", "равные доли"));
    let subtitle = say!(
        "Each member's moment over their sum {place}, under the loads that sag member {member} most.",
        "Момент каждого элемента к их сумме {place}, при загружении с наибольшим моментом в элементе {member}.",
        place = at(shares.x),
        member = shares.member + 1
    );
    Some(Figure { title, subtitle, panels: vec![panel.with_height(560.0)] })
}
