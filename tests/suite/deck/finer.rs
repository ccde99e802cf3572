//! The checks of each span, made again on finer grids.

use super::*;

/// Five solid keyed planks on skew bearings, with a force beside one of those.
fn skew_planks(force: &str, cells: usize) -> String {
    format!(
        "[sections.plank]\nshape = 'rectangle'\nwidth = 1190\nheight = 350
        concrete = 'C30/37'\nsteel = 'B500B'\ntorsional_stiffness = 5000
        bars = [{{ count = 10, diameter = 20, bottom = 40 }}, {{ count = 6, diameter = 16, top = 35 }}]
        [deck]\nspans = [9]\nsection = 'plank'\nmembers = 5\nspacing = 1200\njoints = 'keys'\nskew = 15
        cells_per_span = {cells}\nstirrups = [{{ diameter = 8, spacing = 150, steel = 'B500B' }}]
        loads = [{{ self_weight = 25 }}, {{ force = {force}, at = 0.58, across = -1200, case = 'live' }}]
        combinations = [{{ name = 'uls', state = 'strength', factors = {{ dead = 1.35, live = 1.5 }} }}]"
    )
}

/// The torsion of the second plank stands still from 10 cells to 20, and fails only beyond 80.
#[test]
fn no_grid_passes_a_check_that_fails_on_the_finest() {
    assert_eq!(summary(&skew_planks("163", 400))["verdict"], "fail");
    for cells in [10, 40, 80] {
        let summary = summary(&skew_planks("163", cells));
        assert_eq!(summary["verdict"], "incomplete", "{cells}");
        let doubts = summary["incomplete"].to_string();
        assert!(doubts.contains("torsion on a finer grid in member 2"), "{doubts}");
    }
}

#[test]
fn a_floor_with_a_twentieth_to_spare_on_the_finest_grid_keeps_its_pass() {
    let finest = highest_utilisation(&summary(&skew_planks("147", 400)), |_| true).unwrap();
    assert!((0.94..1.0).contains(&finest), "{finest}");
    assert_eq!(summary(&skew_planks("147", 40))["verdict"], "pass");
}

#[test]
fn a_row_of_a_batch_is_held_against_the_finer_grids_too() {
    let folder = tempfile::tempdir().unwrap();
    let model = format!("[parameters]\nforce = 100\n{}", skew_planks("'$force'", 40));
    std::fs::write(folder.path().join("floor.toml"), model).unwrap();
    std::fs::write(folder.path().join("rows.csv"), "id,force\nlight,147\nheavy,163\n").unwrap();
    ferrospan(folder.path(), &["batch", "floor.toml", "rows.csv", "--no-plots"]);
    let rows = read_csv(&folder.path().join("output/rows/results.csv"));
    assert_eq!([&rows[0]["verdict"], &rows[1]["verdict"]], ["pass", "incomplete"]);
}

/// The largest shear of the floor is at the other end of the first plank, and has settled.
#[test]
fn a_lesser_shear_that_has_not_settled_is_reported() {
    let with = |cells: usize| {
        summary(&format!(
            "[sections.plank]\nshape = 'hollow-core'\nwidth = 1190\nheight = 220\nvoids = 6
            void_diameter = 159\nvoid_spacing = 185\nconcrete = 'C30/37'\nsteel = 'B500B'
            torsional_stiffness = 20000
            bars = [{{ count = 7, diameter = 14, bottom = 27 }}, {{ count = 4, diameter = 8, top = 20 }}]
            [deck]\nspans = [7]\nsection = 'plank'\nmembers = 5\nspacing = 1200\nskew = 30
            stirrups = []\ncells_per_span = {cells}
            loads = [{{ self_weight = 25 }}, {{ force = 30, at = 0.59, across = 0, case = 'live' }},
                {{ force = 30, at = 0.33, across = -2900, case = 'live' }}]
            combinations = [{{ name = 'uls', state = 'strength', factors = {{ dead = 1.35, live = 1.5 }} }}]"
        ))
    };
    let shear =
        |summary: &Value| of_members(&summary["deck"]["combinations"]["uls"], "min_shear_kn")[0];
    let coarse = with(40);
    let hidden = shear(&with(320)) / shear(&coarse) - 1.0;
    let uls = &coarse["deck"]["combinations"]["uls"];
    assert!(hidden > 0.2 && number(&uls["halving_shear_change"]) < 0.01, "{hidden}");
    // The lines of the two grids of 320 cells differ a little.
    within(&uls["finer_grid_shear_change"], hidden, 0.01);
    within(&uls["finer_grid_utilisation_change"], hidden, 0.01);
    assert_warns(&coarse, "kN in member 1 becomes");
}

