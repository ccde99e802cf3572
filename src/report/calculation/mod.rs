//! The calculation of one member, in the order in which a checker reads it.

mod checks;
mod deck;
mod girder;
mod input;
mod loads;
mod materials;

use std::io;

use super::document::{Document, Element, Listing, Tone, entries};
use super::numbers::shown_ratio;
use super::parts::bars::BarredMember;
use super::parts::{self, Part, Passage};
use super::wording::{Wording, say};
use super::words::{self, labels, reasons};
use crate::basics::Language;
use crate::results::Analysis;

/// The whole calculation. `figures` holds those of each of the `parts`, or is `None` for no figures.
pub(super) fn full(
    analysis: &Analysis,
    parts: &[Part],
    figures: Option<Vec<Vec<Element>>>,
    language: Language,
) -> io::Result<Document> {
    let mut document = first_page(analysis, language, figures.is_some())?;
    checks::add_all(&mut document, analysis);
    checks::add_moments(&mut document, analysis);
    checks::add_working(&mut document, &checks::worth_showing(analysis));
    checks::add_exceeded(&mut document, analysis);
    let mut figures = figures.into_iter().flatten();
    for part in parts {
        document.add(Element::Chapter(part.heading.clone()));
        document.elements.extend(part.summary.iter().map(element));
        document.elements.extend(figures.next().unwrap_or_default());
    }
    add_bar_schedule(&mut document, analysis);
    add_assumptions(&mut document, analysis);
    input::add(&mut document, &analysis.model);
    Ok(document)
}

/// A few pages for a book of many members: no diagrams, and the working of the worst check of each kind.
pub(super) fn brief(analysis: &Analysis, language: Language) -> io::Result<Document> {
    let mut document = first_page(analysis, language, true)?;
    checks::add_moments(&mut document, analysis);
    checks::add_working(&mut document, &checks::worst_of_each_kind(analysis));
    checks::add_exceeded(&mut document, analysis);
    add_bar_schedule(&mut document, analysis);
    add_assumptions(&mut document, analysis);
    Ok(document)
}

/// The verdict, the member and its loads, and then whatever qualifies that verdict.
fn first_page(analysis: &Analysis, language: Language, has_figures: bool) -> io::Result<Document> {
    let model = &analysis.model;
    let title = Wording::verbatim(&model.title);
    let mut document =
        Document { title, project: model.project.clone(), language, elements: Vec::new() };
    add_verdict(&mut document, analysis);
    deck::add_ratings(&mut document, analysis);
    checks::add_summary(&mut document, analysis);

    document.add(Element::Chapter(say!("The member", "Исходные данные")));
    let barred = BarredMember::of(analysis);
    if has_figures {
        let of_zones = || analysis.responses.member(model).map(parts::elevation::arrangement);
        let elevation = barred.map(BarredMember::elevation).or_else(of_zones).into_iter();
        let plates = model.girder.as_ref().map(parts::girder::arrangement);
        for figure in elevation
            .chain(deck::plan(analysis))
            .chain(parts::section::gallery(model))
            .chain(plates)
        {
            let title = say!("General arrangement", "Схема элемента");
            document.add(Element::Figure { title, canvas: figure.draw(language)? });
        }
    }
    if let Some(barred) = barred {
        document.add(Element::Heading(barred.heading()));
        document.elements.extend(barred.summary().iter().map(element));
    }
    let mut tables = vec![materials::listing(model)];
    if let Some(beam) = &model.beam {
        tables.extend([loads::cases(beam), loads::combinations(beam)]);
    }
    tables.extend(model.girder.as_ref().map(girder::listing));
    tables.extend(model.deck.iter().flat_map(|given| deck::listings(given, &model.sections)));
    tables.retain(|listing| !listing.rows.is_empty());
    document.elements.extend(tables.into_iter().map(Element::Table));
    document.add(Element::Paragraph(say!(
        "Not checked, and not to be taken as passed: {topics}.",
        "Не проверялось и не считается обеспеченным: {topics}.",
        topics = reasons::unchecked_list(&analysis.checks.not_checked())
    )));
    let warnings = analysis.notes.warnings.iter().map(words::warning);
    document.add_list(say!("Warnings", "Предупреждения"), warnings.collect());
    Ok(document)
}

fn add_verdict(document: &mut Document, analysis: &Analysis) {
    if let Some(sentence) = parts::checks::sentence(analysis) {
        let text = say!("Verdict: {sentence}", "Вывод: {sentence}", sentence);
        document.add(Element::Verdict { text, tone: parts::checks::tone(analysis) });
    } else {
        let text = say!(
            "No verdict: this model asks for no check.",
            "Вывода нет: в модели не задано ни одной проверки."
        );
        document.add(Element::Verdict { text, tone: Tone::Plain });
    }
    for what in parts::checks::incomplete(analysis) {
        document.add(Element::Paragraph(say!(
            "Could not check: {what}",
            "Не удалось проверить: {what}",
            what
        )));
    }
    for checked in analysis.cases() {
        let name = &checked.case.combination.name;
        if let Some(rating) = checked.checks.rating {
            let text = say!(
                "Rating under {name}: {factor} × the factored traffic, limited by {kind}.",
                "Грузоподъёмность, сочетание {name}: {factor} × расчётная подвижная нагрузка; ограничивает {kind}.",
                name,
                factor = shown_ratio(rating.factor),
                kind = labels::kind(rating.governs)
            );
            document.add(Element::Verdict {
                text,
                tone: if rating.factor < 1.0 { Tone::Fail } else { Tone::Plain },
            });
        } else if let Some(share) = checked.checks.carried_factor(checked.case.response) {
            document.add(Element::Paragraph(say!(
                "Under {name} the beam carries {share} of the loads.",
                "В сочетании {name} балка воспринимает {share} от нагрузки.",
                name,
                share = shown_ratio(share)
            )));
        }
    }
}

fn add_bar_schedule(document: &mut Document, analysis: &Analysis) {
    let schedule = BarredMember::of(analysis).map(BarredMember::schedule);
    if let Some(schedule) = schedule.filter(|schedule| !schedule.rows.is_empty()) {
        document.add(Element::Chapter(say!("Bar schedule", "Спецификация арматуры")));
        document.add(Element::Table(schedule));
    }
}

fn element(passage: &Passage) -> Element {
    match passage {
        Passage::Facts(facts) => Element::Table(Listing::new(
            [],
            facts.iter().map(|fact| entries![fact.label.clone(), fact.text.clone()]),
        )),
        Passage::Caption(text) => Element::Heading(text.clone()),
        Passage::Table(listing) => Element::Table(listing.clone()),
    }
}

fn add_assumptions(document: &mut Document, analysis: &Analysis) {
    let signs = say!(
        "Loads and deflections are positive down, reactions up, moments in sagging, and stresses in tension.",
        "Положительны: нагрузки и прогибы вниз, реакции вверх, моменты, растягивающие низ, напряжения растяжения."
    );
    let assumptions = analysis.notes.assumptions.iter().map(words::assumption).chain([signs]);
    document.add_list(
        say!("Assumptions and defaults", "Допущения и значения по умолчанию"),
        assumptions.collect(),
    );
}
