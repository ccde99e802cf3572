//! What halving the cells shows, and what it withholds.

use super::*;

#[test]
fn a_pass_that_a_finer_grid_could_undo_is_withheld() {
    let with = |limit: f64| {
        summary(&four_tees(&format!(
            "spans = [15]\ncells_per_span = 4\nloads = [{{ pressure = 20 }}]\ndeflection_limit = {limit}"
        )))
    };
    let deflection = number(&with(100.0)["deck"]["combinations"]["service"]["max_deflection_mm"]);
    assert_eq!(with(1.2 * deflection)["verdict"], "pass");
    let doubted = with(1.01 * deflection);
    assert_eq!(doubted["verdict"], "incomplete");
    assert_warns(&doubted, "halving the deck's cells changes its deflection");
}

/// The torque is under 1 % of the moment, so its slow convergence adds next to nothing to its check.
#[test]
fn a_slight_torque_that_settles_slowly_withholds_nothing() {
    let summary = summary(&four_tees(&format!(
        "spans = [16]\ncells_per_span = 8\n{FACTORED}\nsupport_width = 400
        stirrups = [{{ diameter = 10, spacing = 280, steel = 'B500B' }}]
        loads = [{{ self_weight = 25 }}, {{ pressure = 20 }}]"
    )));
    let torsion = highest_utilisation(&summary, |check| check["kind"] == "torsion").unwrap();
    let change = number(&summary["deck"]["combinations"]["uls"]["halving_torque_change"]);
    assert!(torsion * (1.0 + 2.0 * change) > 1.0, "{torsion}, {change}");
    assert_eq!(summary["verdict"], "pass");
    assert!(!warns(&summary, "halving"));
}

/// The shear of the inner member is greatest with the wheels between two lines of the coarse grid.
#[test]
fn halving_shows_the_shear_that_a_coarse_grid_hides_from_a_traffic() {
    let with = |cells: usize| {
        summary(&format!(
            "[sections.tee]\nstiffness = 3.5e6\ntorsional_stiffness = 6e4
            [deck]\nspans = [12, 12]\nsection = 'tee'\nmembers = 3\nspacing = 2000\nskew = 30
            slab = {{ thickness = 180, modulus = 33000, clear_span = 1600 }}\ncells_per_span = {cells}
            traffic = [{{ name = 't', axles = [400] }}]
            combinations = [{{ name = 'c', state = 'service', factors = {{ t = 1 }} }}]"
        ))
    };
    let shear = |summary: &Value| of_members(&summary["deck"]["traffic"]["t"], "max_shear_kn")[1];
    let coarse = with(6);
    let hidden = shear(&with(48)) / shear(&coarse) - 1.0;
    let shown = number(&coarse["deck"]["combinations"]["c"]["halving_shear_change"]);
    assert!(hidden > 0.03 && shown > 0.6 * hidden, "{shown} of {hidden}");
    assert_warns(&coarse, "changes the shear of a member");
}

/// Keys that carry nothing leave the load's whole torque to the edge member: 38 × 1 × 15/2 by statics.
#[test]
fn an_eccentric_line_load_gives_a_bearing_its_whole_torque_on_any_grid() {
    for cells in [4, 40] {
        let model = four_tees(&format!(
            "spans = [15]\ncells_per_span = {cells}\njoints = 'keys'\nkey_stiffness = 1\n{STIRRUPS}
            loads = [{{ uniform = 38, across = -4000 }}]"
        ));
        close(of_members(&combination(&model, "service"), "max_torque_knm")[0], 285.0, 1e-3);
    }
}

/// The torque falls by a third within a cell of where the planks begin to crack. The tolerance is
/// the change on halving the cells that earns a warning.
#[test]
fn a_coarse_grid_finds_the_torque_where_cracking_begins() {
    let with = |cells: usize| {
        let summary = summary(&format!(
            "[sections.plank]\nshape = 'hollow-core'\nwidth = 1190\nheight = 220\nvoids = 6
            void_diameter = 159\nvoid_spacing = 185\nconcrete = 'B25'\nsteel = 'A500'
            torsional_stiffness = [[21, 3e4], [23, 1e4]]
            bars = [{{ count = 7, diameter = 14, bottom = 27 }}, {{ count = 4, diameter = 8, top = 20 }}]
            [deck]\nspans = [5.7]\nsection = 'plank'\nmembers = 5\nspacing = 1200\ncells_per_span = {cells}
            loads = [{{ pressure = 6.5 }}, {{ force = 39, at = 2.85, member = 3 }}, {{ uniform = 3.5, across = -1800 }}]
            combinations = [{{ name = 'uls', state = 'strength' }}]"
        ));
        highest_utilisation(&summary, |check| check["kind"] == "torque_estimate").unwrap()
    };
    let fine = with(160);
    for cells in [20, 40] {
        close(with(cells), fine, 0.05);
    }
}

#[test]
fn torsion_under_traffic_must_pass_by_what_a_finer_grid_could_add() {
    let with = |factor: f64| {
        summary(&four_tees(&format!(
            "spans = [15]\ncells_per_span = 20\n{STIRRUPS}
            traffic = [{{ name = 'v', axles = [400, 400], gaps = [1.5] }}]
            combinations = [{{ name = 'uls', state = 'strength', factors = {{ v = {factor} }} }}]"
        )))
    };
    let rated = with(1.0);
    assert_warns(&rated, "has no load but its traffic");
    let rating = number(&rated["deck"]["combinations"]["uls"]["rating_factor"]);
    assert_eq!(with(0.99 * rating)["verdict"], "incomplete");
    assert_eq!(with(0.9 * rating)["verdict"], "pass");
}

/// Each halving of the cells adds half as much to this shear as the last, so that 40 cells a span
/// give 0.925 and 400 give 1.039 (regression values).
#[test]
fn a_shear_that_settles_slowly_gets_no_pass() {
    let summary = summary(
        "[sections.plank]\nshape = 'rectangle'\nwidth = 600\nheight = 300
        concrete = 'C30/37'\nsteel = 'B500B'\ntorsional_stiffness = 30000
        bars = [{ count = 6, diameter = 20, bottom = 40 }, { count = 4, diameter = 16, top = 40 }]
        [deck]\nspans = [5]\nsection = 'plank'\nmembers = 5\nspacing = 600\njoints = 'keys'
        stirrups = [{ member = [1, 2, 4, 5], diameter = 12, spacing = 100, steel = 'B500B' }]
        loads = [{ self_weight = 25 }, { force = 140, at = 1.3, member = 3, case = 'live' }]
        combinations = [{ name = 'uls', state = 'strength', factors = { dead = 1.35, live = 1.5 } }]",
    );
    assert_eq!(summary["verdict"], "incomplete");
    assert!(summary["incomplete"].to_string().contains("shear"), "{}", summary["incomplete"]);
}
