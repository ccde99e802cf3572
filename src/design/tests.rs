//! The first choice of bars, before any proof. The expected bars are regression values from a separate
//! program for the same rules; `tests/suite/floor/design.rs` holds the moments and areas to closed forms.

use super::search::BarSearch;
use crate::model::Model;
use crate::model::described::{BarKey, BarSet};

/// A member of the example floor, with its first choice of each key.
fn first_choice(parameters: &serde_json::Value) -> Vec<Vec<BarSet>> {
    let model = Model::read("models/floor.toml").unwrap().with_parameters(parameters).unwrap();
    let search = BarSearch::new(&model, None).unwrap();
    let entries = search.entries(&mut search.first_plan(), &search.elastic);
    BarKey::ALL.map(|key| entries.of(key).iter().flatten().cloned().collect()).into()
}

/// Lengths agree within 0.1 m, and all else exactly.
#[track_caller]
fn assert_alike(found: &[BarSet], expected: &str) {
    let written: Vec<String> = found.iter().map(|set| set.written('H')).collect();
    let written = written.join("; ");
    let expected: Vec<BarSet> =
        expected.split(';').map(|entry| BarSet::parse(entry).unwrap()).collect();
    let groups =
        |sets: &[BarSet]| sets.iter().flat_map(|set| set.groups.clone()).collect::<Vec<_>>();
    assert_eq!(groups(found).len(), groups(&expected).len(), "{written}");
    for (mut found, expected) in groups(found).into_iter().zip(groups(&expected)) {
        let [given, asked] = [&found, &expected].map(|group| group.lengths.unwrap_or_default());
        assert!(
            (given.left - asked.left).abs().max((given.right - asked.right).abs()) < 0.101,
            "{written}"
        );
        found.lengths = expected.lengths;
        assert_eq!(found, expected, "{written}");
    }
}

#[test]
fn a_tee_with_an_overhang() {
    let bars = first_choice(&serde_json::json!({
        "shape": "tee", "height": 600, "web": 300, "top_flange": 160, "spans": [6.5, 7.5], "overhangs": [0, 2],
        "tributary_width": 5, "support_width": 400, "finishes": 2, "imposed": 3.5,
    }));
    assert_alike(&bars[0], "4H16 + 1H16 (0.65 2); 2H20 + 2H20 (1.45 0.45)");
    assert_alike(&bars[1], "3H12 (1.95); 2H25 (3 2.65) + 2H25 (1.95); 3H16 (2.15)");
    assert_alike(&bars[2], "2H12");
}

#[test]
fn a_slab() {
    let bars = first_choice(&serde_json::json!({
        "height": 180, "cover": 25, "spans": [5, 5], "support_width": 250, "finishes": 2, "imposed": 2.5, "category": "A",
    }));
    assert_alike(&bars[0], "H10@200; H10@200");
    assert_alike(&bars[1], "H8@200 (1.15); H10@125 (1.85); H8@200 (1.15)");
}

#[test]
fn an_ell_under_sp63() {
    let bars = first_choice(&serde_json::json!({
        "shape": "ell", "height": 550, "web": 300, "top_flange": 160, "spans": [6, 7, 6], "concrete": "B25", "steel": "A500",
        "tributary_width": 2.8, "support_width": 400, "finishes": 1.5, "wall": 10, "imposed": 3,
    }));
    assert_alike(&bars[0], "2Ø16 + 1Ø16 (0.3 1.5); 2Ø16 + 1Ø16 (1.95); 2Ø16 + 1Ø16 (1.5 0.3)");
    assert_alike(
        &bars[1],
        "0; 2Ø20 (1.95 2.05) + 1Ø20 (1.4 1.45); 2Ø20 (2.05 1.95) + 1Ø20 (1.45 1.4); 0",
    );
    assert_alike(&bars[2], "2Ø12");
}
