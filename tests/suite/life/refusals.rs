//! What is outside the scope, or beyond a limit, is refused at its line.

use super::*;
use crate::support::*;

#[track_caller]
fn refused(model: &str, old: &str, new: &str, culprit: &str, words: &str) {
    assert_refused(&edited(model, old, new), culprit, words);
}

#[test]
fn tendons_outside_the_scope_are_refused() {
    let given = "tendons = [{ steel = 'Y1860', area = 93, force = 90, bottom = 60 },\n";
    refused(TOPPED_SLAB, "tendons = [", given, "force", "jacking_stress");
    refused(GROUTED_BEAM, "duct =", "debonded = 1\nduct =", "debonded", "unbonded");
    refused(TOPPED_SLAB, "bottom = 40", "bottom = 40, debonded = 5", "debonded", "unbonded");
    refused(GROUTED_BEAM, "duct = 60", "", "tendons", "`duct` is missing");
    refused(GROUTED_BEAM, "duct = 60", "duct = 20", "area", "cannot hold an `area`");
    refused(TOPPED_SLAB, "diameter = 12.5, ", "", "tendons", "`diameter` is missing");
    refused(TOPPED_SLAB, "bottom = 40", "bottom = 290", "tendons", "outside");
    refused(
        TOPPED_SLAB,
        "bottom = 40",
        "bottom = 40, friction = 0.2",
        "friction",
        "`friction` does not apply",
    );
    refused(
        SP63_SLAB,
        "bottom = 30",
        "bottom = 30, relaxation = 2",
        "relaxation",
        "`relaxation` does not apply",
    );
}

#[test]
fn values_in_the_wrong_unit_are_refused() {
    refused(GROUTED_BEAM, "= 1400", "= 2100", "jacking_stress", "1860 MPa");
    refused(GROUTED_BEAM, "= 1400", "= '60 MPa'", "jacking_stress", "next to no stress");
    refused(GROUTED_BEAM, "duct =", "draw_in = 0.006\nduct =", "draw_in", "50 mm");
    refused(GROUTED_BEAM, "duct =", "relaxation = 0.025\nduct =", "relaxation", "15 %");
    refused(GROUTED_BEAM, "duct =", "wobble = 0.4\nduct =", "wobble", "0.05");
    refused(GROUTED_BEAM, "transfer_age", "scatter = 0.5\ntransfer_age", "scatter", "0.3");
    refused(SP63_SLAB, "heat = 65", "heat = 650", "heat", "80");
    refused(SP63_SLAB, "bed_length = 6.5", "bed_length = 5", "bed_length", "6 m");
}

#[test]
fn a_history_needs_its_ages_its_strength_and_its_sustained_loads() {
    let table = "[beam.prestressing]";
    refused(TOPPED_SLAB, "transfer_strength = 30", "", table, "transfer_strength");
    refused(GROUTED_BEAM, "transfer_age = 14", "", table, "transfer_age");
    refused(TOPPED_SLAB, "loading_age = 60", "loading_age = 0.5", "loading_age", "from 1 to");
    refused(SP63_SLAB, "transfer_strength = 20", "transfer_strength = 14", "transfer_", "15 MPa");
    refused(SP63_SLAB, "\"long-term\"", "'service'", table, "long-term");
    refused(SP63_SLAB, "heat =", "sustained = 'uls'\nheat =", "sustained", "not long-term");
    refused(SP63_SLAB, "heat =", "exposure = 'XD1'\nheat =", "exposure", "SP 63");
    refused(TOPPED_SLAB, "\"pre\"", "'electrothermal'", "method", "Eurocode 2");
    assert_refused(
        SP63_SLAB.split(table).next().unwrap(),
        "jacking_stress",
        "how the member is made",
    );
}

#[test]
fn a_topping_needs_a_history_and_one_simple_span() {
    let table = "[beam.prestressing]";
    refused(TOPPED_SLAB, "spans = [10]", "spans = [5, 5]", table, "topping");
    refused(
        TOPPED_SLAB,
        "spans = [10]",
        "spans = [10]\nsupports = ['fixed', 'pinned']",
        table,
        "topping",
    );
    refused(TOPPED_SLAB, "topping =", "axial_force = -10\ntopping =", "axial_force", "topping");
    refused(
        TOPPED_SLAB,
        "self_weight = 25",
        "self_weight = 25, of = 'web'",
        "of =",
        "jacking_stress",
    );
    let with_force = TOPPED_SLAB.split(table).next().unwrap();
    refused(with_force, "jacking_stress = 1200", "force = 900", "section =", "jacking_stress");
    refused(
        &example("three_span.toml"),
        "uniform = 24",
        "stage = 'transfer', uniform = 24",
        "stage",
        "needs tendons",
    );
}
