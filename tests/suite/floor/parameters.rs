//! Arithmetic on parameters, and optional ones.

use ferrospan::Model;

use crate::support::*;

/// A simple span of 2 m under one load, whose reactions each equal a uniform load.
fn model(parameters: &str, load: &str) -> String {
    format!(
        "[parameters]\n{parameters}\n[sections.s]\nstiffness = 1e5\n[beam]\nspans = [2]\nsection = 's'\ntributary_width = 4\nloads = [{{ uniform = 1 }}, {{ {load} }}]"
    )
}

fn load(parameters: &str, load: &str) -> f64 {
    number(&service(&model(parameters, load))["reactions_kn"][0]) - 1.0
}

#[test]
fn arithmetic_follows_precedence_and_carries_units() {
    close(load("a = 3\nb = 4", "uniform = '-$a + 2 * ($b - 1) / 0,5'"), 9.0, 1e-9);
    close(
        load("a = '500 kgf/m2'\nb = '250 cm'", "uniform = '$a * $b'"),
        5.0 * 9.80665e-1 * 2.5,
        1e-9,
    );
    close(load("a = '2 kPa'\nb = '500 N/m2'\nc = 0", "area = '$a + 2 * $b + $c'"), 12.0, 1e-9);
    close(load("\"a-b\" = 7", "uniform = '$a-b'"), 7.0, 1e-9);
}

#[test]
fn arithmetic_in_wrong_units_names_its_bare_operand() {
    for (parameters, text, words) in [
        ("a = '2 kN/m2'", "area = '$a + 0.5'", "`0.5` has none"),
        ("a = '2 kN/m2'\nb = 5", "uniform = '$a * $b'", "`$b` has none"),
        ("a = '2 kN/m2'\nb = '5 kN'", "area = '$a + $b'", "not in the same units"),
        ("a = [1, 2]", "uniform = '2 * $a'", "not a single number"),
        ("a = 0", "uniform = '1 / $a'", "divides by zero"),
        ("a = 1", "uniform = '($a + 1'", "not complete"),
        ("a = 1", "uniform = '$a ^ 2'", "cannot be read"),
        ("a = 1", "uniform = '$b + 1'", "no parameter `b`"),
        ("a = 1\nb = ''", "uniform = '$a + $b'", "give `b` as 0"),
        ("a = 1", &format!("uniform = '{}$a{}'", "(".repeat(21), ")".repeat(21)), "20 levels"),
        ("a = 1", &format!("uniform = '$a{}'", "+1".repeat(100)), "200 letters"),
    ] {
        assert_refused(&model(parameters, text), "loads", words);
    }
}

#[test]
fn an_empty_optional_parameter_leaves_its_key_or_its_load_out() {
    assert!(load("a = ''", "uniform = '$a * 2', case = 'live'").abs() < 1e-9);
    close(load("a = ''", "uniform = 3, span = '$a'"), 3.0, 1e-9);
    let combined = model("a = ''", "uniform = '$a', case = 'wall'")
        + "\ncombinations = [{ name = 'service', state = 'service', factors = { dead = 2, wall = 1 } }]";
    assert!(analysis(&combined).warnings().is_empty());
    close(&service(&combined)["reactions_kn"][0], 2.0, 1e-9);
    assert_refused(
        &(model("a = ''", "uniform = 1") + "\noverhangs = [1, '$a']"),
        "overhangs",
        "such as 0",
    );
}

#[test]
fn no_text_of_arithmetic_panics() {
    let pieces =
        ["$a", "$b", "$c", "$", "2", "0", "1e308", "1,5", "+", "-", "*", "/", "(", ")", " ", "é"];
    let mut random = fastrand::Rng::with_seed(2);
    let mut accepted = 0;
    for _ in 0..5000 {
        let text: String =
            (0..random.usize(1..7)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        match Model::parse(&model("a = 2\nb = '3 kN/m'\nc = ''", &format!("uniform = '{text}'"))) {
            Ok(_) => accepted += 1,
            Err(error) => assert!(error.line().is_some() && !error.remedy().is_empty(), "{error}"),
        }
    }
    assert!(accepted > 100, "{accepted}");
}
