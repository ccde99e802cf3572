//! The beam under one combination, in words and in tables.

use super::captions::{self, kilonewtons, millimetres, moment_at};
use super::{Fact, Part, PartFile, Passage, beam_figure, life, load_path};
use crate::analysis::beam::{BeamForces, BeamResponse, Case};
use crate::beam::Reached;
use crate::checks::Redistributed;
use crate::codes::Hinge;
use crate::report::document::{Entry, Listing, entries};
use crate::report::numbers::{short, shown_ratio};
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::report::words::labels::{self, at, bending_name, governs_phrase};
use crate::results::{CheckedCase, CombinationTables};

pub(super) fn part(checked: CheckedCase) -> Part {
    let case = checked.case;
    let stem = move |suffix: &str| format!("beam-{}{suffix}", case.combination.name);
    let tables = move || {
        let CombinationTables { stations, envelope, load_deflection, .. } =
            CombinationTables::new(checked);
        let is_envelope = case.response.is_envelope();
        let mut tables = vec![
            PartFile::new(
                stem(if is_envelope { "-governing" } else { "" }),
                CellTable::of(&stations),
            ),
            PartFile::new(stem(if is_envelope { "" } else { "-checks" }), CellTable::of(&envelope)),
            PartFile::new(stem("-load-deflection"), CellTable::of(&load_deflection)),
        ];
        tables.retain(|file| !file.contents.rows.is_empty());
        tables
    };
    let figures = move || {
        let mut figures = vec![PartFile::new(stem(""), beam_figure::diagrams(checked))];
        figures.extend(
            life::service_stresses(case).map(|figure| PartFile::new(stem("-stresses"), figure)),
        );
        figures.extend(
            load_path::figure(case).map(|figure| PartFile::new(stem("-load-deflection"), figure)),
        );
        figures
    };
    let mut facts =
        Vec::from_iter(case.response.solved().map(|_| deflection(&case.response.forces)));
    facts.extend(forces(checked));
    facts.extend(stresses(case));
    facts.extend(margins(checked));
    facts.extend(limits(case));
    Part {
        heading: say!(alike "{title}: {state}", title = captions::title(case), state = captions::state(checked)),
        summary: std::iter::once(Passage::Facts(facts)).chain(redistribution(checked)).collect(),
        tables: Box::new(tables),
        figures: Box::new(figures),
    }
}

fn deflection(forces: &BeamForces) -> Fact {
    let peaks = forces.extremes();
    let mut text = say!(
        alike "{sag} {place}",
        sag = millimetres(peaks.lowest.deflection),
        place = at(peaks.lowest.x)
    );
    if -peaks.highest.deflection > 0.25 * peaks.lowest.deflection.abs() + 1e-9 {
        text += say!(
            "; {rise} upwards {place}",
            "; выгиб {rise} {place}",
            rise = millimetres(-peaks.highest.deflection),
            place = at(peaks.highest.x)
        );
    }
    if let Some(total) = forces.total_deflection() {
        text += say!(
            "; {total} with the short-term loads",
            "; с кратковременными нагрузками {total}",
            total = millimetres(total)
        );
    }
    Fact::new(say!("Deflection", "Прогиб"), text)
}

/// The peaks of the elastic moments, beside what the beam carries there.
fn redistribution(checked: CheckedCase) -> Vec<Passage> {
    let places = &checked.checks.redistribution;
    if places.is_empty() {
        return Vec::new();
    }
    let member = checked.case.member;
    let depth_ratio = say!(
        alike "{depth}/{effective}",
        depth = captions::symbol(member, |symbols| symbols.compression_depth).unwrap_or(say!(alike "x")),
        effective = captions::symbol(member, |symbols| symbols.effective_depth).unwrap_or(say!(alike "d"))
    );
    let headings = [
        say!("x, m", "x, м"),
        say!("Mel, kN m", "Mel, кН·м"),
        say!("M, kN m", "M, кН·м"),
        say!("{symbol}, kN m", "{symbol}, кН·м", symbol = captions::moment_resistance(member)),
        say!(alike "δ"),
        say!(alike "δmin"),
        depth_ratio,
        say!("class", "сечение"),
    ];
    let rows = places.iter().map(redistribution_row);
    let caption = say!(
        "Redistribution at the peaks of the elastic moment Mel: δ = M/Mel",
        "Перераспределение в сечениях с наибольшим упругим моментом Mel: δ = M/Mel"
    );
    vec![Passage::Caption(caption), Passage::Table(Listing::new(headings, rows))]
}

