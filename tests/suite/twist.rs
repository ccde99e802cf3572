//! Torsion along a beam, against closed forms and against `[torsion]` for one cracked length.

use crate::support::*;

const TWO_LENGTHS: &str = "
    [sections.a]\nstiffness = 1e5\ntorsional_stiffness = 30000
    [sections.b]\nstiffness = 1e5\ntorsional_stiffness = 8000
    [beam]\nspans = [10]\nsection = 'a'\nzones = [{ from = 4, to = 10, section = 'b' }]\n";

fn rows(text: &str) -> CsvRows {
    table(text, "beam-service-torsion.csv")
}

#[test]
fn two_lengths_share_a_torque_by_their_stiffness() {
    let left_spring = 30000.0 / 4.0;
    let right_spring = 8000.0 / 6.0;
    for load in ["torque = 50", "force = 100, eccentricity = 500"] {
        let rows = rows(&format!("{TWO_LENGTHS}loads = [{{ at = 4, {load} }}]"));
        let twist = 50.0 / (left_spring + right_spring);
        close(at(&rows, 4.0, "twist_rad"), twist, 1e-9);
        close(at(&rows, 0.0, "torque_knm"), left_spring * twist, 1e-9);
        close(at(&rows, 10.0, "torque_knm"), -right_spring * twist, 1e-9);
    }
    // Held at one end only, the torque is that of statics: m (L - x).
    let rows = rows(&format!(
        "{TWO_LENGTHS}holds_twist = [true, false]\nloads = [{{ uniform_torque = 3 }}]"
    ));
    close(at(&rows, 0.0, "torque_knm"), 30.0, 1e-9);
    close(at(&rows, 10.0, "twist_rad"), 3.0 * (32.0 / 30000.0 + 18.0 / 8000.0), 1e-9);
    assert_refused(
        &format!("{TWO_LENGTHS}holds_twist = [false, false]"),
        "holds_twist",
        "at least once",
    );
}

#[test]
fn eccentric_traffic_gives_the_greatest_torque_between_the_supports_that_hold_it() {
    let text = "[sections.a]\nstiffness = 1e7\ntorsional_stiffness = 1e7
        [beam]\nspans = [20, 20]\nsection = 'a'\nholds_twist = [true, false, true]
        traffic = [{ vehicle = 'LM1', eccentricity = -2000 }]
        combinations = [{ name = 'c', state = 'service', factors = { LM1 = 1 } }]";
    let found = &summary(text)["beam"]["combinations"]["c"]["torsion"];
    close(&found["max_torque_knm"], 2.0 * (300.0 * (2.0 - 1.2 / 40.0) + 27.0 * 20.0), 1e-4);
    // At the middle: the influence line of twist is that of a simple span's moment, over G J.
    close(&found["max_twist_rad"], 2.0 * (300.0 * (10.0 + 9.4) + 27.0 * 200.0) / 1e7, 2e-3);
}

/// A cantilever of the example box, whose `[torsion]` is cracked by `moment`. It has no loads yet.
fn cantilever(moment: f64) -> String {
    let section =
        example("cracked_bridge_box.toml").replace("moment = 11000", &format!("moment = {moment}"));
    format!("{section}\n[beam]\nspans = [10]\nsection = 'box'\nsupports = ['fixed', 'free']\n")
}

#[test]
fn the_stiffness_is_that_of_the_cracked_length_and_stays_whole_under_a_small_load() {
    let loads = |moment: f64| {
        format!("loads = [{{ at = 10, couple = {} }}, {{ at = 10, torque = 1200 }}]", -moment)
    };
    let small = summary(&(cantilever(1000.0) + &loads(1000.0)));
    let found = &small["beam"]["combinations"]["service"]["torsion"];
    close(&found["max_stiffness_ratio"], 1.0, 1e-12);
    close(
        &found["max_twist_rad"],
        12000.0 / number(&small["torsion"]["uncracked_stiffness_knm2"]),
        1e-9,
    );

    // Interpolation between solved depths and torques, against `[torsion]` at the very ones.
    let text = cantilever(8000.0)
        + "loads = [{ at = 10, force = -1300 }, { at = 10, torque = 1200 }, { at = 3.8461538, torque = 0 }]";
    let direct = summary(&text);
    let rows = rows(&text);
    close(at(&rows, 3.8461538, "crack_depth_mm"), &direct["torsion"]["crack_depth_mm"], 2e-3);
    close(
        at(&rows, 3.8461538, "stiffness_knm2"),
        &direct["torsion"]["cracked_stiffness_knm2"],
        0.02,
    );
    close(at(&rows, 10.0, "stiffness_knm2"), &direct["torsion"]["uncracked_stiffness_knm2"], 1e-9);
    // The twist is the integral of T/GJ.
    let column = |name: &str| rows.iter().map(|row| number(&row[name])).collect::<Vec<_>>();
    let x = column("x_m");
    let stiffness = column("stiffness_knm2");
    let twist: f64 = (1..x.len())
        .map(|i| (x[i] - x[i - 1]) * 600.0 * (1.0 / stiffness[i] + 1.0 / stiffness[i - 1]))
        .sum();
    close(at(&rows, 10.0, "twist_rad"), twist, 1e-5);
}

#[test]
fn spiral_cracking_is_warned_of_and_failure_gives_no_twist() {
    let twisted = |torque: f64| {
        summary(&(cantilever(0.0) + &format!("loads = [{{ at = 10, torque = {torque} }}]")))
    };
    // Bredt's estimate is 2 × 3.3 × 1.8 × 0.2 × 2100 = 4990 kN m.
    assert_warns(&twisted(3000.0), "spiral cracks begin");
    let failed = twisted(5100.0);
    assert!(
        failed["verdict"] == "fail"
            && failed["beam"]["combinations"]["service"]["torsion"]["max_twist_rad"].is_null()
    );
}

#[test]
fn a_batch_reports_the_twist_that_only_its_rows_cause() {
    let folder = tempfile::tempdir().unwrap();
    let model = format!(
        "[parameters]\nlever = 0\n{TWO_LENGTHS}loads = [{{ at = 4, force = 100, eccentricity = '$lever' }}]"
    );
    std::fs::write(folder.path().join("model.toml"), model).unwrap();
    std::fs::write(folder.path().join("t.csv"), "id,lever\na,500").unwrap();
    assert_eq!(ferrospan(folder.path(), &["batch", "model.toml", "t.csv"]).status, 0);
    let rows = read_csv(&folder.path().join("output/t/results.csv"));
    close(&rows[0]["service_torsion_max_twist_rad"], 50.0 / (30000.0 / 4.0 + 8000.0 / 6.0), 1e-9);
}
