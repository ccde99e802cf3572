//! A traffic as it is used.

use crate::basics::{Side, trim};
use crate::codes::vehicles::{LoadModel, NK_PAIR_DISTANCE, NK_PAIR_FACTOR, Vehicle};
use crate::report::wording::{Wording, say};

fn remark(vehicle: &Vehicle) -> Wording {
    let has_several_trains = vehicle.trains.len() > 1;
    match vehicle.standard {
        None => say!("as given", "задана пользователем"),
        Some(LoadModel::Lm1) => say!(
            "lane 1 of EN 1991-2, with its dynamic effect and adjustment factors of 1",
            "полоса 1 по EN 1991-2, с учётом динамики, при поправочных коэффициентах 1"
        ),
        Some(LoadModel::Hl93) if has_several_trains => say!(
            "AASHTO LRFD: the worse of truck and tandem and, for hogging and inner reactions, 90 % of \
             two trucks with the lane",
            "AASHTO LRFD: невыгоднейшее из грузовика и тележки, а для опорных моментов и реакций \
             промежуточных опор также 90 % от двух грузовиков с полосовой нагрузкой"
        ),
        Some(LoadModel::Hl93) => say!(
            "AASHTO LRFD, with the given axles in place of its truck, tandem and two trucks",
            "AASHTO LRFD, с заданными осями вместо грузовика, тележки и двух грузовиков"
        ),
        Some(LoadModel::Ak) => say!(
            "SP 35, without its dynamic factor or its load factors of 1.5 on the axles and 1.25 on the lane",
            "СП 35, без динамического коэффициента и коэффициентов надёжности 1,5 к тележке и 1,25 к \
             полосовой нагрузке"
        ),
        Some(LoadModel::Nk) => say!(
            "SP 35, without its load factor of 1.1: the worse of one vehicle, and two times {factor} \
             with exactly {distance} m between their nearest axles",
            "СП 35, без коэффициента надёжности 1,1: невыгоднейшее из одной машины и двух с \
             коэффициентом {factor} при расстоянии ровно {distance} м между ближайшими осями",
            factor = NK_PAIR_FACTOR,
            distance = NK_PAIR_DISTANCE
        ),
    }
}

fn list(values: &[f64], unit: f64) -> Wording {
    Wording::numbers(values.iter().map(|value| say!(alike "{value}", value = trim(value / unit))))
}

fn axles(vehicle: &Vehicle) -> Wording {
    match vehicle.single_trains().as_slice() {
        [] => say!("no axles", "осей нет"),
        [only] if only.gaps.is_empty() => {
            say!("one axle of {load} kN", "одна ось {load} кН", load = list(&only.axles, 1e3))
        }
        [only] => say!(
            "axles of {loads} kN at gaps of {gaps} m",
            "оси {loads} кН на расстояниях {gaps} м",
            loads = list(&only.axles, 1e3),
            gaps = list(&only.gaps, 1.0)
        ),
        _ => say!("the standard's axles", "оси по нормам"),
    }
}

pub(super) fn traffic(
    name: &str,
    vehicle: &Vehicle,
    axle_factor: f64,
    lane_factor: f64,
    share: Option<f64>,
    heading: Option<Side>,
) -> Wording {
    let way = match heading {
        Some(Side::Right) => say!("to the right", "вправо"),
        Some(Side::Left) => say!("to the left", "влево"),
        None => say!("both ways", "в обе стороны"),
    };
    let mut loads = Vec::new();
    if !vehicle.trains.is_empty() {
        loads.push(say!(
            "{axles}, times {factor}, heading {way}",
            "{axles}, с коэффициентом {factor}, движение {way}",
            axles = axles(vehicle),
            factor = trim(axle_factor),
            way
        ));
    }
    if vehicle.lane != 0.0 || loads.is_empty() {
        loads.push(say!(
            "{lane} kN/m, times {factor}, on adverse lengths only",
            "полосовая нагрузка {lane} кН/м с коэффициентом {factor}, только на невыгодных участках",
            lane = trim(vehicle.lane / 1e3),
            factor = trim(lane_factor)
        ));
    }
    let share = share.map(|share| {
        say!(
            "; all times a share of {share}",
            "; коэффициент поперечной установки {share}",
            share = trim(share)
        )
    });
    let mut text = say!(
        "Traffic \"{name}\" ({remark}): {loads}{share}.",
        "Подвижная нагрузка «{name}» ({remark}): {loads}{share}.",
        name,
        remark = remark(vehicle),
        loads = Wording::join(loads, "; "),
        share = share.unwrap_or_default()
    );
    if !vehicle.trains.is_empty() {
        text += match vehicle.drops_relieving_axles() {
            true => say!(" Axles that relieve are left out.", " Разгружающие оси не учитываются."),
            false => say!(
                " Every axle acts, even where it relieves.",
                " Учитываются все оси, в том числе разгружающие."
            ),
        };
    }
    if vehicle.standard.is_some() {
        text += say!(
            " The standard's values come from secondary sources.",
            " Нормативные значения взяты из вторичных источников."
        );
    }
    text
}
