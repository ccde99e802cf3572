//! Creep and shrinkage.

use super::by_hand::{ES, Rectangle, Transformed, bar_area, level};
use super::members::*;
use crate::support::{close, number, summary};

/// Eurocode 2, 7.4.3, integrated here by virtual work, in N and mm.
#[test]
fn long_term_deflection_by_virtual_work() {
    let modulus = 30e3 / 3.0;
    let shrinkage = 4e-4;
    let by_hand = Rectangle { b: 300.0, h: 500.0, levels: vec![level(3, 25, 450.0)] };
    let uncracked = by_hand.uncracked(ES / modulus);
    let cracked = by_hand.cracked(ES / modulus);
    let cracking = 3.0 * by_hand.section_modulus(ES / 30e3);
    let curvature = |section: &Transformed, moment: f64| {
        (moment + shrinkage * ES * section.bar_moment) / (modulus * section.inertia)
    };
    let integral = |zeta: &dyn Fn(f64) -> f64| {
        let term = |x: f64| {
            let moment = 10.0 * x * (7000.0 - x);
            let whole = curvature(&uncracked, moment);
            x * (whole + zeta(moment) * (curvature(&cracked, moment) - whole))
        };
        (0..3500).map(|step| term(f64::from(step) + 0.5)).sum::<f64>()
    };
    let concrete =
        "code = 'en1992'\n[concretes.c]\ndiagram = [[0.0035, 105]]\ntensile_strength = 3";
    let section = rectangle(300, 500, "concrete = 'c'\nsteel = 'A500'", &[bottom(3, 25, 50)]);
    let beam = [
        "spans = [7]",
        "loads = [{ uniform = 20 }]",
        "long_term = { creep = 2, shrinkage = 0.0004 }",
        "combinations = [{ name = 'a', state = 'long-term' }, { name = 'b', state = 'long-term', precracked = true }]",
    ];
    let results = summary(&format!("{concrete}\n{}", member(&section, &beam)));
    let combinations = &results["beam"]["combinations"];
    close(
        &combinations["a"]["max_deflection_mm"],
        integral(&|moment| {
            // A piece has at least the middle ζ of its step of 0.05.
            let zeta = 1.0 - 0.5 * (cracking / moment).powi(2);
            if moment > cracking { zeta.max(((zeta / 0.05).floor() + 0.5) * 0.05) } else { 0.0 }
        }),
        2e-3,
    );
    close(&combinations["b"]["max_deflection_mm"], integral(&|_| 1.0), 2e-3);
}

#[test]
fn shrinkage_does_not_curve_a_symmetric_tie() {
    let section = rectangle(300, 300, EUROCODE, &[bottom(2, 20, 50), top(2, 20, 50)]);
    let beam = ["spans = [6]", "loads = [{ uniform = 0.5 }]", LONG_TERM];
    let found = summary(&member(&format!("{section}\naxial_force = 400"), &beam));
    // 5 q L⁴/(384 E I), of the bars alone.
    let bars = ES * bar_area(4, 20) * 100.0 * 100.0;
    close(
        &worst(&found, "deflection")["demand"],
        5.0 * 0.5 * 6000_f64.powi(4) / (384.0 * bars),
        2e-3,
    );
}

/// Imposed deformation alone takes this beam past its limit, which only the refined grid shows.
#[test]
fn a_limit_reached_without_load_is_a_result() {
    let results = summary(RESTRAINED);
    let long_term = &results["beam"]["combinations"]["l"];
    assert_eq!(long_term["status"], "beyond-limit");
    assert_eq!(number(&long_term["limit_factor"]), 0.0);
}

const RESTRAINED: &str = "
[concretes.c]
class = 'B25'
[sections.s]
shape = 'tee'
width = 1200
height = 600
top_flange = 120
web = 400
concrete = 'c'
steel = 'A500'
bars = [{count = 3, diameter = 12, bottom = 45}, {count = 2, diameter = 8, top = 45}]
damage = [{faces = ['top', 'left'], depth = 30, strength_factor = 0.6, modulus_factor = 0.8}]
compare_cracking = true
[beam]
spans = [2.31, 6.95, 2.84, 6.99]
section = 's'
supports = ['pinned', 'pinned', 'pinned', {spring = 80000}, 'pinned']
loads = [{uniform = 0.126}, {uniform = 0.066, case = 'live'}, {at = 2.69, force = 1.8, case = 'live'}, {support = 1, settlement = 3}]
combinations = [{name = 'u', state = 'strength', factors = {dead = 1.3, live = 1.5}, patterned = ['live']}, {name = 'l', state = 'long-term', factors = {dead = 1, live = 0.3}, short_term = {live = 0.7}, precracked = false}, {name = 's', state = 'service'}]
crack_width_limit = 0.3
";
