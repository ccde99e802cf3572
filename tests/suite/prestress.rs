//! Bonded tendons.

use crate::support::*;

/// 400 x 800 mm of C40/50 without bars, in which E = 22000 (48/10)^0.3 MPa.
fn girder(spans: &str, tendon: &str, rest: &str) -> String {
    format!(
        "[sections.s]\nshape = 'rectangle'\nwidth = 400\nheight = 800\nconcrete = 'C40/50'
         [beam]\nspans = {spans}\nsection = 's'\n{rest}
         tendons = [{{ steel = 'Y1860', {tendon} }}]"
    )
}

/// E I of `girder`, in kN m².
fn stiffness() -> f64 {
    22e6 * 4.8_f64.powf(0.3) * 0.4 * 0.8_f64.powi(3) / 12.0
}

#[test]
fn secondary_moments_and_camber_follow_their_closed_forms() {
    // The closed forms leave out the tendon's own stiffness, which is 1 % of the section's.
    let parabola = "area = 600, force = 700, profile = 'parabolic', points = [[0, 400], [8, 150], [16, 400], [24, 150], [32, 400]]";
    let text = girder("[16, 16]", parabola, "");
    let found = &summary(&text)["beam"];
    // The load that the tendon balances is 8 P e/L², and gives P e over the support.
    close(&found["prestress"]["max_secondary_moment_knm"], 700.0 * 0.25, 0.01);
    close(&found["prestress"]["secondary_reactions_kn"][1], -2.0 * 175.0 / 16.0, 0.01);
    close(&found["combinations"]["service"]["max_moment_knm"], 175.0, 0.01);
    // With that load on it, the beam stays straight.
    let balanced = summary(&girder("[16, 16]", parabola, "loads = [{ uniform = 5.46875 }]"));
    let service = &balanced["beam"]["combinations"]["service"];
    assert!(
        number(&service["max_deflection_mm"]) - number(&service["min_deflection_mm"])
            < 0.05 * number(&found["prestress"]["camber_mm"])
    );

    // Simple spans: P e L²/EI times 1/8, 1/12 and 5/48.
    let assert_camber = |profile: &str, share: f64| {
        let found =
            &summary(&girder("[16]", &format!("area = 600, force = 700, {profile}"), ""))["beam"];
        close(&found["prestress"]["camber_mm"], 1e3 * share * 175.0 * 256.0 / stiffness(), 0.005);
        assert!(number(&found["prestress"]["max_secondary_moment_knm"]).abs() < 1e-6);
    };
    assert_camber("bottom = 150", 1.0 / 8.0);
    assert_camber("profile = 'harped', points = [[0, 400], [8, 150], [16, 400]]", 1.0 / 12.0);
    assert_camber("profile = 'parabolic', points = [[0, 400], [8, 150], [16, 400]]", 5.0 / 48.0);
}

/// Ultimate moments by structuralcodes 0.7.2, with the same diagrams: `benches/references.py`.
/// Decompression and cracking by the closed forms of an elastic section.
#[test]
fn a_section_decompresses_cracks_and_fails_where_it_should() {
    for case in cases(
        "area_mm2, force_kn, sagging_knm, hogging_knm
         1000,     1100,      810.919,    -110.535
         2400,     2600,     1633.046,     -98.490",
    ) {
        let area = number(&case["area_mm2"]);
        let force = number(&case["force_kn"]);
        let sagging = number(&case["sagging_knm"]);
        let text = girder(
            "[16]",
            &format!("area = {area}, force = {force}, bottom = 150"),
            "loads = [{ uniform = 10 }]",
        );
        let found = &summary(&text)["beam"];
        // The script takes the service modulus for the shortening; ferrospan, the strength state's.
        close(&found["prestress"]["max_ultimate_moment_knm"], sagging, 2e-3);
        close(&found["prestress"]["min_ultimate_moment_knm"], &case["hogging_knm"], 2e-2);
        close(&found["combinations"]["strength"]["limit_factor"], sagging / 320.0, 5e-3);
        // The force that leaves the concrete unstrained, about the far kern point.
        let steel = 195e3 / (22e3 * 4.8_f64.powf(0.3)) * area / 1e6;
        let gross_area = 0.32;
        let gross_inertia = 0.4 * 0.512 / 12.0;
        let locked = force * (1.0 + steel * (1.0 / gross_area + 0.0625 / gross_inertia));
        let whole_area = gross_area + steel;
        let shift = steel * 0.25 / whole_area;
        let inertia = gross_inertia + gross_area * shift * shift + steel * (0.25 - shift).powi(2);
        let decompression = locked * (0.25 - shift + inertia / whole_area / (0.4 - shift));
        // Sargin's diagram is not quite straight.
        close(&found["prestress"]["max_decompression_moment_knm"], decompression, 0.02);
        let opening = number(&found["prestress"]["max_cracking_moment_knm"])
            - number(&found["prestress"]["max_decompression_moment_knm"]);
        close(opening, 300.0 * 40_f64.powf(2.0 / 3.0) * inertia / (0.4 - shift), 0.06);
    }
}

#[test]
fn a_girder_that_needs_its_weight_against_the_prestress_is_not_failed_for_it() {
    let tendon =
        "area = 3000, force = 3800, profile = 'parabolic', points = [[0, 400], [8, 60], [16, 400]]";
    let state = |load: f64| {
        summary(&girder("[16]", tendon, &format!("loads = [{{ uniform = {load} }}]")))["beam"]
            .clone()
    };
    let bare = state(0.0);
    let loaded = state(40.0);
    assert_eq!(bare["combinations"]["strength"]["status"], "beyond-limit");
    // Statics at mid-span, where the capacity is greatest, bounds the factor from above.
    let bound = number(&loaded["prestress"]["max_ultimate_moment_knm"]) / 1280.0;
    close(&loaded["combinations"]["strength"]["limit_factor"], bound, 0.01);
}

#[test]
fn a_given_force_is_checked_for_shear_and_cracks() {
    let text = example("prestressed_girder.toml")
        .replace("deflection_limit", "stirrups = []\ncrack_width_limit = 0.2\ndeflection_limit");
    assert_warns(&summary(&text), "pretensioned");
    let cracked = summary(&text.replace("uniform = 16", "uniform = 40"));
    assert!(number(&cracked["beam"]["combinations"]["characteristic"]["crack_width_mm"]) > 0.1);
    assert!(
        number(&cracked["beam"]["combinations"]["characteristic"]["decompression_margin_knm"])
            < 0.0
    );
    assert!(assumes(&cracked, "losses are the user's input"));
}

#[test]
fn tendons_that_cannot_be_are_refused() {
    let refused =
        |tendon: &str, words: &str| assert_refused(&girder("[16]", tendon, ""), "tendons", words);
    refused("area = 600, force = 7000, bottom = 150", "proof stress");
    refused("area = 600, force = 700, bottom = 900", "outside the section");
    refused(
        "area = 600, force = 700, profile = 'parabolic', points = [[0, 700], [2, 100], [16, 700]]",
        "outside the section",
    );
    refused(
        "area = 600, force = 700, profile = 'parabolic', points = [[0, 400], [16, 400]]",
        "3, 5, 7",
    );
}
