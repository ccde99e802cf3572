//! The elastic envelope of a traffic on a deck.

use super::plan::PlanDrawing;
use crate::analysis::deck::DeckTraffic;
use crate::deck::DeckPlan;
use crate::model::Traffic;
use crate::report::document::{Listing, entries};
use crate::report::numbers::shown;
use crate::report::parts::{Part, Passage};
use crate::report::plot::Figure;
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::report::words::labels::at;
use crate::results::{DeckTrafficSummary, DeckTrafficTables};

pub(super) fn part<'a>(
    plan: &'a DeckPlan,
    traffic: &'a Traffic,
    response: &'a DeckTraffic,
) -> Part<'a> {
    let stem = move |suffix: &str| format!("deck-traffic-{}{suffix}", traffic.name);
    let tables = move || {
        let DeckTrafficTables { envelope, reactions, surface } =
            DeckTrafficTables::new(plan, response);
        let mut tables = vec![
            (stem(""), CellTable::of(&envelope)),
            (stem("-reactions"), CellTable::of(&reactions)),
            (stem("-surface"), CellTable::of(&surface)),
        ];
        tables.retain(|(_, table)| !table.rows.is_empty());
        tables
    };
    Part {
        heading: say!(
            "Deck, traffic {name}: elastic extremes and distribution factors",
            "Система балок, подвижная нагрузка {name}: упругие усилия и коэффициенты поперечной установки",
            name = traffic.name
        ),
        summary: vec![Passage::Table(by_member(plan, response))],
        tables: Box::new(tables),
        figures: Box::new(move || {
            Vec::from_iter(
                surface(plan, traffic, response).map(|figure| (stem("-surface"), figure)),
            )
        }),
    }
}

/// The headings of the distribution factors for sagging, hogging and shear.
pub(super) fn factor_headings() -> [Wording; 3] {
    [say!("factor, M", "КПУ, M"), say!("factor, −M", "КПУ, −M"), say!("factor, V", "КПУ, Q")]
}

/// The headings of a member's number, its two moments, its shear, its torque and its deflection.
pub(super) fn force_headings() -> [Wording; 6] {
    [
        say!("member", "элемент"),
        say!("M, kN m", "M, кН·м"),
        say!("−M, kN m", "−M, кН·м"),
        say!("V, kN", "Q, кН"),
        say!("T, kN m", "T, кН·м"),
        say!("deflection, mm", "прогиб, мм"),
    ]
}

/// A force in kN or kN m, without the rounding at a pin.
pub(super) fn clean(force: f64) -> f64 {
    if force.abs() < 1e-3 { 0.0 } else { force }
}

/// The same without the columns that have no values.
pub(super) fn without_blanks(mut listing: Listing) -> Listing {
    let blank = entries![None::<f64>].remove(0).text;
    for column in (0..listing.headings.len()).rev() {
        if listing.rows.iter().all(|row| row[column].text == blank) {
            listing.headings.remove(column);
            listing.rows.iter_mut().for_each(|row| drop(row.remove(column)));
        }
    }
    listing
}

fn by_member(plan: &DeckPlan, response: &DeckTraffic) -> Listing {
    let members = DeckTrafficSummary::new(plan, response).members;
    let rows = members.iter().enumerate().map(|(index, member)| {
        entries![
            say!(alike "{number}", number = index + 1),
            clean(member.max_moment_knm),
            clean(member.min_moment_knm),
            clean(member.max_shear_kn.max(-member.min_shear_kn)),
            clean(member.max_torque_knm),
            member.max_deflection_mm,
            member.moment_distribution_factor,
            member.hogging_distribution_factor,
            member.shear_distribution_factor
        ]
    });
    without_blanks(Listing::new(force_headings().into_iter().chain(factor_headings()), rows))
}

fn surface(plan: &DeckPlan, traffic: &Traffic, response: &DeckTraffic) -> Option<Figure> {
    let surface = response.surface.as_ref()?;
    let member = &response.ribs[surface.member];
    let moment = say!(
        "{moment} kN m",
        "{moment} кН·м",
        moment = shown(member.extremes.moment.greatest / 1e3)
    );
    let title = say!(
        "Influence surface of the moment in member {number} {place}",
        "Поверхность влияния момента в элементе {number} {place}",
        number = surface.member + 1,
        place = at(member.sagging_x)
    );
    let subtitle = say!(
        "In kN m for 1 kN. The traffic {name} stands where it sags that member most, with its lane loads on the blue.",
        "В кН·м от силы 1 кН. Нагрузка {name} стоит в невыгоднейшем положении; полосовая — на синих участках.",
        name = traffic.name
    );
    let drawing = PlanDrawing::coloured(plan, &surface.field, 1.0)
        .with_structure()
        .with_lanes(&surface.lanes);
    Some(
        drawing
            .marking(member.sagging_x, plan.axis(surface.member), moment)
            .figure(title, subtitle),
    )
}