fn redistribution_row(place: &Redistributed) -> Vec<Entry> {
    let class = match place.hinge {
        Hinge { is_brittle: true, .. } => say!("brittle", "хрупкое"),
        Hinge { has_ductile_bars: true, .. } => say!("ductile", "пластичное"),
        _ => say!("not ductile", "непластичное"),
    };
    let moment = |moment: f64| place.peak.bending.sign() * moment / 1e3;
    entries![
        place.peak.at.x,
        moment(place.peak.moment),
        moment(place.nonlinear_moment),
        moment(place.resistance),
        Entry::ratio(place.delta()),
        Entry::ratio(place.rules.least_delta),
        Entry::ratio(place.hinge.depth_ratio),
        class
    ]
}

/// The extremes over all arrangements.
fn forces(checked: CheckedCase) -> Vec<Fact> {
    let forces = &checked.case.response.forces;
    let peaks = forces.extremes();
    let moments = say!(
        "from {least} to {greatest}",
        "от {least} до {greatest}",
        least = moment_at(peaks.hogging.moment, peaks.hogging.x),
        greatest = moment_at(peaks.sagging.moment, peaks.sagging.x)
    );
    let peak = peaks.largest_shear;
    let shear =
        say!(alike "{shear} {place}", shear = kilonewtons(&[peak.shear.abs()]), place = at(peak.x));
    let reactions = match checked.case.response.is_envelope() {
        true => say!("Largest reactions", "Наибольшие реакции"),
        false => say!("Reactions", "Опорные реакции"),
    };
    let mut facts = vec![
        Fact::new(say!("Moment", "Изгибающий момент"), moments),
        Fact::new(say!("Shear", "Поперечная сила"), shear),
        Fact::new(reactions, kilonewtons(&forces.reactions(f64::max))),
    ];
    if let Some(width) =
        checked.checks.cracks.as_ref().and_then(|cracks| cracks.widest(|crack| crack.width))
    {
        facts.push(Fact::new(say!("Crack width", "Раскрытие трещин"), millimetres(width)));
    }
    facts
}

/// Those of a beam with a history, in service.
fn stresses(case: Case) -> Option<Fact> {
    let stresses = case.member.life.and(case.response.stresses.as_ref())?;
    let [least, greatest, near, tendon] = [
        stresses.concrete.least,
        stresses.concrete.greatest,
        stresses.near_tendons?.stress,
        stresses.greatest_in_tendons()?,
    ]
    .map(|stress| Entry::from(stress / 1e6).text);
    let text = say!(
        "concrete from {least} to {greatest} MPa, and up to {near} round the tendons; tendons up to {tendon}",
        "бетон от {least} до {greatest} МПа, у напрягаемой арматуры до {near}; в ней самой до {tendon}",
        least,
        greatest,
        near,
        tendon
    );
    Some(Fact::new(say!("Stresses", "Напряжения"), text))
}

