//! A deck under one combination, in words, tables and figures.

use super::figures;
use super::listings::{self, clean};
use crate::analysis::deck::DeckCase;
use crate::checks::FinerGrid;
use crate::report::numbers::{shown, shown_ratio};
use crate::report::parts::{Fact, Part, PartFile, Passage, captions};
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::report::words::{deck, labels};
use crate::results::{CheckedDeck, DeckCombinationSummary, DeckCombinationTables};

pub(super) fn part(checked: CheckedDeck) -> Part {
    let case = checked.case;
    let stem = move |suffix: &str| format!("deck-{}{suffix}", case.combination.name);
    let tables = move || {
        let DeckCombinationTables { envelope, reactions, shares } =
            DeckCombinationTables::new(checked);
        let mut tables = vec![
            PartFile::new(stem(""), CellTable::of(&envelope)),
            PartFile::new(stem("-reactions"), CellTable::of(&reactions)),
            PartFile::new(stem("-shares"), CellTable::of(&shares)),
        ];
        tables.retain(|file| !file.contents.rows.is_empty());
        tables
    };
    let summary = DeckCombinationSummary::new(checked);
    let mut passages = vec![
        Passage::Facts(facts(checked, &summary)),
        Passage::Table(listings::forces(checked, &summary)),
    ];
    if let Some((fact, listing)) = place_of_shares(case).zip(listings::shares(case)) {
        passages.push(Passage::Table(listings::uncracked(&summary)));
        passages.extend([Passage::Facts(vec![fact]), Passage::Table(listing)]);
    }
    passages.extend(listings::utilisations(checked).map(Passage::Table));
    let state = match case.response.is_carried {
        true => say!("within its strain limit", "предельные деформации не достигнуты"),
        false => say!("FAILS IN BENDING", "ПРОЧНОСТЬ ПРИ ИЗГИБЕ НЕ ОБЕСПЕЧЕНА"),
    };
    let loads = captions::loads(
        case.deck.model.along(),
        case.combination,
        case.response.arrangement_count() > 1,
    );
    Part {
        heading: say!(
            alike "{title} ({kind}; {loads}): {state}",
            title = title(case),
            kind = labels::state_name(case.combination.state),
            loads,
            state
        ),
        summary: passages,
        tables: Box::new(tables),
        figures: Box::new(move || figures::all(checked, title(case), stem)),
    }
}

fn title(case: DeckCase) -> Wording {
    say!("Deck, {name}", "Система балок, сочетание {name}", name = case.combination.name)
}

fn place_of_shares(case: DeckCase) -> Option<Fact> {
    let shares = case.response.shares.as_ref()?;
    let mut text = say!("of the moment {place}", "момента {place}", place = labels::at(shares.x));
    if case.response.arrangement_count() > 1 {
        let placement = labels::placement(&case.response.placement(shares.arrangement));
        text += say!(", with {placement}", "; {placement}", placement);
    }
    Some(Fact::new(say!("Shares", "Доли"), text))
}

/// The sentences that say what a rating leaves out, each after a space.
pub(crate) fn rating_limits(checked: CheckedDeck) -> Wording {
    let mut text = Wording::default();
    if !checked.case.deck.model.along().checks_shear {
        text += say!(
            " It covers neither shear nor torsion.",
            " Поперечная сила и кручение в ней не учтены."
        );
    }
    if checked.case.exceeds_estimate() {
        text += say!(
            " The torque FAILS against its estimate under the traffic as given, so do not rely on it.",
            " Уже при заданной нагрузке крутящий момент ПРЕВЫШАЕТ свою оценку, поэтому полагаться на неё нельзя."
        );
    }
    text
}

fn facts(checked: CheckedDeck, summary: &DeckCombinationSummary) -> Vec<Fact> {
    let case = checked.case;
    let response = case.response;
    let mut facts = Vec::new();
    if let Some(incapacity) = &response.incapacity {
        facts.push(Fact::new(say!("Cause", "Причина"), labels::incapacity(incapacity)));
    }
    if summary.arrangements > 1 {
        let count = say!(alike "{count}", count = summary.arrangements);
        facts.push(Fact::new(say!("Arrangements", "Схемы загружения"), count));
    }
    if let Some(span) = case.limit_span()
        && let Some(reached) = span.case.response.limits.strain
    {
        let text = say!(
            "loads × {factor}: {event}, {rib}, {bending} {place}",
            "нагрузки × {factor}: {event}; {rib}, {bending} {place}",
            factor = shown_ratio(reached.factor),
            event = labels::governs_phrase(reached.governs),
            rib = deck::rib(span.rib),
            bending = labels::bending_name(reached.bending),
            place = labels::at(reached.x)
        );
        facts.push(Fact::new(say!("Strain limit", "Предельные деформации"), text));
    }
    if let Some(rating) = checked.checks.rating {
        let text = say!(
            "traffic × {factor}: {check}, {rib}, with {placement}",
            "подвижная нагрузка × {factor}: {check}, {rib}; {placement}",
            factor = shown_ratio(rating.factor),
            check = labels::kind(rating.governs),
            rib = deck::rib(rating.rib),
            placement = labels::placement(&response.placement(rating.arrangement))
        );
        let limits = rating_limits(checked);
        let text = if limits == Wording::default() {
            text
        } else {
            text + say!(alike ".{limits}", limits)
        };
        facts.push(Fact::new(say!("Rating factor", "Грузоподъёмность"), text));
    }
    let shear = shown(clean(summary.max_key_shear_kn_per_m));
    facts.push(match summary.max_slab_moment_knm_per_m {
        Some(moment) => Fact::new(
            say!("Slab, not checked", "Плита (не проверена)"),
            say!(
                "up to {moment} kN m/m and {shear} kN/m, besides the local effect of a load on it",
                "до {moment} кН·м/м и {shear} кН/м, без учёта местного действия нагрузки",
                moment = shown(clean(moment)),
                shear
            ),
        ),
        None => Fact::new(
            say!("Keys, not checked", "Шпонки (не проверены)"),
            say!("up to {shear} kN/m", "до {shear} кН/м", shear),
        ),
    });
    let changes = response.halving.iter().map(|found| {
        say!(alike "{result} {change}", result = deck::halved(found.result), change = deck::percent(found.change))
    });
    if !response.halving.is_empty() {
        let text = say!(
            "of the largest values: {changes}",
            "по наибольшим значениям: {changes}",
            changes = Wording::numbers(changes)
        );
        facts.push(Fact::new(say!("Cells halved", "Сетка вдвое гуще"), text));
    }
    facts.extend(checked.checks.finer_grid.as_ref().and_then(finer_grid));
    facts
}

fn finer_grid(finer: &FinerGrid) -> Option<Fact> {
    let growths = finer.growths.iter().map(|growth| {
        say!(
            alike "{result} {change} ({rib})",
            result = deck::refined(growth.result),
            change = deck::percent(growth.change()),
            rib = deck::rib(growth.rib)
        )
    });
    let text = say!(
        "the greatest growth in any span, with {cells} cells: {growths}",
        "наибольший прирост по пролётам при числе ячеек {cells}: {growths}",
        cells = finer.cells_per_span,
        growths = Wording::numbers(growths)
    );
    (!finer.growths.is_empty()).then(|| Fact::new(say!("Finer grid", "Более густая сетка"), text))
}
