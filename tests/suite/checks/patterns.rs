//! Patterned loads on elastic beams.

use serde_json::Value;

use super::members::member;
use crate::support::{assumes, close, summary};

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
    // With many spans, the moment over the first inner support tends to 0.1198 q L².
    let many = patterned(15);
    close(&many["beam"]["combinations"]["c"]["min_moment_knm"], -0.1198 * 360.0, 3e-3);
    assert!(assumes(&many, "elastic beam"));
}

#[test]
fn seven_spans_find_the_worst_of_all_their_patterns() {
    let spans = [6, 6, 7, 3, 7, 6, 6];
    let ends: Vec<u32> = (0..=7).map(|count| spans[..count].iter().sum()).collect();
    let solve = |loads: &str, keys: &str| {
        let beam = format!(
            "spans = {spans:?}\nloads = [{loads}]\ncombinations = [{{ name = 'c', state = 'service'{keys} }}]"
        );
        summary(&member("stiffness = 40000", &[&beam]))["beam"]["combinations"]["c"].clone()
    };
    let found = solve("{ uniform = 6 }, { uniform = 20, case = 'live' }", ", patterned = ['live']");
    // PyCBA 1.0.2, over all 128 patterns.
    close(&found["min_reactions_kn"][3], -14.29, 1e-3);

    // By superposition, every least reaction takes just the spans that lift it.
    let dead = solve("{ uniform = 6 }", "");
    let each: Vec<_> = ends
        .windows(2)
        .map(|span| solve(&format!("{{ uniform = 20, from = {}, to = {} }}", span[0], span[1]), ""))
        .collect();
    for support in 0..8 {
        let reaction = |result: &Value| result["reactions_kn"][support].as_f64().unwrap();
        let least = reaction(&dead) + each.iter().map(|span| reaction(span).min(0.0)).sum::<f64>();
        assert!((found["min_reactions_kn"][support].as_f64().unwrap() - least).abs() < 0.03);
    }
}

#[test]
fn the_number_of_patterns_grows_in_step_with_the_spans() {
    let spans: Vec<f64> = (0..30).map(|span| 10.6 + 0.2 * f64::from(span * 7 % 5)).collect();
    let beam = [
        &format!("spans = {spans:?}"),
        "loads = [{ uniform = 20, case = 'live' }]",
        "combinations = [{ name = 'c', state = 'service', patterned = ['live'] }]",
    ];
    let found = summary(&member("stiffness = 1e6", &beam));
    assert!(found["beam"]["combinations"]["c"]["arrangements"].as_u64().unwrap() < 5 * 30);
}
