//! Notation, overhangs, flanges and loads become the zones and line loads that a hand would write.

use ferrospan::Model;

use super::*;
use crate::support::*;

const BARS: &str = r#"
bottom_bars = "5H16; 2H20 + 2H20 (1.45 0.45)"
top_bars = "3H12; 4H25; 4H16"
hanger_bars = "2H12"
stirrups = "H10@150 (1.8) + H8@300 + H10@150; H8@200"
"#;

#[test]
fn the_expanded_model_gives_the_same_analysis() {
    for described in [
        TEE.replace("area = 3.5", "area = 3") + BARS,
        under_sp63(SIMPLE) + "bottom_bars = '4Ø25 / 2Ø20'\nstirrups = 'Ø8 шаг 200'",
    ] {
        let plain = expanded(&described);
        for key in ["cover =", "overhangs", "area =", "cases", "_bars", "of ="] {
            assert!(!plain.contains(key), "{key} in {plain}");
        }
        let [first, second] = [&described, &plain].map(|text| summary(text));
        assert_eq!(first["beam"], second["beam"]);
        assert_eq!(first["sections"], second["sections"]);
    }
}

#[test]
fn bars_lie_where_the_rules_put_them() {
    // e = 30 + 10, and g = 25: a layer holds floor((300 − 80 + 25)/50) = 4 bars, whose outermost lie
    // 150 − 40 − 12.5 from the centre line. The second layer rests at 40 + 25 + 25.
    let plain = expanded(&format!("{SIMPLE}bottom_bars = '3H25 + 3H20'\nstirrups = 'H10@200'"));
    for row in [
        "count = 3, diameter = 25, bottom = 52.5, across = [-97.5, 97.5, -32.5]",
        "count = 1, diameter = 20, bottom = 50, across = [32.5]",
        "count = 2, diameter = 20, bottom = 100, across = [-97.5, 97.5]",
    ] {
        assert!(plain.contains(row), "no {row} in {plain}");
    }
}

#[test]
fn zones_end_where_bars_stop_counting_and_flanges_end() {
    // a = 1.125 × 550. The first top bars count for 0.2 × 6.5; the flange ends 0.15 × 6.5 before the
    // second support, whose bars count for 0.3 × 7.5; the short bottom bars count from 6.5 + 1.45 + a.
    let plain = expanded(&(TEE.to_owned() + BARS));
    for edge in ["to = 1.3,", "to = 4.25,", "to = 5.525,", "to = 8.56875,", "to = 11,", "to = 16,"]
    {
        assert!(plain.contains(edge), "no {edge} in {plain}");
    }
    // 25 × 0.3 × 0.44, 25 × 0.16 × 5, and 3.5 × 5.
    for load in ["uniform = 3.3 ", "uniform = 20 ", "uniform = 17.5,"] {
        assert!(plain.contains(load), "no {load} in {plain}");
    }
    assert!(plain.contains("spans = [6.5, 7.5, 2]") && plain.contains("\"pinned\", \"free\"]"));
    assert!(plain.contains("from = 4.875, to = 6.5, legs = 2, diameter = 10, spacing = 150"));
}

#[test]
fn notation_is_read_in_any_spelling() {
    let plain = |bars: &str| expanded(&format!("{SIMPLE}bottom_bars = {bars}"));
    let expected = plain("'2H20 + 2H16 A500 (0.5 1.25)'");
    for bars in [
        "'2t20+2d16 A500(0,5 1,25)'",
        "['2 Ø 20 + 2ф16 A500 (0.5, 1.25)']",
        "'2⌀20мм + 2φ16 A500 (0.5 1.25);'",
    ] {
        assert_eq!(plain(bars), expected, "{bars}");
    }
    // Classes in Cyrillic letters are read too: `summary` panics on a refusal.
    summary(&format!(
        "{}bottom_bars = '2Ø18 А500 + 2Ø14'\nstirrups = 'Ø8 А240 ШАГ 200'",
        under_sp63(SIMPLE)
    ));
}

