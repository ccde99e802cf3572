//! The elastic envelope of a traffic on a deck.

use super::listings;
use super::plan::PlanDrawing;
use crate::analysis::deck::DeckTraffic;
use crate::deck::DeckPlan;
use crate::model::Traffic;
use crate::report::numbers::shown;
use crate::report::parts::{Part, PartFile, Passage};
use crate::report::plot::Figure;
use crate::report::table::CellTable;
use crate::report::wording::say;
use crate::report::words::labels::at;
use crate::results::DeckTrafficTables;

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
            PartFile::new(stem(""), CellTable::of(&envelope)),
            PartFile::new(stem("-reactions"), CellTable::of(&reactions)),
            PartFile::new(stem("-surface"), CellTable::of(&surface)),
        ];
        tables.retain(|file| !file.contents.rows.is_empty());
        tables
    };
    Part {
        heading: say!(
            "Deck, traffic {name}: elastic extremes and distribution factors",
            "Система балок, подвижная нагрузка {name}: упругие усилия и коэффициенты поперечной установки",
            name = traffic.name
        ),
        summary: vec![Passage::Table(listings::of_traffic(plan, response))],
        tables: Box::new(tables),
        figures: Box::new(move || {
            Vec::from_iter(
                surface(plan, traffic, response)
                    .map(|figure| PartFile::new(stem("-surface"), figure)),
            )
        }),
    }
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
