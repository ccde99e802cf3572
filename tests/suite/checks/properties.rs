//! What must hold of any member, on seeded random ones.

use rayon::prelude::*;

use super::random_member::RandomMember;
use crate::random::setting;

fn seeds() -> impl ParallelIterator<Item = u64> {
    // The twist of the last two is sensitive to the order of the bars, and to how cracks share a torque.
    (0..24 * setting("FERROSPAN_SAMPLE", 1)).into_par_iter().chain([48, 56])
}

/// Holds the utilisations of changed members against those of the drawn ones.
fn compare(is_determinate: bool, change: fn(&mut RandomMember), holds: fn(&str, f64, f64) -> bool) {
    let faults: Vec<String> = seeds()
        .flat_map_iter(|seed| {
            let mut member = RandomMember::draw(seed, is_determinate);
            let before = member.utilisations();
            change(&mut member);
            let after = member.utilisations();
            let text = member.text();
            // A combination that fails in bending has no deflection or crack width.
            let is_broken = after["bending"] > 1.0;
            before.into_iter().filter_map(move |(kind, before)| {
                let after = after.get(&kind).copied();
                let is_lost = is_broken && ["deflection", "crack_width"].contains(&kind.as_str());
                let is_right =
                    after.is_some_and(|after| after == before || holds(&kind, before, after));
                (!is_right && !is_lost)
                    .then(|| format!("seed {seed}: {kind} from {before} to {after:?}\n{text}"))
            })
        })
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn no_check_depends_on_names_or_on_the_order_of_rows() {
    compare(
        false,
        |member| member.is_reordered = true,
        |_, before, after| (after / before - 1.0).abs() < 1e-6,
    );
}

/// The tolerance is twice the thousandth to which the grid is refined.
#[test]
fn mirroring_a_beam_changes_no_utilisation() {
    compare(
        false,
        |member| member.is_mirrored = true,
        |_, before, after| (after / before - 1.0).abs() < 2e-3,
    );
}

#[test]
fn more_load_never_lowers_a_utilisation_of_a_determinate_beam() {
    compare(true, |member| member.load *= 1.15, |_, before, after| after > before);
}

/// To the grid's thousandth. The mean estimate of a torque is interpolated more coarsely.
#[test]
fn weaker_steel_never_lowers_a_utilisation_of_a_determinate_beam() {
    compare(
        true,
        |member| member.has_weak_steel = true,
        |kind, before, after| kind == "torque_estimate" || after > before * (1.0 - 1e-3),
    );
}

/// But for crack width, which the codes' own expressions can lower: see `crack_width.rs`.
#[test]
fn weaker_concrete_never_lowers_a_utilisation_of_a_determinate_beam() {
    compare(
        true,
        |member| member.concrete -= 1,
        |kind, before, after| kind == "crack_width" || after > before * (1.0 - 1e-6),
    );
}