/// Equally loaded members are beams, whose forces are the same on any grid.
#[test]
fn a_finer_grid_has_the_same_patterns_history_and_short_term_loads() {
    let summary = summary(&four_tees(&format!(
        "spans = [14, 14]\n{STIRRUPS}\nloads = [{{ self_weight = 25 }}, {{ uniform = 20, member = [1, 2, 3, 4], case = 'live' }}]
        combinations = [{{ name = 'uls', state = 'strength', factors = {{ dead = 1.35, live = 1.5 }}, patterned = ['live'] }},
            {{ name = 'later', state = 'long-term', factors = {{ dead = 1, live = 0.3 }}, short_term = {{ live = 0.7 }} }}]"
    )));
    for name in ["uls", "later"] {
        for result in ["finer_grid_shear_change", "finer_grid_utilisation_change"] {
            within(&summary["deck"]["combinations"][name][result], 0.0, 0.005);
        }
    }
}

/// The first plank sits at its cracking moment, where its estimate in torsion falls to a third.
#[test]
fn a_member_about_to_crack_passes_only_if_it_would_when_cracked() {
    let with = |load: f64, cells: usize| {
        summary(&format!(
            "[sections.plank]\nshape = 'rectangle'\nwidth = 1190\nheight = 250
            concrete = 'C30/37'\nsteel = 'B500B'\ntorsional_stiffness = 50000
            bars = [{{ count = 7, diameter = 16, bottom = 35 }}, {{ count = 4, diameter = 10, top = 35 }}]
            [deck]\nspans = [5]\nsection = 'plank'\nmembers = 3\nspacing = 1200\nskew = -25\njoints = 'keys'
            cells_per_span = {cells}\nloads = [{{ self_weight = 25 }}, {{ pressure = 1.5 }},
                {{ uniform = {load}, at = 2.7, across = [-1750, 0], case = 'live' }}]
            combinations = [{{ name = 'uls', state = 'strength', factors = {{ dead = 1.35, live = 1.5 }} }}]"
        ))["verdict"]
            .clone()
    };
    assert_eq!([with(17.2, 160), with(17.2, 40), with(14.0, 40)], ["fail", "incomplete", "pass"]);
}

/// Under the patch the torque grows threefold with the grid, and takes over only on the finest.
#[test]
fn a_torque_that_is_still_growing_needs_room_to_grow() {
    let with = |cells: usize| {
        summary(&format!(
            "[sections.g]\nshape = 'tee'\nwidth = 1800\nheight = 900\ntop_flange = 180\nweb = 350
            concrete = 'C30/37'\nsteel = 'B500B'\ntorsional_stiffness = 10000
            bars = [{{ count = 8, diameter = 28, bottom = 80 }}, {{ count = 10, diameter = 16, top = 50 }}]
            [deck]\nspans = [12]\nsection = 'g'\nmembers = 3\nspacing = 1800\ncells_per_span = {cells}
            stirrups = [{{ diameter = 12, spacing = 150, steel = 'B500B' }}]
            loads = [{{ self_weight = 25 }}, {{ pressure = 2 }},
                {{ pressure = '933 kN/m2', from = 1.54, to = 2.14, across = [-2600, -2000], case = 'live' }}]
            combinations = [{{ name = 'uls', state = 'strength', factors = {{ dead = 1.35, live = 1.5 }} }}]"
        ))["verdict"]
            .clone()
    };
    assert_eq!([with(400), with(20)], ["fail", "incomplete"]);
}
