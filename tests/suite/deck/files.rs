//! What the command writes for a deck.

use std::fs;

use super::*;
use crate::russian::assert_russian;

fn bridge() -> String {
    four_tees(
        "spans = [15]
        skew = '$skew'
        cells_per_span = 8
        loads = [{ self_weight = 25 }]
        traffic = [{ vehicle = 'N11' }]
        combinations = [{ name = 'uls', state = 'strength', factors = { dead = 1.1, N11 = 1.1 } }]
        [parameters]
        skew = 25",
    )
}

#[test]
fn the_tables_hold_the_extremes_of_the_summary() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("m.toml"), bridge()).unwrap();
    let run = ferrospan(folder.path(), &["run", "m.toml", "--no-plots", "--language", "ru"]);
    assert_eq!(run.status, 0, "{}", run.err);
    assert_russian(&run.out);
    let greatest = |file: &str, column: &str| {
        let rows = read_csv(&folder.path().join("output/m").join(file));
        rows.iter()
            .filter(|row| row["member"] == "2")
            .map(|row| number(&row[column]))
            .fold(0.0, f64::max)
    };
    let deck = &summary(&bridge())["deck"];
    let member = &deck["combinations"]["uls"]["members"][1];
    close(greatest("deck-uls.csv", "max_moment_knm"), &member["max_moment_knm"], 0.005);
    close(greatest("deck-uls.csv", "max_shear_kn"), &member["max_shear_kn"], 1e-6);
    close(
        greatest("deck-uls-shares.csv", "share"),
        &deck["combinations"]["uls"]["shares"][1],
        1e-6,
    );
    let reaction = number(&member["reactions_kn"][0]).max(number(&member["reactions_kn"][1]));
    close(greatest("deck-uls-reactions.csv", "max_reaction_kn"), reaction, 1e-6);
    let of_traffic = &deck["traffic"]["N11"]["members"][1]["max_shear_kn"];
    close(greatest("deck-traffic-N11.csv", "max_shear_kn"), of_traffic, 1e-6);
}

#[test]
fn a_row_of_a_batch_equals_the_deck_alone() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("m.toml"), bridge()).unwrap();
    fs::write(folder.path().join("t.csv"), "id,skew\nA,10\n").unwrap();
    let run = ferrospan(folder.path(), &["batch", "m.toml", "t.csv", "--no-plots"]);
    assert_eq!(run.status, 0, "{}", run.err);
    let row = &read_csv(&folder.path().join("output/t/results.csv"))[0];
    let alone = combination(&bridge().replace("skew = 25", "skew = 10"), "uls");
    for name in ["limit_factor", "rating_factor", "max_torque_knm"] {
        close(&row[&format!("deck_uls_{name}")], &alone[name], 1e-9);
    }
    assert_eq!(row["deck_traffic_N11_members_moment_distribution_factor"].split(';').count(), 4);
}
