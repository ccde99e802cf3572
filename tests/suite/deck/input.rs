//! What a deck refuses, and what it takes by default.

use super::*;

#[test]
fn a_deck_that_cannot_be_analysed_is_refused_at_its_line() {
    let refusals = "\
        keys                                                  | words
        skew = 50                                             | more than the 45
        holds_twist = [false]                                 | 2 support lines
        width = 5000                                          | reaches the axes
        width = 6000                                          | beyond the edge
        slab = { thickness = 1800 }                           | members' height
        support_width = 6000                                  | 3000 mm
        traffic = [{ vehicle = 'LM1', lanes = [[0, 0]] }]     | no loaded lane
        tendons = []                                          | cannot have tendons
        supports = ['fixed', 'fixed']                         | rigid bearings
        loads = [{ force = 10, at = 3, across = 4500 }]       | off the deck
        loads = [{ force = 10, at = 3, across = 1.5 }]        | meant in m
        loads = [{ force = 10, at = 16, member = 1 }]         | off the deck
        zones = [{ from = 3, to = 16, section = 'tee' }]      | off the deck
        loads = [{ force = 10, at = 3, member = 0 }]          | to 4
        loads = [{ force = 10, at = 3, member = 5 }]          | no member 5
        loads = [{ force = 10, at = 3 }]                      | no place across
        loads = [{ pressure = 5, across = [1000, -1000] }]    | wrong order
        loads = [{ pressure = 5, across = [1000, 1000] }]     | no width
        combinations = [{ name = 'c', state = 'service', factors = { dead = 1 } }] | no `loads` at all
        cross_beams = [{ at = [5, 5.01], section = 'tee' }]   | already
        slab = { clear_span = 2500 }                          | at most the spacing
        traffic = [{ vehicle = 'LM1', carriageway = [-4500, 0] }] | off the deck
        traffic = [{ vehicle = 'LM1', carriageway = [0, 2500] }]  | no room for a lane
        traffic = [{ vehicle = 'LM1', track = 3500 }]         | do not fit
        traffic = [{ vehicle = 'LM1', share = 0.5 }]          | unknown key `share`";
    for row in refusals.lines().skip(1) {
        let (keys, words) = row.split_once('|').unwrap();
        assert_refused(&four_tees(&format!("spans = [15]\n{keys}")), keys.trim(), words.trim());
    }
    let deck = four_tees("spans = [15]");
    assert_refused(
        &format!("{deck}\njoints = 'keys'\nholds_twist = [false, false]"),
        "holds_twist",
        "mechanism",
    );
    let apart = deck.replace("spacing = 2000", "spacing = 4000\njoints = 'keys'");
    assert_refused(&apart, "spacing", "2000 mm apart");
    assert_refused(&deck.replace("members = 4", "members = 1"), "members", "two members");
    assert_refused(&deck.replace("spacing = 2000", "spacing = 1500"), "spacing", "2000 mm wide");
    assert_refused(&deck.replace("[700,", "[500,"), "torsional_stiffness", "does not grow");
    let huge = deck.replace("members = 4", "members = 40").replace("[15]", "[15, 15, 15]");
    assert_refused(&format!("{huge}\ncells_per_span = 400"), "cells_per_span", "nodes");
}

#[test]
fn a_deck_without_loads_stays_where_it_is() {
    let result = combination(&four_tees("spans = [15]"), "service");
    assert!(number(&result["max_deflection_mm"]).abs() < 1e-9 && result["limit_factor"].is_null());
}

#[test]
fn the_slab_is_the_top_flange_between_the_webs() {
    let moments = |slab: &str| {
        let deck = four_tees(&format!(
            "spans = [15]\nloads = [{{ force = 300, at = 6, member = 1 }}]\n{slab}"
        ));
        of_members(&combination(&deck, "service"), "max_moment_knm")
    };
    // Ecm = 22 (38/10)^0.3 GPa.
    close(
        moments("")[0],
        moments("slab = { thickness = 180, modulus = 32836.6, clear_span = 1600 }")[0],
        1e-6,
    );
    assert!(moments("slab = { stiffness_factor = 0.3 }")[0] > 1.02 * moments("")[0]);
}

/// The statics of a simple span, under the axles and the lane loads that each standard gives 11 m.
#[test]
fn the_members_together_carry_every_lane() {
    let cases = [
        ("LM1", 600.0 * 18.8 / 2.0 + (27.0 + 8.0 * 2.5) * 50.0),
        ("A14", 2.2 * (140.0 * 18.5 / 2.0 + 14.0 * 50.0)),
        ("N14", 252.0 * 17.6),
    ];
    for (vehicle, moment) in cases {
        // Rigid across and in torsion, the two members share everything equally.
        let summary = summary(&format!(
            "[sections.box]\nstiffness = 1e6\ntorsional_stiffness = 1e11
            [deck]\nspans = [20]\nsection = 'box'\nmembers = 2\nspacing = 5500\njoints = 'keys'
            key_stiffness = 1e12
            traffic = [{{ vehicle = '{vehicle}' }}]"
        ));
        let moments = of_members(&summary["deck"]["traffic"][vehicle], "max_moment_knm");
        close(moments.iter().sum::<f64>(), moment, 0.003);
    }
}

#[test]
fn a_skew_that_looks_like_radians_earns_a_warning() {
    let with = |skew: f64| {
        summary(&four_tees(&format!("spans = [15]\nskew = {skew}\nloads = [{{ pressure = 5 }}]")))
    };
    assert_warns(&with(-0.5), "in radians, give -28.65");
    assert!(!warns(&with(0.0), "radians") && !warns(&with(2.0), "radians"));
}

#[test]
fn a_torsional_stiffness_that_no_such_section_has_earns_a_warning() {
    let model = four_tees("spans = [15]\nloads = [{ pressure = 5 }]");
    assert!(!warns(&summary(&model), "more than any section"));
    assert_warns(&summary(&model.replace("e5]", "e8]")), "more than any section");
}