/// The governing arrangement, the rating and the margin against decompression.
fn margins(checked: CheckedCase) -> Vec<Fact> {
    let response = checked.case.response;
    let mut facts = Vec::new();
    if let Some(placement) = captions::governing_arrangement(checked.case) {
        let text = say!(
            "{count}; nearest its limit with {placement}",
            "{count}; наиболее невыгодная: {placement}",
            count = response.arrangements.len(),
            placement
        );
        facts.push(Fact::new(say!("Arrangements", "Схемы загружения"), text));
    }
    if let Some(rating) = checked.checks.rating {
        let text = say!(
            "traffic × {factor}: {check}, with {placement}",
            "подвижная нагрузка × {factor}: {check}; {placement}",
            factor = shown_ratio(rating.factor),
            check = labels::kind(rating.governs),
            placement = labels::placement(&response.arrangements[rating.arrangement].placement)
        );
        facts.push(Fact::new(say!("Rating factor", "Грузоподъёмность"), text));
    }
    // With a history, the stresses say more.
    let solved = response.solved().filter(|_| checked.case.member.life.is_none());
    if let Some(nearest) = solved.and_then(|solved| solved.decompression) {
        let margin = moment_at(nearest.margin.abs(), nearest.x);
        let text = match nearest.margin < 0.0 {
            true => say!("exceeded by {margin}", "момент превышен на {margin}", margin),
            false => {
                say!(
                    "not reached, with a margin of {margin}",
                    "не достигнуто, запас {margin}",
                    margin
                )
            }
        };
        facts.push(Fact::new(say!("Decompression", "Погашение обжатия"), text));
    }
    facts
}

fn times_loads(factor: f64) -> Wording {
    say!("loads × {factor}", "нагрузки × {factor}", factor = shown_ratio(factor))
}

/// The sign of bending and the position at which a limit is reached.
fn place(reached: Reached) -> Wording {
    say!(alike "{bending} {place}", bending = bending_name(reached.bending), place = at(reached.x))
}

/// The factors on the loads at which the beam reaches each of its limits.
fn limits(case: Case) -> Vec<Fact> {
    let limits = &case.response.limits;
    let mut facts = Vec::new();
    if let BeamResponse::Incapable(incapacity) = &case.response.state {
        facts.push(Fact::new(say!("Cause", "Причина"), labels::incapacity(incapacity)));
    }
    if let Some(reached) = limits.first_yield {
        let text = Wording::join([times_loads(reached.factor), place(reached)], ", ");
        facts.push(Fact::new(say!("First yield", "Начало текучести"), text));
    }
    facts.extend(limits.strain.map(|reached| strain_limit(case, reached)));
    facts.extend(deflection_limit(case));
    if let Some(factor) = case.response.plot_data.as_ref().and_then(|data| data.collapse_factor) {
        let text = times_loads(factor)
            + say!(
                ", if hinges could turn without limit",
                " при неограниченном повороте пластических шарниров"
            );
        facts.push(Fact::new(say!("Plastic collapse", "Предельное равновесие"), text));
    }
    facts
}

fn strain_limit(case: Case, reached: Reached) -> Fact {
    let mut text = say!(
        alike "{loads}: {event}, {place}",
        loads = times_loads(reached.factor),
        event = governs_phrase(reached.governs),
        place = place(reached)
    );
    text.extend(case.member.model.settings.hinge_length.map(|length| {
        say!(
            " (hinge length {length} m)",
            " (длина пластического шарнира {length} м)",
            length = short(length)
        )
    }));
    Fact::new(say!("Strain limit", "Предельные деформации"), text)
}

fn deflection_limit(case: Case) -> Option<Fact> {
    let limits = &case.response.limits;
    let allowed = captions::deflection_limit(case, limits);
    let text = match (limits.deflection, limits.strain) {
        (Some(reached), _) => say!(
            alike "{loads}: {allowed} {place}",
            loads = times_loads(reached.factor),
            allowed,
            place = at(reached.x)
        ),
        (None, Some(_)) => say!(
            "{allowed} is not reached before the strain limit",
            "{allowed} не достигается до предельных деформаций",
            allowed
        ),
        (None, None) => return None,
    };
    Some(Fact::new(say!("Deflection limit", "Предельный прогиб"), text))
}
