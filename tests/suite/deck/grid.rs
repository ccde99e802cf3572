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

/// The torque is 0.2 % of the moment, so its slow convergence adds next to nothing to its check.
#[test]
fn a_slight_torque_that_settles_slowly_withholds_nothing() {
    let summary = summary(&four_tees(&format!(
        "spans = [16]\ncells_per_span = 8\n{FACTORED}\nsupport_width = 400
        stirrups = [{{ diameter = 10, spacing = 250, steel = 'B500B' }}]
        loads = [{{ self_weight = 25 }}, {{ pressure = 20 }}]"
    )));
    let torsion = utilisation(&summary, |check| check["kind"] == "torsion").unwrap();
    let change = number(&summary["deck"]["combinations"]["uls"]["halving_torque_change"]);
    assert!(torsion * (1.0 + change) > 1.0, "{torsion}, {change}");
    assert_eq!(summary["verdict"], "pass");
    assert!(!summary["warnings"].to_string().contains("halving"));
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
