//! Deflection: the history of cracking, the chord and the limits.

use serde_json::Value;

use super::by_hand::{ES, Rectangle, ecm, fctm, integrate_deflection, level};
use super::members::*;
use crate::support::{close, step, summary};

/// The steps of ζ and the grid leave this much.
const STEPS_OF_ZETA: f64 = 6e-3;

/// EN 1992-1-1, (7.18), (7.19) and (7.21), for a C30/37 slab of 200 mm that sustains 7.2 kN/m over
/// 4.6 m, and has once carried the `greatest` load. φ and εcs are those that its `check` states.
fn eurocode_slab(check: &Value, greatest: f64) -> f64 {
    let span = 4600.0;
    let sustained = 7.2;
    let phi = step(check, "φ");
    let shrinkage = step(check, "εcs");
    let slab = Rectangle { b: 1000.0, h: 200.0, levels: vec![level(5, 12, 170.0)] };
    let cracking = fctm(30.0) * slab.section_modulus(ES / ecm(30.0));
    let modulus = ecm(30.0) / (1.0 + phi);
    let ratio = ES / modulus;
    integrate_deflection(span, |share| {
        let moment = |load: f64| share * load * span * span / 8.0;
        let [uncracked, cracked] = [slab.uncracked(ratio), slab.cracked(ratio)].map(|state| {
            (moment(sustained) / modulus + shrinkage * ratio * state.bar_moment) / state.inertia
        });
        let zeta = match cracking / moment(greatest) {
            mcr_over_m if mcr_over_m < 1.0 => 1.0 - 0.5 * mcr_over_m * mcr_over_m,
            _ => 0.0,
        };
        uncracked + zeta * (cracked - uncracked)
    })
}

#[test]
fn a_slab_that_its_service_load_cracks_stays_cracked() {
    let slab = |combinations: &str| {
        let beam = [
            "spans = [4.6]",
            "loads = [{ uniform = 6 }, { uniform = 4, case = 'live' }]",
            combinations,
        ];
        summary(&member(&rectangle(1000, 200, EUROCODE, &[bottom(5, 12, 30)]), &beam))
    };
    let sustained = "{ name = 'qp', state = 'long-term', factors = { dead = 1, live = 0.3 } }";
    let service = "{ name = 's', state = 'service' }";
    // Without a service combination, every case once is the history.
    for others in [service, ""] {
        let found = slab(&format!("combinations = [{sustained}, {others}]"));
        let check = checks_of(&found, "deflection")[0];
        close(step(check, "Mcr"), 20.03, 3e-4);
        close(step(check, "φ"), 2.433, 3e-4);
        let by_hand = eurocode_slab(check, 10.0);
        close(by_hand, 19.1, 3e-3);
        close(&check["demand"], by_hand, STEPS_OF_ZETA);
        // (7.14), with 0.6 σs/Es.
        let section = Rectangle { b: 1000.0, h: 200.0, levels: vec![level(5, 12, 170.0)] };
        let ratio = ES / ecm(30.0);
        let strain = 0.6 * section.bar_stress(7.2 * 4600.0 * 4600.0 / 8.0, ratio) / ES;
        let width = 1.3 * (200.0 - section.cracked(ratio).x) * strain;
        close(&worst(&found, "crack_width")["demand"], width, 1e-4);
    }

    let light = "{ name = 's', state = 'service', factors = { dead = 1, live = 0.3 } }";
    let never_cracked = slab(&format!("combinations = [{sustained}, {light}]"));
    let check = checks_of(&never_cracked, "deflection")[0];
    let by_hand = eurocode_slab(check, 7.2);
    close(&check["demand"], by_hand, STEPS_OF_ZETA);
    assert_eq!(worst(&never_cracked, "crack_width")["demand"], 0.0);
}

/// A slab of 1000 x 200 mm by the formulas of SP 63, 8.2.23 to 8.2.30.
struct Sp63Slab {
    section: Rectangle,
    rb_ser: f64,
    eb: f64,
    cracking: f64,
}

impl Sp63Slab {
    /// `reduced_strain` is εb1,red, and `greatest` the moment that decides on cracking.
    fn curvature(&self, moment: f64, greatest: f64, eb1: f64, reduced_strain: f64) -> f64 {
        let uncracked = moment / (eb1 * self.section.uncracked(ES / eb1).inertia);
        if greatest <= self.cracking {
            return uncracked;
        }
        let reduced = self.rb_ser / reduced_strain;
        let psi = (1.0 - 0.8 * self.cracking / moment).max(0.2);
        uncracked.max(moment / (reduced * self.section.cracked(ES / psi / reduced).inertia))
    }
}

