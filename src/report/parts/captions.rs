//! The words that the summaries and the figures of a beam share.

use crate::analysis::beam::Case;
use crate::analysis::member::Member;
use crate::basics::trim;
use crate::beam::Limits;
use crate::codes::Symbols;
use crate::model::{BeamModel, Combination, TrafficFactors};
use crate::report::numbers::{kilo_list, shown, shown_ratio};
use crate::report::wording::{Wording, say};
use crate::report::words::labels;
use crate::results::CheckedCase;

pub(super) fn title(case: Case) -> Wording {
    let Combination { name, state, .. } = case.combination;
    let loads = loads(case.member.model, case.combination, case.response.is_envelope());
    say!(
        "Beam, {name} ({state} state, {loads})",
        "Балка, сочетание {name} ({state}; {loads})",
        name,
        state = labels::state_name(*state),
        loads
    )
}

/// What acts in a combination, and how.
pub(super) fn loads(beam: &BeamModel, combination: &Combination, is_envelope: bool) -> Wording {
    let mut loads = factored_loads(beam, combination);
    if is_envelope && combination.moving.is_none() {
        loads += say!(", patterned", "; невыгодное загружение пролётов");
    }
    if combination.precracked {
        loads += say!(", precracked", "; с начальными трещинами");
    }
    loads
}

fn factored_loads(beam: &BeamModel, combination: &Combination) -> Wording {
    let Some(factors) = &combination.factors else {
        return say!("unfactored loads", "нагрузки без коэффициентов");
    };
    let times =
        |factor: f64, name: &str| say!(alike "{factor} × {name}", factor = trim(factor), name);
    let mut terms: Vec<_> = factors.iter().map(|entry| times(entry.factor, &entry.case)).collect();
    if let Some(moving) =
        combination.moving.filter(|moving| moving.factors != TrafficFactors::default())
    {
        let name = &beam.traffic[moving.traffic].name;
        let axles = trim(moving.factors.axles);
        let lane = trim(moving.factors.lane);
        terms.push(match axles == lane {
            true => times(axles, name),
            false => say!(
                "{name} with {axles} × axles and {lane} × lane",
                "{name}: {axles} × оси и {lane} × полосовая нагрузка",
                name,
                axles,
                lane
            ),
        });
    }
    Wording::join(terms, " + ")
}

/// Whether the beam carries the loads and, if not, how much of them passes every check of strength.
pub(super) fn state(checked: CheckedCase) -> Wording {
    let Some(factor) = checked.checks.carried_factor(checked.case.response) else {
        return say!("within its strain limit", "предельные деформации не достигнуты");
    };
    let mut state = say!(
        "FAILS IN BENDING, carries {share} of these loads",
        "ПРОЧНОСТЬ ПРИ ИЗГИБЕ НЕ ОБЕСПЕЧЕНА, воспринимается {share} этих нагрузок",
        share = shown_ratio(factor)
    );
    state.extend(checked.checks.carried.map(|rating| {
        say!(", by {check}", " (определяет {check})", check = labels::kind(rating.governs))
    }));
    state
}

/// The arrangement that is drawn, if the combination has several.
pub(super) fn governing_arrangement(case: Case) -> Option<Wording> {
    case.response.placement(case.response.governing).map(labels::placement)
}

/// The limit of the span in which it is reached first, or else of the first span.
pub(super) fn deflection_limit(case: Case, limits: &Limits) -> Wording {
    let beam = case.member.model;
    let at = limits.deflection.map_or(0.0, |reached| reached.x);
    labels::deflection_rule(beam.settings.deflection_limits[beam.layout.span_at(at)].rule)
}

/// A symbol in each code that the beam's sections follow; `None` if no section has a shape.
pub(super) fn symbol(member: Member, pick: fn(&Symbols) -> &'static str) -> Option<Wording> {
    let sections =
        member.model.zones().filter_map(|zone| member.sections[zone.section].reinforced());
    let mut symbols: Vec<_> = sections.map(|section| pick(section.rules().symbols())).collect();
    symbols.sort_unstable();
    symbols.dedup();
    (!symbols.is_empty()).then(|| Wording::join(symbols.into_iter().map(Wording::verbatim), ", "))
}

/// MRd, or whatever the beam's code calls it.
pub(super) fn moment_resistance(member: Member) -> Wording {
    symbol(member, |symbols| symbols.moment_resistance).unwrap_or(say!(alike "Mu"))
}

/// The name of that resistance in a legend.
pub(super) fn resistance_line(member: Member) -> Wording {
    say!("resistance {symbol}", "несущая способность {symbol}", symbol = moment_resistance(member))
}

/// One of the model's sections, by its name.
pub(super) fn section(member: Member, index: usize) -> Wording {
    say!("section “{name}”", "сечение «{name}»", name = member.sections[index].name)
}

pub(super) fn moment_axis() -> Wording {
    say!("Moment, kN m", "Момент, кН·м")
}

pub(super) fn shear_axis() -> Wording {
    say!("Shear, kN", "Поперечная сила, кН")
}

pub(super) fn deflection_axis() -> Wording {
    say!("Deflection, mm", "Прогиб, мм")
}

pub(super) fn height_axis() -> Wording {
    say!("Height, mm", "Высота, мм")
}

pub(super) fn tension_side() -> Wording {
    say!("Moments are drawn on the tension side.", "Эпюра моментов — на растянутых волокнах.")
}

/// A moment in N m, with its position.
pub(super) fn moment_at(moment: f64, x: f64) -> Wording {
    let moment = shown(moment / 1e3);
    say!("{moment} kN m {place}", "{moment} кН·м {place}", moment, place = labels::at(x))
}

/// A length in m, as mm.
pub(super) fn millimetres(length: f64) -> Wording {
    say!("{length} mm", "{length} мм", length = shown(length * 1e3))
}

/// Forces in N, as kN.
pub(super) fn kilonewtons(forces: &[f64]) -> Wording {
    say!("{forces} kN", "{forces} кН", forces = kilo_list(forces))
}
