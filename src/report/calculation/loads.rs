//! The loads on a beam and their combinations, in words.

use crate::basics::Extent;
use crate::beam::{Intensity, Load, LoadKind};
use crate::codes::State;
use crate::model::{
    BeamModel, CaseFactor, Combination, LoadStage, Moving, Traffic, TrafficFactors,
};
use crate::report::document::{Listing, entries};
use crate::report::numbers::short;
use crate::report::wording::{Wording, say};
use crate::report::words::labels;

/// The appendix has the rest of a list.
const MOST_LISTED: usize = 12;

/// A line for each load case and each traffic, and one for the prestress.
pub(super) fn cases(beam: &BeamModel) -> Listing {
    let mut names: Vec<&str> = Vec::new();
    for entry in &beam.loads {
        if !names.contains(&entry.case.as_str()) {
            names.push(&entry.case);
        }
    }
    let case = |name: &str| {
        let of_kind = |is_self_weight: bool, stage: LoadStage| {
            let in_case = beam.loads.iter().filter(|entry| entry.case == name);
            let entries = in_case
                .filter(|entry| entry.is_self_weight == is_self_weight && entry.stage == stage);
            joined(entries.map(|entry| entry.load)).into_iter().map(move |given| {
                let size = load(given, beam) + arrival(stage, beam);
                match is_self_weight {
                    true => say!("self-weight {size}", "собственный вес {size}", size),
                    false => size,
                }
            })
        };
        let of_stages = |is_self_weight: bool| {
            let stages = [LoadStage::Transfer, LoadStage::Topping, LoadStage::Later];
            stages.into_iter().flat_map(move |stage| of_kind(is_self_weight, stage))
        };
        let text = listed(of_stages(false).chain(of_stages(true)).collect());
        entries![say!("Load case {name}", "Загружение {name}", name), text]
    };
    let moving = |given: &Traffic| {
        entries![
            say!("Traffic {name}", "Подвижная нагрузка {name}", name = given.name),
            traffic(given)
        ]
    };
    let tendons = beam.tendons.iter().map(|tendon| {
        say!(
            "{force} kN in {area} mm² of {steel}",
            "{force} кН в {area} мм² арматуры {steel}",
            force = kilo(tendon.nominal_force()),
            area = short(tendon.area * 1e6),
            steel = tendon.steel.name
        )
    });
    let prestress = (!beam.tendons.is_empty()).then(|| {
        let name = match beam.prestressing {
            Some(_) => say!("Prestress at the jack", "Усилие натяжения"),
            None => say!("Prestress after losses", "Обжатие после потерь"),
        };
        entries![name, listed(tendons.collect())]
    });
    let rows = names.into_iter().map(case).chain(beam.traffic.iter().map(moving));
    Listing::new([], rows.chain(prestress))
}

fn arrival(stage: LoadStage, beam: &BeamModel) -> Wording {
    match stage {
        _ if beam.prestressing.is_none() => Wording::default(),
        LoadStage::Transfer => say!(" (from transfer)", " (с момента обжатия)"),
        LoadStage::Topping => say!(" (on the precast part)", " (на сборный элемент)"),
        LoadStage::Later => Wording::default(),
    }
}

fn listed(items: Vec<Wording>) -> Wording {
    Wording::join(first_few(items), "; ")
}

/// The start of a long list, and then how many are left out.
pub(super) fn first_few(mut items: Vec<Wording>) -> Vec<Wording> {
    if items.len() > MOST_LISTED {
        let count = items.len() - MOST_LISTED;
        items.truncate(MOST_LISTED);
        items.push(say!("and {count} more", "и ещё {count}", count));
    }
    items
}

/// Self-weight comes as a load for each zone. Equal ones that meet are shown as one.
fn joined(loads: impl Iterator<Item = Load>) -> Vec<Load> {
    let mut loads: Vec<Load> = loads.collect();
    loads.dedup_by(|next, kept| match (next.kind, &mut kept.kind) {
        (
            LoadKind::Distributed { over: beyond, intensity: there },
            LoadKind::Distributed { over, intensity },
        ) if there == *intensity && there.first == there.last && beyond.from == over.to => {
            over.to = beyond.to;
            true
        }
        _ => false,
    });
    loads
}

fn kilo(value: f64) -> Wording {
    short(value / 1e3)
}

