//! A traffic as it is used, in English.

use crate::basics::{Side, trim};
use crate::codes::vehicles::{LoadModel, NK_PAIR_DISTANCE, NK_PAIR_FACTOR, Vehicle};

fn remark(vehicle: &Vehicle) -> String {
    let has_several_trains = vehicle.trains.len() > 1;
    match vehicle.standard {
        None => "as given".into(),
        Some(LoadModel::Lm1) => {
            "lane 1 of EN 1991-2, with its dynamic effect and adjustment factors of 1".into()
        }
        Some(LoadModel::Hl93) if has_several_trains => {
            "AASHTO LRFD: the worse of truck and tandem and, for hogging and inner reactions, 90 % of \
             two trucks with the lane"
                .into()
        }
        Some(LoadModel::Hl93) => {
            "AASHTO LRFD, with the given axles in place of its truck, tandem and two trucks".into()
        }
        Some(LoadModel::Ak) => {
            "SP 35, without its dynamic factor or its load factors of 1.5 on the axles and 1.25 on the lane"
                .into()
        }
        Some(LoadModel::Nk) => format!(
            "SP 35, without its load factor of 1.1: the worse of one vehicle, and two times \
             {NK_PAIR_FACTOR} with exactly {NK_PAIR_DISTANCE} m between their nearest axles"
        ),
    }
}

fn list(values: &[f64], unit: f64) -> String {
    values.iter().map(|value| trim(value / unit).to_string()).collect::<Vec<_>>().join(", ")
}

pub(super) fn traffic(
    name: &str,
    vehicle: &Vehicle,
    axle_factor: f64,
    lane_factor: f64,
    share: f64,
    heading: Option<Side>,
) -> String {
    let axles = match vehicle.single_trains().as_slice() {
        [] => "no axles".into(),
        [only] if only.gaps.is_empty() => format!("one axle of {} kN", list(&only.axles, 1e3)),
        [only] => {
            format!("axles of {} kN at gaps of {} m", list(&only.axles, 1e3), list(&only.gaps, 1.0))
        }
        _ => "the standard's axles".into(),
    };
    let way = match heading {
        Some(Side::Right) => "to the right",
        Some(Side::Left) => "to the left",
        None => "both ways",
    };
    let relieving = match vehicle.drops_relieving_axles() {
        _ if vehicle.trains.is_empty() => "",
        true => " Axles that relieve are left out.",
        false => " Every axle acts, even where it relieves.",
    };
    format!(
        "Traffic \"{name}\" ({}): {axles}, times {}, heading {way}; {} kN/m, times {}, on adverse lengths only; \
         all times a share of {}.{relieving}",
        remark(vehicle),
        trim(axle_factor),
        trim(vehicle.lane / 1e3),
        trim(lane_factor),
        trim(share)
    )
}
