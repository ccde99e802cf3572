//! The checks of a calculation: in brief, in full, and step by step.

use crate::checks::{Check, CheckKind, MomentPlace, PeakMoment, Subject, peak_moments};
use crate::codes::{State, Unit};
use crate::report::document::{Document, Element, Entry, Listing, Tone, entries};
use crate::report::numbers::shown_utilisation;
use crate::report::wording::{Wording, say};
use crate::report::words::{labels, reasons, working};
use crate::results::Analysis;

/// With more checks than this, only the worst of each kind in each combination is worked through.
const MOST_WORKED: usize = 24;

/// Of each group of checks, the first with the highest utilisation.
fn worst_of_each<'a, K: PartialEq>(
    analysis: &'a Analysis,
    group: impl Fn(&'a Check) -> K,
) -> Vec<&'a Check> {
    let mut worst: Vec<&Check> = Vec::new();
    for check in analysis.checks.made() {
        match worst.iter_mut().find(|kept| group(kept) == group(check)) {
            Some(kept) if check.utilisation() > kept.utilisation() => *kept = check,
            Some(_) => {}
            None => worst.push(check),
        }
    }
    worst
}

/// In the order of the kinds.
pub(super) fn worst_of_each_kind(analysis: &Analysis) -> Vec<&Check> {
    let mut worst = worst_of_each(analysis, |check| check.subject.kind());
    worst.sort_by_key(|check| check.subject.kind());
    worst
}

/// The checks whose working the full calculation shows: those of strength first.
pub(super) fn worth_showing(analysis: &Analysis) -> Vec<&Check> {
    let mut checks: Vec<&Check> = analysis.checks.made().collect();
    if checks.len() > MOST_WORKED {
        checks = worst_of_each(analysis, |check| (check.subject.kind(), &check.combination));
    }
    checks.sort_by_key(|check| match check.subject {
        Subject::Bending(State::Service | State::LongTerm) => CheckKind::Deflection,
        _ => check.subject.kind(),
    });
    checks
}

fn result(check: &Check) -> Entry {
    match check.passes() {
        true => Entry::from(say!("pass", "проходит")).in_tone(Tone::Pass),
        false => Entry::from(say!("FAIL", "НЕ ПРОХОДИТ")).in_tone(Tone::Fail),
    }
}

fn listing<'a>(checks: impl IntoIterator<Item = &'a Check>) -> Listing {
    let row = |check: &Check| {
        let combination = check.combination.iter().map(Wording::verbatim);
        let loads =
            Wording::join(combination.chain(check.placement.as_ref().map(labels::placement)), ", ");
        let [demand, limit] = match check.moments {
            Some(moments) => [moments.demand, moments.limit]
                .map(|moment| working::quantity(moment, Unit::KilonewtonMetre)),
            None => [check.demand, check.limit].map(|value| working::quantity(value, check.unit)),
        };
        entries![
            labels::subject_and_rib(check).capitalised(),
            loads,
            Entry::number(check.x.map(|x| say!(alike "{x:.2}", x)).unwrap_or_default()),
            Entry::number(demand),
            Entry::number(limit),
            Entry::ratio(check.utilisation()),
            result(check),
            working::clause(check.basis)
        ]
    };
    let headings = [
        say!("Check", "Проверка"),
        say!("Combination", "Сочетание"),
        say!("x, m", "x, м"),
        say!("Demand", "Значение"),
        say!("Limit", "Предел"),
        say!("Utilisation", "Коэфф. исп."),
        say!("Result", "Итог"),
        say!("Clause", "Основание"),
    ];
    Listing::new(headings, checks.into_iter().map(row))
}

/// The worst check of each kind.
pub(super) fn add_summary(document: &mut Document, analysis: &Analysis) {
    let checks = worst_of_each_kind(analysis);
    if checks.is_empty() {
        return;
    }
    document.add(Element::Table(listing(checks.iter().copied())));
    let differs = |check: &&Check| {
        check.moments.is_some_and(|moments| {
            (moments.demand / moments.limit - check.utilisation()).abs() > 1e-3
        })
    };
    if checks.iter().any(differs) {
        document.add(Element::Paragraph(say!(
            "In bending the utilisation is the load over the load at the strain limit. It is not the ratio of the two moments, \
             since they do not grow in step with the load. Its moment is that of the place and arrangement that first reach the limit.",
            "Для изгиба коэффициент использования равен отношению нагрузки к предельной. Он отличается от отношения моментов, \
             так как они растут не пропорционально нагрузке. Момент дан для сечения и загружения, где предел достигается раньше.")));
    }
}

pub(super) fn add_all(document: &mut Document, analysis: &Analysis) {
    if analysis.checks.made().count() > worst_of_each_kind(analysis).len() {
        document.add(Element::Chapter(say!("All checks", "Все проверки")));
        document.add(Element::Table(listing(analysis.checks.made())));
    }
}

