//! Crack widths against the codes' expressions, worked by hand.

use super::by_hand::{ES, Rectangle, bar_area, ecm, fctm, level};
use super::members::*;
use crate::support::{close, example, number, step, summary};

/// EN 1992-1-1, (7.8) to (7.11), in bending.
struct EurocodeCrack {
    fck: f64,
    diameter: f64,
    k1: f64,
    kt: f64,
}

impl EurocodeCrack {
    fn width(&self, section: &Rectangle, moment: f64) -> f64 {
        let ratio = ES / ecm(self.fck);
        let a = section.h - section.levels[0].depth;
        let height = (2.5 * a).min((section.h - section.cracked(ratio).x) / 3.0);
        let rho = section.levels[0].area / (section.b * height);
        let spacing = 3.4 * (a - self.diameter / 2.0) + 0.425 * self.k1 * 0.5 * self.diameter / rho;
        let stress = section.bar_stress(moment, ratio);
        let relief = self.kt * fctm(self.fck) * (1.0 + ratio * rho) / rho;
        spacing * (stress - relief).max(0.6 * stress) / ES
    }
}

#[test]
fn a_tie_that_its_force_cracks_has_cracks() {
    let tie = |materials: &str| {
        let section = rectangle(300, 300, materials, &[bottom(2, 20, 50), top(2, 20, 50)]);
        let beam = ["spans = [3]", "loads = [{ uniform = 0 }]", LONG_TERM];
        summary(&member(&format!("{section}\naxial_force = 500"), &beam))
    };
    let stress = 500e3 / bar_area(4, 20);

    // (7.8) to (7.11), with k2 = 1 and hc,eff = 2.5 a.
    let rho = bar_area(2, 20) / (300.0 * 125.0);
    let strain = (stress - 0.4 * fctm(30.0) * (1.0 + ES / ecm(30.0) * rho) / rho) / ES;
    let width = (3.4 * 40.0 + 0.425 * 0.8 * 20.0 / rho) * strain;
    close(width, 0.872, 1e-3);
    close(&worst(&tie(EUROCODE), "crack_width")["demand"], width, 1e-4);

    // SP 63, 8.2.15, with φ3 = 1.2 and ls = 400. The tie cracks at Rbt,ser A.
    let cracking = 1.75 * (9e4 + ES / 32_500.0 * bar_area(4, 20));
    let width = 1.4 * 0.5 * 1.2 * (1.0 - 0.8 * cracking / 500e3) * stress / ES * 400.0;
    close(width, 0.485, 2e-3);
    close(&worst(&tie("concrete = 'B30'\nsteel = 'A500'"), "crack_width")["demand"], width, 1e-4);
}

#[test]
fn a_small_moment_does_not_close_the_cracks_of_a_tie() {
    let bars = [bottom(3, 20, 50), top(3, 20, 50)];
    let section = rectangle(300, 300, "concrete = 'B30'\nsteel = 'A500'\naxial_force = 560", &bars);
    let found =
        summary(&member(&section, &["spans = [3]", "loads = [{ uniform = 0.5 }]", LONG_TERM]));

    // SP 63, 8.2.15, with the factor on N and M together that first cracks the section.
    let by_hand =
        Rectangle { b: 300.0, h: 300.0, levels: vec![level(3, 20, 250.0), level(3, 20, 50.0)] };
    let ratio = ES / 32_500.0;
    let moment = 0.5 * 3000.0 * 3000.0 / 8.0;
    let area = 9e4 + ratio * bar_area(6, 20);
    let factor = 1.75 / (560e3 / area + moment / (1.3 * by_hand.section_modulus(ratio)));
    let stress = (280e3 + moment / 200.0) / bar_area(3, 20);
    let width = 1.4 * 0.5 * 1.2 * (1.0 - 0.8 * factor) * stress / ES * 400.0;
    close(&worst(&found, "crack_width")["demand"], width, 1e-4);
    assert_eq!(found["verdict"], "fail");
}

#[test]
fn side_bars_carry_force_but_are_not_main_bars() {
    let bars = [
        bottom(3, 25, 60),
        bottom(2, 12, 250),
        bottom(2, 12, 450),
        bottom(2, 12, 650),
        top(2, 16, 50),
    ];
    let beam = ["spans = [8]", "loads = [{ uniform = 50 }]", LONG_TERM];
    let found = summary(&member(&rectangle(300, 1000, EUROCODE, &bars), &beam));

    let sides = [750.0, 550.0, 350.0].map(|depth| level(2, 12, depth));
    let levels = [&[level(3, 25, 940.0), level(2, 16, 50.0)][..], &sides].concat();
    let crack = EurocodeCrack { fck: 30.0, diameter: 25.0, k1: 0.8, kt: 0.4 };
    let width = crack.width(&Rectangle { b: 300.0, h: 1000.0, levels }, 400e6);
    close(width, 0.340, 1e-3);
    close(&worst(&found, "crack_width")["demand"], width, 1e-4);
}

#[test]
fn plain_bars_have_half_the_bond() {
    let section = rectangle(300, 500, "concrete = 'C25/30'\nsteel = 'A240'", &[bottom(3, 20, 45)]);
    let found =
        summary(&member(&section, &["spans = [5]", "loads = [{ uniform = 28 }]", LONG_TERM]));
    let by_hand = Rectangle { b: 300.0, h: 500.0, levels: vec![level(3, 20, 455.0)] };
    let crack = EurocodeCrack { fck: 25.0, diameter: 20.0, k1: 1.6, kt: 0.4 };
    close(&worst(&found, "crack_width")["demand"], crack.width(&by_hand, 87.5e6), 1e-4);
    assert_eq!(found["verdict"], "fail");
}