fn load(load: Load, beam: &BeamModel) -> Wording {
    let place = |over: Extent| match over == beam.layout.extent() {
        true => Wording::default(),
        false => say!(
            " from {from} to {to} m",
            " от {from} до {to} м",
            from = short(over.from),
            to = short(over.to)
        ),
    };
    let size = |Intensity { first, last }: Intensity| match first == last {
        true => kilo(first),
        false => say!(alike "{first}…{last}", first = kilo(first), last = kilo(last)),
    };
    match load.kind {
        LoadKind::Distributed { over, intensity } => {
            say!("{size} kN/m", "{size} кН/м", size = size(intensity)) + place(over)
        }
        LoadKind::Force { at, force } => {
            say!("{size} kN at {x} m", "{size} кН при x = {x} м", size = kilo(force), x = short(at))
        }
        LoadKind::Couple { at, couple } => say!(
            "couple {size} kN m at {x} m",
            "момент {size} кН·м при x = {x} м",
            size = kilo(couple),
            x = short(at)
        ),
        LoadKind::Torque { at, torque } => say!(
            "torque {size} kN m at {x} m",
            "крутящий момент {size} кН·м при x = {x} м",
            size = kilo(torque),
            x = short(at)
        ),
        LoadKind::DistributedTorque { over, intensity } => {
            say!("torque {size} kN m/m", "крутящий момент {size} кН·м/м", size = size(intensity))
                + place(over)
        }
        LoadKind::Curvature { over, curvature } => {
            say!(
                "imposed curvature {size} 1/m",
                "заданная кривизна {size} 1/м",
                size = short(curvature)
            ) + place(over)
        }
        LoadKind::Settlement { support, settlement } => say!(
            "support {support} settles {size} mm",
            "осадка опоры {support} на {size} мм",
            support,
            size = short(settlement * 1e3)
        ),
    }
}

pub(super) fn traffic(traffic: &Traffic) -> Wording {
    let times = |factor: f64| {
        if factor == 1.0 {
            Wording::default()
        } else {
            say!(alike " × {factor}", factor = short(factor))
        }
    };
    let mut parts: Vec<Wording> = Vec::new();
    for train in traffic.vehicle.single_trains().into_iter().filter(|train| !train.axles.is_empty())
    {
        let forces = Wording::join(train.axles.iter().copied().map(kilo), " + ");
        let axles =
            say!("axles {forces} kN", "оси {forces} кН", forces) + times(traffic.factors.axles);
        if !parts.contains(&axles) {
            parts.push(axles);
        }
    }
    if traffic.vehicle.lane != 0.0 {
        parts.push(
            say!("lane {size} kN/m", "полоса {size} кН/м", size = kilo(traffic.vehicle.lane))
                + times(traffic.factors.lane),
        );
    }
    if traffic.share != 1.0 {
        parts.push(say!(
            "this girder's share {share}",
            "коэффициент поперечной установки {share}",
            share = short(traffic.share)
        ));
    }
    if traffic.eccentricity != 0.0 {
        parts.push(say!(
            "eccentricity {size} mm",
            "эксцентриситет {size} мм",
            size = short(traffic.eccentricity * 1e3)
        ));
    }
    Wording::join(parts, "; ")
}

/// A line for each combination.
pub(super) fn combinations(beam: &BeamModel) -> Listing {
    let row = |given: &Combination| {
        entries![
            say!("Combination {name}", "Сочетание {name}", name = given.name),
            combination(given, beam)
        ]
    };
    Listing::new([], beam.combinations.iter().map(row))
}

fn combination(combination: &Combination, beam: &BeamModel) -> Wording {
    let sum = |cases: &[CaseFactor], of_traffic: fn(Moving) -> TrafficFactors| {
        let term = |given: &CaseFactor| say!(alike "{factor} {case}", factor = short(given.factor), case = given.case);
        let is_load = |given: &&CaseFactor| beam.loads.iter().any(|entry| entry.case == given.case);
        let moving = combination.moving.and_then(|moving| {
            traffic_term(&beam.traffic[moving.traffic].name, of_traffic(moving))
        });
        Wording::join(cases.iter().filter(is_load).map(term).chain(moving), " + ")
    };
    let loads = match &combination.factors {
        Some(factors) => sum(factors, |moving| moving.factors),
        None => say!("every load case once, unfactored", "все загружения без коэффициентов"),
    };
    let mut text =
        say!(alike "{state}: {loads}", state = labels::state_name(combination.state), loads);
    let short_term = sum(&combination.short_term, |moving| moving.short_term);
    if combination.state == State::LongTerm && !short_term.is_empty() {
        text +=
            say!("; briefly on top: {short_term}", "; кратковременно: {short_term}", short_term);
    }
    if !combination.patterned.is_empty() {
        text += say!(
            "; patterned: {cases}",
            "; невыгодное расположение по пролётам: {cases}",
            cases = combination.patterned.join(", ")
        );
    }
    if combination.is_frequent {
        text += say!("; frequent", "; частое");
    }
    if combination.precracked {
        text += say!("; cracked throughout", "; с трещинами по всей длине");
    }
    text
}

fn traffic_term(name: &str, factors: TrafficFactors) -> Option<Wording> {
    let axles = short(factors.axles);
    let term = match factors.axles == factors.lane {
        true => say!(alike "{axles} {name}", axles, name),
        false => say!(
            "{name} (axles {axles}, lane {lane})",
            "{name} (оси {axles}; полоса {lane})",
            name,
            axles,
            lane = short(factors.lane)
        ),
    };
    (factors != TrafficFactors::default()).then_some(term)
}