/// The design moment against the resistance, at each span and support.
pub(super) fn add_moments(document: &mut Document, analysis: &Analysis) {
    let mut rows = Vec::new();
    let mut symbols = None;
    for checked in
        analysis.cases().filter(|checked| checked.case.combination.state == State::Strength)
    {
        let case = checked.case;
        for PeakMoment { place, at, moment, resistance } in peak_moments(case) {
            symbols =
                symbols.or(case.member.reinforced_at(at).map(|section| section.rules().symbols()));
            let place = match place {
                MomentPlace::Span(index) => {
                    say!("Span {number}", "Пролёт {number}", number = index + 1)
                }
                MomentPlace::Support(index) => {
                    say!("Support {number}", "Опора {number}", number = index + 1)
                }
            };
            let section = &case.member.sections[case.member.model.section_at(at)];
            rows.push(entries![
                Wording::verbatim(&case.combination.name),
                place,
                Wording::verbatim(&section.name),
                Entry::number(say!(alike "{x:.2}", x = at.x)),
                moment / 1e3,
                resistance / 1e3,
                Entry::ratio((moment / resistance).abs())
            ]);
        }
    }
    if rows.is_empty() {
        return;
    }
    let moment = symbols.map_or("M", |symbols| symbols.design_moment);
    let resistance = symbols.map_or("Mu", |symbols| symbols.moment_resistance);
    let headings = [
        say!("Combination", "Сочетание"),
        say!("Place", "Место"),
        say!("Section", "Сечение"),
        say!("x, m", "x, м"),
        say!("{moment}, kN m", "{moment}, кН·м", moment),
        say!("{resistance}, kN m", "{resistance}, кН·м", resistance),
        say!(alike "{moment}/{resistance}", moment, resistance),
    ];
    document.add(Element::Chapter(say!(
        "Moments against resistances",
        "Расчётные и предельные моменты"
    )));
    document.add(Element::Table(Listing::new(headings, rows)));
}

pub(super) fn add_working(document: &mut Document, checks: &[&Check]) {
    let checks: Vec<&&Check> = checks.iter().filter(|check| !check.working.is_empty()).collect();
    if checks.is_empty() {
        return;
    }
    document.add(Element::Chapter(say!("Working", "Расчёт")));
    document.add(Element::Paragraph(say!(
        "Each check is worked where it governs. Numbers are put in as N, mm and MPa. No value or clause was checked against \
         a standard's own text: they follow open implementations and worked examples, and those marked † rest on memory alone.",
        "Каждая проверка приведена для наиболее опасного сечения. Числа подставлены в Н, мм и МПа. Значения и пункты не сверены \
         с текстом норм: они взяты из открытых программ и примеров расчёта, а отмеченные † приведены по памяти.")));
    for check in checks {
        document.add(Element::Heading(labels::check_name(check).capitalised()));
        document.add(Element::Working(working::lines(check)));
        document.add(conclusion(check));
    }
}

/// The steps to each limit that withholds the pass.
pub(super) fn add_exceeded(document: &mut Document, analysis: &Analysis) {
    for omission in analysis.checks.incomplete() {
        let Some(check) = omission.exceeded.as_deref().filter(|check| !check.working.is_empty())
        else {
            continue;
        };
        document.add(Element::Heading(reasons::place(omission).capitalised()));
        document.add(Element::Working(working::lines(check)));
        let text = say!(
            "Utilisation {sum} > 1, so no pass is given: {reason}.",
            "Коэффициент использования {sum} > 1, положительное заключение не выдано: {reason}.",
            sum = utilisation_sum(check),
            reason = reasons::reason(omission.reason)
        );
        document.add(Element::Verdict { text, tone: Tone::Doubt });
    }
}

fn utilisation_sum(check: &Check) -> Wording {
    let shown = |value: f64| working::quantity(value, check.unit);
    let ratio = shown_utilisation(check.utilisation());
    match check.unit {
        Unit::Ratio => ratio,
        Unit::TimesLoads | Unit::TimesActions | Unit::TimesForce => {
            say!(alike "1/λ = {ratio}", ratio)
        }
        _ => {
            say!(alike "{demand} / {limit} = {ratio}", demand = shown(check.demand), limit = shown(check.limit), ratio)
        }
    }
}

fn conclusion(check: &Check) -> Element {
    let sum = utilisation_sum(check);
    let (text, tone) = match check.passes() {
        true => (
            say!(
                "Utilisation {sum} ≤ 1: pass.",
                "Коэффициент использования {sum} ≤ 1: условие выполнено.",
                sum
            ),
            Tone::Pass,
        ),
        false => (
            say!(
                "Utilisation {sum} > 1: FAIL.",
                "Коэффициент использования {sum} > 1: условие НЕ ВЫПОЛНЕНО.",
                sum
            ),
            Tone::Fail,
        ),
    };
    Element::Verdict { text, tone }
}
