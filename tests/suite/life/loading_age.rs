//! What a member must carry on the day when its loads arrive. Each is loaded as soon as it is stressed,
//! and loses nothing at the jack, so its stresses are closed forms of staged elastic sections, in N and mm.

use super::*;
use crate::support::*;

const JACKING_STRESS: f64 = 1300.0;

fn member(section: &str, beam: &str, tendon: &str) -> String {
    format!(
        "sections.a = {{ concrete = 'C40/50', {section} }}\n\
         [beam]\nsection = 'a'\n{beam}\n\
         tendons = [{{ steel = 'Y1860', jacking_stress = {JACKING_STRESS}, duct = 80, friction = 0, draw_in = 0, {tendon} }}]\n\
         [beam.prestressing]\nmethod = 'post'\ntransfer_age = 28\nscatter = 0\n"
    )
}

fn modulus() -> f64 {
    22_000.0 * 4.8_f64.powf(0.3)
}

fn fctm() -> f64 {
    0.3 * 40_f64.powf(2.0 / 3.0)
}

#[derive(Clone, Copy, Default)]
struct Elastic {
    area: f64,
    /// About the soffit.
    first_moment: f64,
    second_moment: f64,
}

impl Elastic {
    fn with(self, width: f64, from: f64, to: f64) -> Self {
        let integral = |power: i32| width * (to.powi(power) - from.powi(power)) / f64::from(power);
        Self {
            area: self.area + integral(1),
            first_moment: self.first_moment + integral(2),
            second_moment: self.second_moment + integral(3),
        }
    }

    fn with_steel(self, area: f64, z: f64, steel_modulus: f64) -> Self {
        self.with(area * steel_modulus / modulus(), z - 0.5, z + 0.5)
    }

    fn centroid(self) -> f64 {
        self.first_moment / self.area
    }

    fn inertia(self) -> f64 {
        self.second_moment - self.first_moment * self.centroid()
    }

    /// The compression at a level from a sagging moment.
    fn bent(self, moment: f64, z: f64) -> f64 {
        moment * (z - self.centroid()) / self.inertia()
    }

    /// Likewise from a tendon at a height.
    fn prestressed(self, area: f64, height: f64, z: f64) -> f64 {
        let force = area * JACKING_STRESS;
        force / self.area + self.bent(force * (height - self.centroid()), z)
    }
}

#[test]
fn a_web_under_a_topping_does_not_count_on_compression_that_comes_with_the_years() {
    let found = summary(&member(
        "shape = 'i', width = 1600, bottom_width = 500, height = 1000, top_flange = 120, bottom_flange = 200, \
         web = 200, topping = { thickness = 200, width = 2000, concrete = 'C40/50' }",
        "spans = [10]\nloads = [{ self_weight = 25 }, { force = 200, at = 2, case = 'live' }]\n\
         cases = { live = 'office' }\nstirrups = []",
        "area = 1800, bottom = 220",
    ));
    let shear = check(&found, "shear", "uls");
    within(step(shear, "zw"), 880.0, 1e-6);
    let precast = Elastic::default()
        .with(500.0, 0.0, 200.0)
        .with(200.0, 200.0, 880.0)
        .with(1600.0, 880.0, 1000.0);
    let whole = precast.with(2000.0, 1000.0, 1200.0);
    let x = precast.centroid();
    let weight = 25e-6 * whole.area * x * (10_000.0 - x) / 2.0;
    let later = 0.35 * weight + 1.5 * 160e3 * x;
    let stress = precast.prestressed(1800.0, 220.0, 880.0)
        + precast.bent(weight, 880.0)
        + whole.with_steel(1800.0, 220.0, 195e3).bent(later, 880.0);
    within(step(shear, "σcp"), stress, 0.01);
    let fctd = 0.7 * fctm() / 1.5;
    // Under so wide a flange, the precast part has the greater flow of shear.
    let lever = precast.inertia() / (192e3 * (940.0 - precast.centroid()));
    close(&shear["limit"], lever * 160.0 * (fctd * (fctd + stress)).sqrt() / 1e3, 3e-3);
}

fn topped_beam(topping_width: f64, wet: f64, live: f64) -> String {
    member(
        &format!(
            "shape = 'rectangle', width = 300, height = 800, \
             topping = {{ thickness = 100, width = {topping_width}, concrete = 'C40/50' }}"
        ),
        &format!(
            "spans = [18]\ncases = {{ live = 'office' }}\ndeflection_limit = 'L/100'\n\
             loads = [{{ self_weight = 25 }}, {{ uniform = {wet}, stage = 'topping' }}, {{ uniform = {live}, case = 'live' }}]"
        ),
        "area = 2400, profile = 'parabolic', points = [[0, 400], [9, 250], [18, 400]]",
    )
}

/// The compression of the top of its precast part at mid-span.
fn top_of_topped_beam(topping_width: f64, wet: f64, live: f64) -> f64 {
    let moment = |load: f64| load * 18_000_f64.powi(2) / 8.0;
    let precast = Elastic::default().with(300.0, 0.0, 800.0);
    let grouted = precast.with_steel(2400.0, 250.0, 195e3);
    precast.prestressed(2400.0, 250.0, 800.0)
        + precast.bent(moment(6.0), 800.0)
        + grouted.bent(moment(25e-4 * topping_width + wet), 800.0)
        + grouted.with(topping_width, 800.0, 900.0).bent(moment(live), 800.0)
}

