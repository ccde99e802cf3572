//! What page one says of a deck: its layout, its loads and its rating.

use super::loads;
use crate::basics::Extent;
use crate::checks::CheckKind;
use crate::deck::{DeckLoad, DeckPlan, Joints, Rib};
use crate::model::{BeamModel, DeckCaseLoad, DeckModel, SectionModel};
use crate::report::document::{Document, Element, Listing, Tone, entries};
use crate::report::numbers::{short, shown_ratio};
use crate::report::parts;
use crate::report::plot::Figure;
use crate::report::wording::{Wording, say};
use crate::report::words::{deck, labels};
use crate::results::Analysis;

/// The appendix has the rest of a case's loads.
const MOST_LISTED: usize = 12;

pub(super) fn add_ratings(document: &mut Document, analysis: &Analysis) {
    for checked in analysis.deck_cases() {
        let Some(rating) = checked.checks.rating else { continue };
        let mut text = say!(
            "Rating under {name}: {factor} × the factored traffic, limited by {kind} in {rib}.",
            "Грузоподъёмность, сочетание {name}: {factor} × расчётная подвижная нагрузка; ограничивает {kind} ({rib}).",
            name = checked.case.combination.name,
            factor = shown_ratio(rating.factor),
            kind = labels::kind(rating.governs),
            rib = deck::rib(rating.rib)
        );
        text += parts::deck::rating_limits(checked);
        if rating.governs == CheckKind::Bending {
            text += say!(
                " It counts on load shed through the slab or the keys, which are not checked.",
                " В ней учтено перераспределение через плиту или шпонки, которые не проверены."
            );
        }
        document.add(Element::Verdict {
            text,
            tone: if rating.factor < 1.0 || checked.case.exceeds_estimate() {
                Tone::Fail
            } else {
                Tone::Plain
            },
        });
    }
}

/// The deck with its loads, and with the lanes that govern.
pub(super) fn plan(analysis: &Analysis) -> Option<Figure> {
    let deck = analysis.responses.whole_deck(&analysis.model)?;
    let governing = analysis.checks.governing().filter(|check| check.rib.is_some());
    Some(parts::deck::arrangement(deck, governing.and_then(|check| check.placement.as_ref())))
}

/// The layout, and a line for each load case, each traffic and each combination.
pub(super) fn listings(model: &DeckModel, sections: &[SectionModel]) -> [Listing; 2] {
    let mut rows = vec![entries![say!("Deck", "Система балок"), layout(&model.plan)]];
    let names = |beam: &BeamModel| {
        each_once(beam.zones().map(|zone| sections[zone.section].name.as_str())).join(", ")
    };
    let of_ribs: Vec<String> = model.ribs.iter().map(names).collect();
    let kinds = each_once(of_ribs.iter().map(String::as_str)).into_iter().map(|names| {
        let alike = (0..of_ribs.len()).filter(|&index| of_ribs[index] == names);
        let ribs: Vec<Rib> = alike.map(|index| model.plan.rib(index)).collect();
        say!(alike "{ribs}: {names}", ribs = deck::ribs(&ribs), names)
    });
    rows.push(entries![say!("Sections", "Сечения"), Wording::join(kinds, "; ")]);

    for name in each_once(model.loads.iter().map(|entry| entry.case.as_str())) {
        let of_case = model.loads.iter().filter(|entry| entry.case == name);
        let mut texts: Vec<Wording> = of_case.map(|entry| load(entry, &model.plan)).collect();
        texts.dedup_by(|next, kept| next == kept && *next == self_weight_of(model, name));
        let mut text = Wording::join(texts.iter().take(MOST_LISTED).cloned(), "; ");
        if texts.len() > MOST_LISTED {
            text +=
                say!("; and {count} more", "; и ещё {count}", count = texts.len() - MOST_LISTED);
        }
        rows.push(entries![say!("Load case {name}", "Загружение {name}", name), text]);
    }
    for (traffic, rules) in model.traffic().iter().zip(&model.lanes) {
        let lanes = say!(
            "on lane 1; lanes: {count}{across}",
            "на полосе 1; полос: {count}{across}",
            count = rules.lanes.len(),
            across = between(rules.carriageway)
        );
        let name = say!("Traffic {name}", "Подвижная нагрузка {name}", name = traffic.name);
        rows.push(entries![
            name,
            say!(alike "{loads} {lanes}", loads = loads::traffic(traffic), lanes)
        ]);
    }
    [Listing::new([], rows), loads::combinations(model.along())]
}

/// In the order in which they first appear.
fn each_once<'a>(names: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let mut kept = Vec::new();
    for name in names {
        kept.extend((!kept.contains(&name)).then_some(name));
    }
    kept
}

/// Self-weight comes as a load for each zone of each member, and is named once.
fn self_weight_of(model: &DeckModel, case: &str) -> Wording {
    let weight = model.loads.iter().find(|entry| entry.case == case && entry.unit_weight.is_some());
    weight.map(|entry| load(entry, &model.plan)).unwrap_or_default()
}

fn layout(plan: &DeckPlan) -> Wording {
    let mut text = say!(
        "spans {spans} m; {count} members at {spacing} mm; width {width} mm",
        "пролёты {spans} м; элементов: {count}, с шагом {spacing} мм; ширина {width} мм",
        spans = Wording::join(plan.spans().map(|span| short(span.length())), " + "),
        count = plan.member_count,
        spacing = short(plan.spacing * 1e3),
        width = short(plan.width * 1e3)
    );
    if plan.slant != 0.0 {
        text += say!(
            "; skew {angle}°",
            "; косина {angle}°",
            angle = short(plan.slant.atan().to_degrees())
        );
    }
    text + match plan.connection.joints {
        Joints::Slab => say!("; joined by a slab", "; объединены плитой"),
        Joints::Keys { .. } => say!("; joined by keys", "; объединены шпонками"),
    }
}

fn between(across: Extent) -> Wording {
    let [from, to] = across.ends().map(|y| short(y * 1e3));
    say!(", from y = {from} to {to} mm", ", от y = {from} до {to} мм", from, to)
}

fn load(entry: &DeckCaseLoad, plan: &DeckPlan) -> Wording {
    if let Some(unit_weight) = entry.unit_weight {
        return say!(
            "self-weight, {size} kN/m³",
            "собственный вес, {size} кН/м³",
            size = short(unit_weight / 1e3)
        );
    }
    let size = short(entry.load.size() / 1e3);
    let at_x = |x: f64| say!(" at x = {x} m", " при x = {x} м", x = short(x));
    let at_y = |y: f64| say!(", y = {y} mm", ", y = {y} мм", y = short(y * 1e3));
    let along = |over: Extent| match over.length() == plan.length() {
        true => Wording::default(),
        false => say!(
            " from x = {from} to {to} m",
            " от x = {from} до {to} м",
            from = short(over.from),
            to = short(over.to)
        ),
    };
    let width =
        |across: Extent| if across == plan.across() { Wording::default() } else { between(across) };
    match entry.load {
        DeckLoad::Force { x, y, .. } => say!("{size} kN", "{size} кН", size) + at_x(x) + at_y(y),
        DeckLoad::Line { over, y, .. } => {
            say!("{size} kN/m", "{size} кН/м", size) + along(over) + at_y(y)
        }
        DeckLoad::CrossLine { x, across, .. } => {
            say!("{size} kN/m across", "{size} кН/м поперёк", size) + at_x(x) + width(across)
        }
        DeckLoad::Pressure { over, across, .. } => {
            say!("{size} kN/m²", "{size} кН/м²", size) + along(over) + width(across)
        }
    }
}
