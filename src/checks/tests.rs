//! Traffic on long beams, against every place of it solved and checked along the whole beam.

use fastrand::Rng;

use super::*;
use crate::analysis::beam::envelope;
use crate::basics::{Bounds, Extent};

/// The accuracy of the grid.
const TOLERANCE: f64 = 1e-3;

/// Nine unequal spans with a weaker zone. Later seeds have springs or a hinge.
fn long_bridge(seed: u64) -> Model {
    let random = &mut Rng::with_seed(seed);
    let spans: Vec<u32> = (0..9).map(|_| random.u32(7..12)).collect();
    let spring = format!("{{ spring = {} }}", random.u32(50_000..900_000));
    let mut supports = ["'pinned'"; 10];
    let mut hinges = Vec::new();
    match seed % 3 {
        1 => supports[2..8].fill(&spring),
        2 => hinges.push(spans[..4].iter().sum::<u32>() + 2),
        _ => {}
    }
    let supports = supports.join(", ");
    let traffic = ["vehicle = 'LM1', share = 0.5", "axles = [250]"][seed as usize % 2];
    let text = format!(
        "[sections.deck]
        shape = 'rectangle'
        width = 500
        height = 1000
        concrete = 'C35/45'
        steel = 'B500B'
        bars = [{{ count = 6, diameter = 28, bottom = 70 }}, {{ count = 5, diameter = 28, top = 70 }}]
        [beam]
        spans = {spans:?}
        supports = [{supports}]
        hinges = {hinges:?}
        section = 'deck'
        loads = [{{ self_weight = 25 }}]
        stirrups = [{{ legs = 2, diameter = 10, spacing = 200, steel = 'B500B' }}]
        traffic = [{{ name = 'truck', {traffic} }}]
        combinations = [{{ name = 'uls', state = 'strength', factors = {{ dead = 1.35, truck = 1.35 }} }}]"
    );
    Model::parse(&text).unwrap()
}

fn unfocused(focused: &Responses) -> Responses {
    let mut whole = focused.clone();
    let response = &mut whole.combinations[0];
    let beam = response.beam.as_ref().unwrap();
    let forces = &mut response.forces;
    for (arrangement, solution) in response.arrangements.iter_mut().zip(&mut forces.solutions) {
        arrangement.focus = Extent::EVERYWHERE;
        *solution = beam.solve(&arrangement.loads).unwrap();
    }
    forces.are_outlines = false;
    let positions: Vec<_> = forces.envelope.iter().map(|point| point.at).collect();
    forces.envelope = envelope::points(&positions, &forces.solutions, &[]);
    whole
}

fn assert_alike(found: &[f64], expected: &[f64], what: &str) {
    assert_eq!(found.len(), expected.len(), "{what}");
    let largest = expected.iter().map(|value| value.abs()).fold(0.0, f64::max);
    for (found, expected) in found.iter().zip(expected) {
        assert!((found - expected).abs() <= TOLERANCE * largest, "{what}: {found}, {expected}");
    }
}

#[test]
fn the_focus_of_traffic_changes_no_envelope_check_or_rating() {
    let sample: u64 = std::env::var("FERROSPAN_SAMPLE").map_or(1, |text| text.parse().unwrap());
    for seed in 0..3 * sample {
        let model = long_bridge(seed);
        let progress = Progress::default();
        let focused = Responses::solve(&model, Detail::Summary, &progress).unwrap();
        let arrangements = &focused.combinations[0].arrangements;
        assert!(arrangements.iter().any(|placed| placed.focus != Extent::EVERYWHERE));
        let whole = unfocused(&focused);

        type Effect = fn(&envelope::EnvelopePoint) -> Bounds<envelope::Extreme>;
        let effects: [Effect; 3] =
            [|point| point.moment, |point| point.shear, |point| point.deflection];
        for effect in effects {
            let values = |responses: &Responses| -> Vec<f64> {
                let bounds = responses.combinations[0].forces.envelope.iter().map(effect);
                bounds.flat_map(|bounds| [bounds.least.value, bounds.greatest.value]).collect()
            };
            assert_alike(&values(&focused), &values(&whole), &format!("envelope of seed {seed}"));
        }
        let results = |responses: &Responses| -> Vec<f64> {
            let checks = Checks::make(&model, responses, Detail::Summary, &progress).unwrap();
            let made = checks.outcomes.iter().filter_map(|outcome| match outcome {
                Outcome::Checked(check) => Some(check.utilisation()),
                Outcome::NotChecked(_) => None,
            });
            made.chain([1.0 / checks.combinations[0].rating.unwrap().factor]).collect()
        };
        assert_alike(&results(&focused), &results(&whole), &format!("checks of seed {seed}"));
    }
}
