//! The names of a deck's parts and results, and its assumptions and warnings.

mod assumptions;
mod warnings;

pub(super) use assumptions::assumption;
pub(super) use warnings::warning;

use crate::basics::trim;
use crate::deck::{LanePlace, Rib};
use crate::notes::{HalvedResult, RefinedResult};
use crate::report::wording::{Wording, say};

pub(crate) fn rib(rib: Rib) -> Wording {
    ribs(&[rib])
}

/// "2", "1, 2" or "1–4, 7".
fn numbers(numbers: &[usize]) -> Wording {
    let run = |run: &[usize]| match run {
        [first, _, .., last] => format!("{first}–{last}"),
        _ => run.iter().map(usize::to_string).collect::<Vec<_>>().join(", "),
    };
    Wording::join(numbers.chunk_by(|a, b| a + 1 == *b).map(run).map(Wording::verbatim), ", ")
}

fn members(members: &[usize]) -> Option<Wording> {
    let list = numbers(members);
    match members.len() {
        0 => None,
        1 => Some(say!("member {list}", "элемент {list}", list)),
        _ => Some(say!("members {list}", "элементы {list}", list)),
    }
}

pub(crate) fn ribs(ribs: &[Rib]) -> Wording {
    let of_members: Vec<usize> = ribs.iter().filter_map(|rib| rib.member_number()).collect();
    let of_cross_beams: Vec<usize> =
        ribs.iter().filter_map(|rib| rib.cross_beam_number()).collect();
    let list = numbers(&of_cross_beams);
    let cross_beams = match of_cross_beams.len() {
        0 => None,
        1 => Some(say!("cross-beam {list}", "поперечная балка {list}", list)),
        _ => Some(say!("cross-beams {list}", "поперечные балки {list}", list)),
    };
    Wording::join(members(&of_members).into_iter().chain(cross_beams), ", ")
}

/// A warning of the first of some ribs, which holds for the others too.
pub(super) fn of_ribs(all: &[Rib], warning: Wording) -> Wording {
    let (first, others) = all.split_at(all.len().min(1));
    let mut text = ribs(first).capitalised();
    if !others.is_empty() {
        text += say!(" (and likewise {others})", " (а также {others})", others = ribs(others));
    }
    say!(alike "{text}. {warning}", text, warning)
}

/// Where the front axle of each vehicle stands.
pub(crate) fn lanes(lanes: &[LanePlace]) -> Wording {
    let place = |lane: &LanePlace| {
        let front = lane.axles.first()?;
        Some(say!(
            "({x:.2}, {y:.2})",
            "({x:.2}; {y:.2})",
            x = front.offset + 0.0,
            y = trim(lane.centre)
        ))
    };
    let places: Vec<Wording> = lanes.iter().filter_map(place).collect();
    let list = Wording::join(places.iter().cloned(), ", ");
    match places.len() {
        0 => say!("lane load alone", "только полосовая нагрузка"),
        1 => say!("front axle at (x, y) = {list} m", "первая ось в точке (x; y) = {list} м", list),
        _ => {
            say!("front axles at (x, y) = {list} m", "первые оси в точках (x; y) = {list} м", list)
        }
    }
}

pub(crate) fn halved(result: HalvedResult) -> Wording {
    match result {
        HalvedResult::LimitFactor => say!("limit factor", "предельная нагрузка"),
        HalvedResult::Moment => say!("moment", "изгибающий момент"),
        HalvedResult::Shear => say!("shear", "поперечная сила"),
        HalvedResult::Torque => say!("torque", "крутящий момент"),
        HalvedResult::Deflection => say!("deflection", "прогиб"),
    }
}

pub(crate) fn refined(result: RefinedResult) -> Wording {
    match result {
        RefinedResult::Shear => halved(HalvedResult::Shear),
        RefinedResult::Torque => halved(HalvedResult::Torque),
        RefinedResult::Utilisation => say!("utilisation", "коэффициент использования"),
    }
}

pub(crate) fn percent(change: f64) -> Wording {
    Wording::digits(format!("{:+.1} %", (1e3 * change).round() / 10.0 + 0.0))
}
