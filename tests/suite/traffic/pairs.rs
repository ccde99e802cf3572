//! Two vehicles at once, where a standard asks for them.

use super::*;

/// The moment over the pier of two equal spans, under a unit force at x from the left end:
/// -a (1 - a²/L²) / 4 by the three-moment equation, with a measured from the nearer end.
fn pier_moment_line(span: f64, x: f64) -> f64 {
    let from_end = x.min(2.0 * span - x);
    -from_end * (1.0 - (from_end / span).powi(2)) / 4.0
}

/// The reaction of that pier: a/L of the simple span, less 2 M/L.
fn pier_reaction_line(span: f64, x: f64) -> f64 {
    (x.min(2.0 * span - x) - 2.0 * pier_moment_line(span, x)) / span
}

#[test]
fn two_trucks_govern_the_pier_of_long_spans() {
    // A truck stands at its best in each span.
    let line = |x: f64| -pier_moment_line(40.0, x);
    let truck = |heading: f64| {
        let at =
            |x: f64| 35.0 * line(x + heading * 4.3) + 145.0 * (line(x) + line(x - heading * 4.3));
        (1000..3000).map(|step| at(f64::from(step) / 100.0)).fold(0.0, f64::max)
    };
    let expected = 0.9 * (1.33 * (truck(1.0) + truck(-1.0)) + 9.3 * 200.0);
    close(&envelope("[40, 40]", "vehicle = 'HL-93'")["min_moment_knm"], -expected, 1e-3);
}

#[test]
fn two_heavy_vehicles_govern_the_pier() {
    // The pair stands symmetrically about the pier, with its nearest axles 6 m from it.
    let of_pair = |line: fn(f64, f64) -> f64| {
        0.75 * 2.0 * 252.0 * [14.4, 15.6, 16.8, 18.0].map(|x| line(24.0, x)).iter().sum::<f64>()
    };
    let moment = of_pair(pier_moment_line);
    let reaction = of_pair(pier_reaction_line);
    assert_eq!([moment.round(), reaction.round()], [-3276.0, 1294.0]);

    let text = elastic("[24, 24]", "vehicle = 'N14'") + ALONE;
    let beam = &summary(&text)["beam"];
    close(&beam["traffic"]["t"]["min_moment_knm"], moment, 1e-9);
    close(&beam["traffic"]["t"]["max_reactions_kn"][1], reaction, 1e-9);
    // A combination is solved on a grid.
    close(&beam["combinations"]["c"]["min_moment_knm"], moment, 1e-5);
    close(&beam["combinations"]["c"]["reactions_kn"][1], reaction, 1e-5);
    assert_mirrored(&text, 48.0, 3.36);
    let lighter = moment * 11.0 / 14.0;
    close(&envelope("[24, 24]", "vehicle = 'N11'")["min_moment_knm"], lighter, 1e-9);
    let given_axles = "vehicle = 'N14', axles = [198, 198, 198, 198]";
    close(&envelope("[24, 24]", given_axles)["min_moment_knm"], lighter, 1e-9);

    // One vehicle alone, moved in steps of 1 mm, still governs the spans.
    let single = envelope("[24, 24]", "axles = [252, 252, 252, 252], gaps = [1.2, 1.2, 1.2]");
    let largest = |line: fn(f64, f64) -> f64| {
        let of_axles = |x: f64| [0.0, 1.2, 2.4, 3.6].map(|behind| 252.0 * line(24.0, x - behind));
        let sums = (4_000..30_000).map(|mm| of_axles(f64::from(mm) / 1e3).iter().sum::<f64>());
        sums.map(f64::abs).fold(0.0, f64::max)
    };
    close(&single["min_moment_knm"], -largest(pier_moment_line), 1e-7);
    close(&single["max_reactions_kn"][1], largest(pier_reaction_line), 1e-7);
    assert_eq!(
        [pier_moment_line, pier_reaction_line].map(|line| largest(line).round()),
        [2295.0, 1003.0]
    );
    close(&beam["traffic"]["t"]["max_moment_knm"], &single["max_moment_knm"], 1e-9);
}

#[test]
fn two_heavy_vehicles_are_rated_and_named() {
    // On 80 m the pair governs mid-span. With an axle there, each ordinate is 20 less half the
    // axle's distance from it.
    let distances = [3.6, 2.4, 1.2, 0.0, 12.0, 13.2, 14.4, 15.6];
    let at_middle =
        0.75 * 252.0 * distances.map(|distance| 20.0 - distance / 2.0).iter().sum::<f64>();
    let text = elastic("[80]", "vehicle = 'N14'")
        .replace("stiffness = 1e7", "curve = [[0.002, 30000]]")
        + ALONE;
    close(at(&table(&text, "traffic-t.csv"), 40.0, "max_moment_knm"), at_middle, 1e-9);
    // The greatest moment of all is under an inner axle, which is 6 m from the resultant R:
    // R (L/2 - 3)²/L less that of the three axles behind it. The placings at 32 steps miss it by
    // under 0.1 %.
    let greatest = 0.75 * 252.0 * (8.0 * 37.0 * 37.0 / 80.0 - 7.2);
    let results = summary(&text);
    close(&results["beam"]["combinations"]["c"]["rating_factor"], 30000.0 / greatest, 1e-3);
    assert!(results.to_string().contains("two vehicles 12 m apart times 0.75"));
}

#[test]
fn two_heavy_vehicles_twist_a_long_span() {
    // Between ends that are held against twist, the torque at an end is the lever times the shear.
    let behind = [0.0, 1.2, 2.4, 3.6, 15.6, 16.8, 18.0, 19.2];
    let shear = 0.75 * 252.0 * behind.map(|x| 1.0 - x / 60.0).iter().sum::<f64>();
    let text = "[sections.s]\nshape = 'rectangle'\nwidth = 2000\nheight = 5000\nconcrete = 'B40'
        steel = 'A500'\nbars = [{ count = 40, diameter = 32, bottom = 90 }]
        [beam]\nspans = [60]\nsection = 's'
        traffic = [{ name = 't', vehicle = 'N14', share = 0.5, eccentricity = 400 }]
        combinations = [{ name = 'c', state = 'service', factors = { t = 1 } }]";
    let found = &summary(text)["beam"]["combinations"]["c"];
    close(&found["torsion"]["max_torque_knm"], 0.5 * 0.4 * shear, 1e-4);
}