/// Example 49 of the Posobie to SP 52-101-2003, which prints a curvature of 0.00999 1/m.
#[test]
fn the_slab_of_the_posobie() {
    let section = rectangle(1000, 200, "concrete = 'B15'\nsteel = 'A400'", &[bottom(5, 14, 27)]);
    let found =
        summary(&member(&section, &["spans = [5.6]", "loads = [{ uniform = 6.505 }]", LONG_TERM]));
    let check = worst(&found, "deflection");

    let section = Rectangle { b: 1000.0, h: 200.0, levels: vec![level(5, 14, 173.0)] };
    let cracking = 1.3 * 1.1 * section.section_modulus(ES / 24_000.0);
    let slab = Sp63Slab { section, rb_ser: 11.0, eb: 24_000.0, cracking };
    let curvature = |moment: f64| slab.curvature(moment, moment, slab.eb / 4.4, 0.0028);
    close(step(check, "Mcrc"), 10.24, 1e-3);
    close(step(check, "1/r"), 1e3 * curvature(25.5e6), 2e-3);
    close(step(check, "1/r"), 0.00999, 0.025);
    close(&check["demand"], integrate_deflection(5600.0, |share| curvature(share * 25.5e6)), 2e-3);
    assert_eq!(found["verdict"], "fail");
}

#[test]
fn all_three_terms_of_sp63_are_cracked_where_all_the_loads_crack() {
    let beam = [
        "spans = [5]",
        "loads = [{ uniform = 5.6 }, { uniform = 2.5, case = 'live' }]",
        "combinations = [{ name = 'c', state = 'long-term', factors = { dead = 1 }, short_term = { live = 1 } }]",
    ];
    let found = summary(&member(&rectangle(1000, 200, SP63, &[bottom(5, 12, 30)]), &beam));

    let section = Rectangle { b: 1000.0, h: 200.0, levels: vec![level(5, 12, 170.0)] };
    let cracking = 1.3 * 1.55 * section.section_modulus(ES / 30_000.0);
    let slab = Sp63Slab { section, rb_ser: 18.5, eb: 30_000.0, cracking };
    let by_hand = integrate_deflection(5000.0, |share| {
        let sustained = share * 17.5e6;
        let all = share * 25.3125e6;
        let short = |moment: f64| slab.curvature(moment, all, 0.85 * slab.eb, 0.0015);
        short(all) - short(sustained) + slab.curvature(sustained, all, slab.eb / 3.5, 0.0028)
    });
    close(&worst(&found, "deflection")["demand"], by_hand, 2e-3);
}

#[test]
fn deflection_is_taken_from_the_chord() {
    let beam = [
        "spans = [6]",
        "supports = [{ spring = 2000 }, { spring = 2000 }]",
        "loads = [{ uniform = 20 }]",
        SERVICE,
    ];
    let found = summary(&member("stiffness = 90000", &beam));
    // 5 q L⁴/(384 E I); the springs give 60/2000 m more, which tables keep.
    close(&worst(&found, "deflection")["demand"], 3.75, 1e-3);
    close(&found["beam"]["combinations"]["c"]["max_deflection_mm"], 33.75, 1e-3);
}

#[test]
fn default_limits_follow_the_code_and_the_span() {
    let limit = |materials: &str, layout: &str| {
        let section = rectangle(400, 1500, materials, &[bottom(6, 25, 60), top(6, 25, 60)]);
        let found = summary(&member(&section, &[layout, "loads = [{ uniform = 5 }]", SERVICE]));
        checks_of(&found, "deflection").last().unwrap()["limit"].clone()
    };
    // EN 1992-1-1, 7.4.1(4), and SP 20.13330.
    close(&limit(EUROCODE, "spans = [5]"), 5000.0 / 250.0, 1e-9);
    close(&limit(SP63, "spans = [5]"), 5000.0 / 200.0, 1e-9);
    close(&limit(SP63, "spans = [9]"), 9000.0 / 225.0, 1e-9);
    close(&limit(SP63, "spans = [18]"), 18_000.0 / 275.0, 1e-9);
    close(&limit(SP63, "spans = [30]"), 30_000.0 / 300.0, 1e-9);
    let overhang = "spans = [6, 2]\nsupports = ['pinned', 'pinned', 'free']";
    close(&limit(EUROCODE, overhang), 4000.0 / 250.0, 1e-9);
    close(&limit(EUROCODE, &format!("{overhang}\ndeflection_limit = 'L/200'")), 10.0, 1e-9);
    close(&limit(EUROCODE, &format!("{overhang}\noverhang_limit = 'L/100'")), 20.0, 1e-9);
}
