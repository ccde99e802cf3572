//! Patterned loads, the long term, crack widths and shear, against closed forms.

use serde_json::Value;

use crate::support::*;

fn patterned(spans: usize) -> Value {
    summary(&format!(
        "[sections.s]\nstiffness = 1e5\n[beam]\nspans = {:?}\nsection = 's'\nloads = [{{ uniform = 10, case = 'live' }}]
         combinations = [{{ name = 'c', state = 'service', patterned = ['live'] }}]",
        vec![6; spans]
    ))
}

/// The three-moment equation: 7/60 q L² over a support, and a reaction of 0.45 q L at the end.
#[test]
fn elastic_envelopes() {
    let three = &patterned(3)["beam"]["combinations"]["c"];
    assert_eq!(three["arrangements"], 8);
    close(&three["min_moment_knm"], -7.0 / 60.0 * 360.0, 1e-3);
    close(&three["max_moment_knm"], 0.45 * 0.45 / 2.0 * 360.0, 1e-3);
    close(&three["reactions_kn"][1], 1.2 * 60.0, 1e-3);
    close(&three["min_reactions_kn"][0], -0.05 * 60.0, 2e-3);
    // Far from the ends, alternate spans give q L²/12 in the span; the first support tends to 0.1198.
    let many = patterned(15);
    close(&many["beam"]["combinations"]["c"]["min_moment_knm"], -0.1196 * 360.0, 3e-3);
    assert!(assumes(&many, "elastic beam"));
}

fn simple_span(concrete: &str, beam: &str) -> Value {
    summary(&format!(
        "{concrete}\n[sections.s]\nshape = 'rectangle'\nwidth = 300\nheight = 500\nconcrete = 'c'\nsteel = 'A500'
         bars = [{{ count = 3, diameter = 25, bottom = 50 }}]\n[beam]\nspans = [7]\nsection = 's'\n{beam}"
    ))
}

/// The area of the three bars of `simple_span`, in mm².
const BARS: f64 = 3.0 * std::f64::consts::FRAC_PI_4 * 625.0;

/// The section of `simple_span` as an elastic one, transformed to concrete.
struct Transformed {
    /// The depth of the neutral axis, in mm.
    axis: f64,
    /// In mm⁴.
    inertia: f64,
}

impl Transformed {
    fn uncracked(modular_ratio: f64) -> Self {
        let steel = modular_ratio * BARS;
        let axis = (15e4 * 250.0 + steel * 450.0) / (15e4 + steel);
        let inertia = 3.125e9 + 15e4 * (axis - 250.0).powi(2) + steel * (450.0 - axis).powi(2);
        Self { axis, inertia }
    }

    fn cracked(modular_ratio: f64) -> Self {
        let steel = modular_ratio * BARS;
        let axis = ((steel * steel + 600.0 * steel * 450.0).sqrt() - steel) / 300.0;
        let inertia = 100.0 * axis.powi(3) + steel * (450.0 - axis).powi(2);
        Self { axis, inertia }
    }
}

/// Eurocode 2, 7.4.3, integrated here by virtual work, in N and mm.
#[test]
fn long_term_deflection_by_virtual_work() {
    let modulus = 30e3 / 3.0;
    let shrinkage = 4e-4;
    let uncracked = Transformed::uncracked(2e5 / modulus);
    let cracked = Transformed::cracked(2e5 / modulus);
    let short_term = Transformed::uncracked(2e5 / 30e3);
    let cracking = 3.0 * short_term.inertia / (500.0 - short_term.axis);
    let curvature = |section: &Transformed, moment: f64| {
        (moment + shrinkage * 2e5 * BARS * (450.0 - section.axis)) / (modulus * section.inertia)
    };
    let integral = |zeta: &dyn Fn(f64) -> f64| {
        let term = |x: f64| {
            let moment = 10.0 * x * (7000.0 - x);
            let whole = curvature(&uncracked, moment);
            x * (whole + zeta(moment) * (curvature(&cracked, moment) - whole))
        };
        (0..3500).map(|step| term(f64::from(step) + 0.5)).sum::<f64>()
    };
    let results = simple_span(
        "code = 'en1992'\n[concretes.c]\ndiagram = [[0.0035, 105]]\ntensile_strength = 3",
        "loads = [{ uniform = 20 }]\nlong_term = { creep = 2, shrinkage = 0.0004 }
         combinations = [{ name = 'a', state = 'long-term' }, { name = 'b', state = 'long-term', precracked = true }]",
    );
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
fn shear_governs_the_verdict_and_is_otherwise_listed_as_not_checked() {
    let beam = "loads = [{ at = 1.5, force = 110 }]\n";
    let unchecked = simple_span("[concretes.c]\nclass = 'B30'", beam);
    assert!(
        unchecked["not_checked"].to_string().contains("shear") && unchecked["verdict"] == "pass"
    );
    let checked = simple_span("[concretes.c]\nclass = 'B30'", &format!("{beam}stirrups = []"));
    assert!(!checked["not_checked"].to_string().contains("shear") && checked["verdict"] == "fail");
    close(&checked["utilisation"], 110.0 * 5.5 / 7.0 / (0.5 * 1.15 * 300.0 * 0.45), 1e-9);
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