#[test]
fn bad_descriptions_are_refused_where_they_are_typed() {
    for (line, words) in [
        ("bottom_bars = '4x20'", "sign before its diameter"),
        ("bottom_bars = '4H200'", "from 3 to 60 mm"),
        ("bottom_bars = '4H20 2H16'", "cannot be read"),
        ("bottom_bars = '4H20 +'", "not complete"),
        ("bottom_bars = '4H20 (1500)'", "lengths in m"),
        ("bottom_bars = '4H20 (4)'", "nothing is left"),
        ("bottom_bars = 'H20@100'", "have a count"),
        ("bottom_bars = '30H32'", "do not fit"),
        ("bottom_bars = '4H20 Z500'", "Z500"),
        ("bottom_bars = 4", "notation"),
        ("top_bars = '2H12; 2H12; 2H12'", "3 entries"),
        ("hanger_bars = '2H12 (1)'", "no lengths"),
        ("stirrups = 'H8'", "have a spacing"),
        ("stirrups = 'H8@20'", "from 35 to 2000 mm"),
        ("stirrups = 'H8@100 (4) + H8@200 + H8@100 (4)'", "longer than their span"),
        ("overhangs = [2]", "two lengths"),
        ("hinges = [3]\nsupports = ['fixed', 'pinned']", "does not go with"),
    ] {
        assert_refused(&format!("{SIMPLE}{line}"), line.lines().next().unwrap(), words);
    }
    assert_refused(&SIMPLE.replace("uniform = 20", "area = 4"), "loads", "tributary_width");
    assert_refused(&TEE.replace(", of = \"web\"", ""), "self_weight", "of = \"slab\"");
    assert_refused(
        &(SIMPLE.replace("cover = 30", "") + "top_bars = '2H12'"),
        "top_bars",
        "`cover`",
    );
    assert_refused(
        &TEE.replace("tributary_width = 5", "tributary_width = 5000"),
        "tributary",
        "mm",
    );
}

#[test]
fn no_text_of_notation_panics() {
    let pieces = [
        "4", "H", "Ø", "20", "8", "@", "шаг", "150", "+", "/", ";", "(", ")", "1,5", " ", "A500",
        "0", "мм", "İ", ".",
    ];
    let mut random = fastrand::Rng::with_seed(1);
    let mut accepted = 0;
    for _ in 0..3000 {
        let text: String =
            (0..random.usize(..6)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let key = ["bottom_bars", "top_bars", "hanger_bars", "stirrups"][random.usize(..4)];
        match Model::parse(&format!(
            "{SIMPLE}{key} = '{}{text}'",
            ["", "2H12", "H8@200"][random.usize(..3)]
        )) {
            Ok(_) => accepted += 1,
            Err(error) => assert!(error.line().is_some() && !error.remedy().is_empty(), "{error}"),
        }
    }
    assert!(accepted > 100, "{accepted}");
}

#[test]
fn floor_keys_also_serve_a_section_with_rows_of_bars() {
    let model = TEE.replace("cover = 30", "width = 1200\nbars = [{ count = 4, diameter = 25, bottom = 50 }, { count = 5, diameter = 25, top = 50 }]");
    let summary = summary(&(model + "stirrups = 'H10@150'"));
    let reactions =
        summary["beam"]["combinations"]["quasi-permanent"]["reactions_kn"].as_array().unwrap();
    assert_eq!(reactions.len(), 4);
    assert!(summary["design"].is_null() && number(&check(&summary, "shear")["utilisation"]) > 0.1);
}

#[test]
fn a_rectangle_is_said_not_to_weigh_its_floor() {
    let model = TEE
        .replace("\"tee\"", "\"rectangle\"")
        .replace("web = 300\ntop_flange = 160", "width = 300");
    assert_warns(&summary(&model), "not in its self-weight");
}