#[test]
fn the_modulus_is_that_of_the_main_bars_in_any_order_of_rows() {
    let glass = "{ count = 2, diameter = 10, top = 50, steel = 'glass' }".to_owned();
    // Bars of a quarter of the modulus count as a quarter of the area.
    let levels = vec![level(3, 20, 450.0), level(2, 5, 50.0)];
    let crack = EurocodeCrack { fck: 30.0, diameter: 20.0, k1: 0.8, kt: 0.6 };
    let width = crack.width(&Rectangle { b: 300.0, h: 500.0, levels }, 121.5e6);
    for bars in [[glass.clone(), bottom(3, 20, 50)], [bottom(3, 20, 50), glass.clone()]] {
        let beam =
            ["spans = [6]", "loads = [{ uniform = 27 }]", "crack_width_limit = 0.3", SERVICE];
        let model = member(&rectangle(300, 500, EUROCODE, &bars), &beam);
        let found = summary(&format!("{model}[steels.glass]\nstrength = 800\nmodulus = 50000"));
        close(&worst(&found, "crack_width")["demand"], width, 1e-4);
    }
}

/// Example 47 of the Posobie to SP 52-101-2003, with the code's 1.3 in Mcrc where the book has 1.75.
#[test]
fn the_slab_of_the_posobie() {
    let section = rectangle(1150, 300, "concrete = 'B15'\nsteel = 'A400'", &[bottom(6, 14, 42)]);
    let beam = [
        "spans = [4]",
        "loads = [{ uniform = 25 }, { uniform = 5, case = 'live' }]",
        "combinations = [{ name = 'c', state = 'long-term', factors = { dead = 1 }, short_term = { live = 1 } }]",
    ];
    let found = summary(&member(&section, &beam));

    let by_hand = Rectangle { b: 1150.0, h: 300.0, levels: vec![level(6, 14, 258.0)] };
    let cracking = 1.3 * 1.1 * by_hand.section_modulus(ES / 24_000.0);
    let width = |moment: f64, cracking: f64| {
        let stress = by_hand.bar_stress(moment, ES * 0.0015 / 11.0);
        0.5 * (1.0 - 0.8 * cracking / moment) * stress / ES * 400.0
    };
    close(cracking, 25.91e6, 1e-3);
    // With the book's Mcrc the same expressions give the width that it prints.
    close(1.4 * width(50e6, 33.22e6), 0.155, 3e-3);

    let sustained = checks_of(&found, "crack_width")[0];
    close(step(sustained, "Mcrc"), cracking / 1e6, 1e-6);
    close(step(sustained, "σs,l"), 236.3, 1e-3);
    close(&sustained["demand"], 1.4 * width(50e6, cracking), 1e-4);
    let total = width(60e6, cracking) + 0.4 * width(50e6, cracking);
    close(&checks_of(&found, "crack_width")[1]["demand"], total, 1e-4);
}

#[test]
fn in_service_sp63_takes_the_sustained_load_as_long_acting() {
    let by_hand = Rectangle { b: 300.0, h: 500.0, levels: vec![level(3, 20, 450.0)] };
    let moment = 140.625e6;
    let cracking = 1.3 * 1.55 * by_hand.section_modulus(ES / 30_000.0);
    let stress = by_hand.bar_stress(moment, ES * 0.0015 / 18.5);
    let width = 1.4 * 0.5 * (1.0 - 0.8 * cracking / moment) * stress / ES * 400.0;
    close(width, 0.446, 1e-3);
    for combination in [SERVICE, LONG_TERM] {
        let beam =
            ["spans = [5]", "loads = [{ uniform = 45 }]", "crack_width_limit = 0.3", combination];
        let found = summary(&member(&rectangle(300, 500, SP63, &[bottom(3, 20, 50)]), &beam));
        close(&worst(&found, "crack_width")["demand"], width, 1e-4);
    }
}

/// A lower modulus deepens the compressed zone, so hc,eff and the spacing shrink. Where the strain is
/// held at 0.6 σs/Es, nothing makes up for that.
#[test]
fn the_eurocode_itself_can_give_weaker_concrete_narrower_cracks() {
    let by_hand = Rectangle { b: 300.0, h: 400.0, levels: vec![level(3, 16, 340.0)] };
    let widths = [(25, 30), (30, 37)].map(|(fck, cube)| {
        let materials = format!("concrete = 'C{fck}/{cube}'\nsteel = 'B500B'");
        let beam =
            ["spans = [4]", "loads = [{ uniform = 13 }]", "crack_width_limit = 0.3", SERVICE];
        let found = summary(&member(&rectangle(300, 400, &materials, &[bottom(3, 16, 60)]), &beam));
        let crack = EurocodeCrack { fck: f64::from(fck), diameter: 16.0, k1: 0.8, kt: 0.6 };
        let width = crack.width(&by_hand, 26e6);
        close(&worst(&found, "crack_width")["demand"], width, 1e-4);
        width
    });
    assert!(widths[0] < widths[1], "{widths:?}");
}

#[test]
fn stronger_bars_are_allowed_narrower_cracks() {
    // SP 63.13330.2012, 8.2.6.
    let allowed_width = |steel: &str| {
        let found = summary(&example("slab_strip.toml").replace("A500", steel));
        let mut checks = found["checks"].as_array().unwrap().iter();
        number(&checks.find(|check| check["check"] == "crack width").unwrap()["limit"])
    };
    close(allowed_width("A500"), 0.3, 1e-9);
    close(allowed_width("A800"), 0.2, 1e-9);
}
