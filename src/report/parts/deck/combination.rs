//! A deck under one combination, in words, tables and figures.

use super::plan::PlanDrawing;
use super::traffic::{clean, factor_headings, force_headings, without_blanks};
use super::{envelopes, shares};
use crate::analysis::deck::DeckCase;
use crate::checks::{Check, CheckKind};
use crate::deck::Rib;
use crate::model::State;
use crate::report::document::{Entry, Listing, Tone, entries};
use crate::report::numbers::{shown, shown_ratio};
use crate::report::parts::{Fact, Part, Passage, captions};
use crate::report::plot::Figure;
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::report::words::{deck, labels};
use crate::results::{
    CheckedDeck, DeckCombinationSummary, DeckCombinationTables, DeckMemberSummary,
};

/// No more ribs than this have a figure of their own: those that are used most.
const MOST_DRAWN: usize = 10;

pub(super) fn part(checked: CheckedDeck) -> Part {
    let case = checked.case;
    let stem = move |suffix: &str| format!("deck-{}{suffix}", case.combination.name);
    let tables = move || {
        let DeckCombinationTables { envelope, reactions, shares } =
            DeckCombinationTables::new(checked);
        let mut tables = vec![
            (stem(""), CellTable::of(&envelope)),
            (stem("-reactions"), CellTable::of(&reactions)),
            (stem("-shares"), CellTable::of(&shares)),
        ];
        tables.retain(|(_, table)| !table.rows.is_empty());
        tables
    };
    let summary = DeckCombinationSummary::new(checked);
    let mut passages =
        vec![Passage::Facts(facts(checked, &summary)), Passage::Table(forces(checked, &summary))];
    passages.extend(
        [sharing(&summary), utilisations(checked)].into_iter().flatten().map(Passage::Table),
    );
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
        figures: Box::new(move || {
            figures(checked).into_iter().map(|(suffix, figure)| (stem(&suffix), figure)).collect()
        }),
    }
}

fn title(case: DeckCase) -> Wording {
    say!("Deck, {name}", "Система балок, сочетание {name}", name = case.combination.name)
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
        facts.push(Fact::new(say!("Cells halved", "Сетка вдвое гуще"), Wording::numbers(changes)));
    }
    facts
}

/// A member by its number alone, as its column has that heading.
fn row_name(rib: Rib) -> Wording {
    rib.member_number().map_or_else(|| deck::rib(rib), |number| say!(alike "{number}", number))
}

fn forces(checked: CheckedDeck, summary: &DeckCombinationSummary) -> Listing {
    let row = |(rib, found): (Rib, &DeckMemberSummary)| {
        entries![
            row_name(rib),
            clean(found.max_moment_knm),
            clean(found.min_moment_knm),
            clean(found.max_shear_kn.max(-found.min_shear_kn)),
            clean(found.max_torque_knm),
            found
                .total_deflection_mm
                .or(found.max_deflection_mm)
                .filter(|_| rib.member_number().is_some()),
            found.total_crack_width_mm.or(found.crack_width_mm),
            found.reactions_kn.iter().copied().map(clean).reduce(f64::max)
        ]
    };
    let more = [say!("crack, mm", "трещины, мм"), say!("reaction, kN", "реакция, кН")];
    let ribs =
        checked.case.deck.model.plan.ribs().zip(summary.members.iter().chain(&summary.cross_beams));
    without_blanks(Listing::new(force_headings().into_iter().chain(more), ribs.map(row)))
}

/// The shares of the greatest moment, and the distribution factors of the traffic once cracked.
fn sharing(summary: &DeckCombinationSummary) -> Option<Listing> {
    let shares = summary.shares.iter().zip(&summary.elastic_shares);
    let rows = summary.members.iter().zip(shares).enumerate().map(
        |(index, (member, (&cracked, &elastic)))| {
            entries![
                row_name(Rib::Member(index)),
                clean(member.elastic_max_moment_knm),
                elastic,
                cracked,
                member.moment_distribution_factor,
                member.hogging_distribution_factor,
                member.shear_distribution_factor
            ]
        },
    );
    let headings = [
        say!("member", "элемент"),
        say!("elastic M, kN m", "упругий M, кН·м"),
        say!("elastic share", "доля без трещин"),
        say!("cracked share", "с трещинами"),
    ];
    (!summary.shares.is_empty())
        .then(|| without_blanks(Listing::new(headings.into_iter().chain(factor_headings()), rows)))
}

