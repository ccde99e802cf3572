//! The combinations of EN 1990 and SP 20, against their factors written out.

use super::*;
use crate::support::*;

/// The lines of the combinations that a beam of two spans gets for some further loads.
fn generated(model: &str, loads: &str, cases: &str) -> Vec<String> {
    let model = model.replace("spans = [6]", "spans = [6, 6]\ntributary_width = 3");
    let model =
        model.replace("{ uniform = 12, case = \"live\" }", loads).replace("live = \"B\"", cases);
    let plain = expanded(&model);
    let lines = plain.lines().filter_map(|line| line.trim().strip_prefix("{ name = "));
    lines.map(|line| line.replace(['"', ' '], "").trim_end_matches(['}', ',']).into()).collect()
}

#[test]
fn each_variable_case_of_en_1990_leads_in_turn() {
    let lines = generated(
        SIMPLE,
        "{ area = 3, case = 'q' }, { area = 1, case = 's' }",
        "q = 'office', s = 'snow'",
    );
    let expected = [
        "uls-q,state=strength,factors={dead=1.35,q=1.5,s=0.75},patterned=[q]",
        "uls-s,state=strength,factors={dead=1.35,q=1.05,s=1.5},patterned=[q]",
        "uls-favourable-q,state=strength,factors={dead=1,q=1.5,s=0.75},patterned=[q]",
        "uls-favourable-s,state=strength,factors={dead=1,q=1.05,s=1.5},patterned=[q]",
        "characteristic-q,state=service,factors={dead=1,q=1,s=0.5},patterned=[q]",
        "characteristic-s,state=service,factors={dead=1,q=0.7,s=1},patterned=[q]",
        "frequent-q,state=service,factors={dead=1,q=0.5},patterned=[q]",
        "frequent-s,state=service,factors={dead=1,q=0.3,s=0.2},patterned=[q]",
        "quasi-permanent,state=long-term,factors={dead=1,q=0.3},patterned=[q]",
    ];
    assert_eq!(lines, expected);
}

#[test]
fn sp_20_takes_more_of_a_light_load_and_splits_it_in_the_long_term() {
    let loads = "{ area = 1, case = 'f' }, { area = 1.5, span = 1, case = 'q' }, { area = 1.5, span = 2, case = 'q' }";
    let expected = [
        "uls,state=strength,factors={dead=1.1,f=1.3,q=1.3},patterned=[q]",
        "uls-favourable,state=strength,factors={dead=0.9,f=0.9,q=1.3},patterned=[q]",
        "long-term,state=long-term,factors={dead=1,f=1,q=0.35},short_term={q=0.65},patterned=[q]",
    ];
    assert_eq!(generated(&under_sp63(SIMPLE), loads, "f = 'finishes', q = 'A'"), expected);
}

#[test]
fn uplift_relieves_nothing() {
    let lines = generated(
        SIMPLE,
        "{ area = 3, case = 'q' }, { area = -1, case = 'w' }",
        "q = 'B', w = 'wind'",
    );
    assert_eq!(lines[0], "uls-q,state=strength,factors={dead=1.35,q=1.5},patterned=[q]");
    assert_eq!(lines[3], "uls-favourable-w,state=strength,factors={dead=1,w=1.5");
    let lines = generated(SIMPLE, "{ area = -1, case = 'w' }", "w = 'wind'");
    assert_eq!(lines[1], "uls-permanent,state=strength,factors={dead=1.35");
}

#[test]
fn factors_and_combinations_can_be_replaced() {
    let lines = generated(
        SIMPLE,
        "{ area = 3, case = 'q' }",
        "q = { category = 'B', factor = 1.6, psi = [1, 0.9, 0.4] }",
    );
    assert!(lines[0].contains("q=1.6") && lines[3].contains("q=0.9") && lines[4].contains("q=0.4"));
    let model = format!(
        "{SIMPLE}combinations = [{{ name = 'uls', state = 'strength', factors = {{ dead = 2, live = 2 }} }}]"
    );
    close(&summary(&model)["design"]["sagging_moment_knm"][0], 2.0 * 36.5 * 36.0 / 8.0, 1e-6);
}

#[test]
fn a_case_without_a_category_is_refused() {
    assert_refused(
        &SIMPLE.replace("{ live = \"B\" }", "{ lve = \"B\" }"),
        "loads",
        "has no category",
    );
    assert_refused(&format!("{SIMPLE}traffic = [{{ vehicle = 'LM1' }}]"), "cases", "traffic");
    assert_refused(
        &SIMPLE.replace("\"B\"", "{ category = 'B', sustained = 0.5 }"),
        "cases",
        "does not apply",
    );
}