#[test]
fn a_precast_part_is_most_compressed_before_creep_hands_its_load_to_the_topping() {
    let found = summary(&topped_beam(1200.0, 11.0, 8.0));
    let early = check(&found, "concrete stress at the loading age", "characteristic");
    close(&early["demand"], top_of_topped_beam(1200.0, 11.0, 8.0), 1e-4);
    assert!(number(&early["demand"]) > 0.6 * 40.0 && found["verdict"] == "fail");
    let late = check(&found, "concrete stress", "characteristic");
    assert!(number(&late["utilisation"]) < 1.0);
    let least = &found["beam"]["combinations"]["characteristic"]["min_concrete_stress_mpa"];
    close(&late["demand"], -number(least), 1e-9);
}

#[test]
fn creep_that_is_not_linear_withholds_the_pass() {
    let found = summary(&topped_beam(2000.0, 6.0, 2.0));
    assert_eq!(found["verdict"], "incomplete");
    let stress = top_of_topped_beam(2000.0, 6.0, 0.3 * 2.0);
    assert!(withholds(&found, &format!("at x = 9.00 m ({stress:.2} MPa against 18 MPa)")));
    assert!(top_of_topped_beam(2000.0, 4.0, 0.3 * 2.0) < 0.45 * 40.0);
    assert_eq!(summary(&topped_beam(2000.0, 4.0, 2.0))["verdict"], "pass");
}

const RECTANGLE: &str = "shape = 'rectangle', width = 400, height = 800";
const DRAPED: &str =
    "area = 1500, profile = 'parabolic', points = [[0, 400], [5.25, 160], [10.5, 400]]";
/// Of its weight, in the middle of 10.5 m.
const WEIGHT_MOMENT: f64 = 110.25e6;

#[test]
fn the_early_prestress_decompresses_the_top() {
    let beam =
        member(RECTANGLE, "spans = [10.5]\nloads = [{ self_weight = 25 }]\ncases = {}", DRAPED);
    let found = summary(&format!("{beam}exposure = 'XC3'\ndecompression_depth = 500"));
    let gross = Elastic::default().with(400.0, 0.0, 800.0);
    let z = 160.0 + 40.0 + 500.0;
    let top = gross.prestressed(1500.0, 160.0, z) + gross.bent(WEIGHT_MOMENT, z);
    close(
        step(check(&found, "decompression at the loading age", "quasi-permanent"), "σct"),
        -top,
        1e-3,
    );
    assert!(number(&check(&found, "decompression", "quasi-permanent")["utilisation"]) < 1.0);
    assert_eq!(found["verdict"], "fail");
}

/// A beam whose top is cracked by an upward load.
pub fn lifted_beam() -> String {
    member(
        &format!("{RECTANGLE}, bars = [{{ count = 4, diameter = 16, top = 50, steel = 'B500B' }}]"),
        "spans = [10.5]\nloads = [{ self_weight = 25 }, { uniform = -5.5, case = 'wind' }]\nlong_term = { shrinkage = 0 }\n\
         combinations = [{ name = 'all', state = 'service' }, { name = 'dead', state = 'long-term', factors = { dead = 1 } }]",
        DRAPED,
    )
}

#[test]
fn the_early_prestress_cracks_a_top_that_the_final_one_would_not() {
    let found = summary(&lifted_beam());
    let early = check(&found, "crack width at the loading age", "all");
    let precast = Elastic::default().with(400.0, 0.0, 800.0).with_steel(804.25, 750.0, 200e3);
    let top = precast.prestressed(1500.0, 160.0, 800.0) + precast.bent(WEIGHT_MOMENT, 800.0);
    let to_crack = (fctm() + top) / precast.with_steel(1500.0, 160.0, 195e3).bent(1.0, 800.0);
    within(step(early, "Mcr,p"), (to_crack - WEIGHT_MOMENT) / 1e6, 0.1);
    assert!(number(&early["demand"]) > 0.01);
    within(&check(&found, "crack width", "all")["demand"], 0.0, 1e-12);
}

/// A straight tendon over two equal spans has a secondary moment of 1.5 P e at the pier.
#[test]
fn the_secondary_moment_is_that_of_the_loading_age() {
    let beam = "spans = [16, 16]\nloads = [{ self_weight = 25 }]\ncases = {}";
    let found = summary(&member(RECTANGLE, beam, "area = 1500, bottom = 350"));
    let early = check(&found, "concrete stress at the loading age", "characteristic");
    let moment = 1.5 * 1500.0 * JACKING_STRESS * 50.0 - 8.0 * 16_000_f64.powi(2) / 8.0;
    close(step(early, "M"), moment / 1e6, 5e-3);
    let gross = Elastic::default().with(400.0, 0.0, 800.0);
    close(&early["demand"], gross.prestressed(1500.0, 350.0, 0.0) + gross.bent(moment, 0.0), 2e-3);
}

/// The closed form of a block of stress, with the tendon below the centroid and above it.
#[test]
fn the_resistance_under_the_wet_topping_is_that_of_the_precast_part() {
    for height in [150.0, 500.0] {
        let found = summary(&member(
            &format!("{RECTANGLE}, topping = {{ thickness = 200, concrete = 'C40/50' }}"),
            "spans = [10]\nloads = [{ self_weight = 25 }, { uniform = 30, stage = 'topping' }]\ncases = {}",
            &format!("area = 600, bottom = {height}"),
        ));
        let reasons = found["incomplete"].to_string();
        let (before, _) = reasons.split_once(" kN m): under the wet topping").unwrap();
        let resistance: f64 = before.rsplit(' ').next().unwrap().parse().unwrap();
        let force = 600.0 * 0.86 * 1860.0 / 1.15;
        close(
            resistance,
            force * (800.0 - height - force / (40.0 / 1.5 * 400.0) / 2.0) / 1e6,
            0.01,
        );
    }
}