/// The worst of each kind of check in each rib.
fn utilisations(checked: CheckedDeck) -> Option<Listing> {
    let mut kinds: Vec<CheckKind> = checked.made().map(|check| check.subject.kind()).collect();
    kinds.sort();
    kinds.dedup();
    let entry = |rib: Rib, kind: CheckKind| {
        let of_kind =
            checked.made().filter(|check| check.rib == Some(rib) && check.subject.kind() == kind);
        match of_kind.map(Check::utilisation).reduce(f64::max) {
            Some(utilisation) => Entry::ratio(utilisation).in_tone(if utilisation > 1.0 {
                Tone::Fail
            } else {
                Tone::Plain
            }),
            None => Entry::from(None),
        }
    };
    let row = |rib: Rib| {
        [Entry::from(row_name(rib))]
            .into_iter()
            .chain(kinds.iter().map(|&kind| entry(rib, kind)))
            .collect()
    };
    let headings = [say!("utilisation of member", "коэфф. исп., элемент")]
        .into_iter()
        .chain(kinds.iter().map(|&kind| labels::kind(kind)));
    let ribs =
        checked.case.deck.model.plan.ribs().filter(|&rib| checked.utilisation(rib).is_some());
    (!kinds.is_empty()).then(|| Listing::new(headings, ribs.map(row)))
}

/// Each after the end of its file's name.
fn figures(checked: CheckedDeck) -> Vec<(String, Figure)> {
    let case @ DeckCase { deck, combination, response } = checked.case;
    let plan = &deck.model.plan;
    let titled = |subject: Wording| say!(alike "{title}: {subject}", title = title(case), subject);
    let mut figures = Vec::new();
    if let Some(check) = checked.governing() {
        let mut drawing = PlanDrawing::plain(plan).with_structure().with_combination(
            deck.model,
            combination,
            check.placement.as_ref(),
        );
        if let Some((rib, x)) = check.rib.zip(check.x) {
            let [x, y] = plan.place_on(rib, x);
            drawing = drawing.marking(x, y, labels::subject(&check.subject));
        }
        let subtitle = say!(
            "Utilisation {ratio}: {check}. Self-weight and pressures on the whole deck are not drawn.",
            "Коэффициент использования {ratio}: {check}. Собственный вес и нагрузки по всей площади не показаны.",
            ratio = Entry::ratio(check.utilisation()).text,
            check = labels::check_name(check)
        );
        figures.push((
            "-plan".into(),
            drawing.figure(titled(say!("the loads that govern", "расчётное загружение")), subtitle),
        ));
    }
    if let Some(shown) = &response.deflection {
        let drawing = PlanDrawing::coloured(plan, &shown.field, 1e3)
            .with_structure()
            .with_placement(Some(&shown.placement));
        let mut subtitle = say!("In mm, downwards", "В мм, вниз");
        if response.arrangement_count() > 1 {
            subtitle +=
                say!(alike "; {placement}", placement = labels::placement(&shown.placement));
        }
        if combination.state == State::LongTerm {
            subtitle += say!("; under the sustained loads", "; от длительных нагрузок");
        }
        figures.push((
            "-deflection".into(),
            drawing.figure(titled(say!("deflection", "прогибы")), subtitle + say!(alike ".")),
        ));
    }
    figures.extend(
        shares::figure(case, titled(say!("load sharing", "распределение нагрузки")))
            .map(|figure| ("-shares".into(), figure)),
    );
    figures.push((String::new(), envelopes::of_all(checked, title(case))));

    let utilisation = |rib: &Rib| checked.utilisation(*rib).unwrap_or(0.0);
    let mut ribs: Vec<Rib> = plan
        .ribs()
        .filter(|rib| combination.state == State::Strength && utilisation(rib) > 0.0)
        .collect();
    ribs.sort_by(|a, b| utilisation(b).total_cmp(&utilisation(a)));
    ribs.truncate(MOST_DRAWN);
    ribs.sort();
    for rib in ribs {
        let suffix = match rib {
            Rib::Member(index) => format!("-member-{}", index + 1),
            Rib::CrossBeam(index) => format!("-cross-beam-{}", index + 1),
        };
        figures.extend(
            envelopes::of_one(checked, rib, titled(deck::rib(rib))).map(|figure| (suffix, figure)),
        );
    }
    figures
}
