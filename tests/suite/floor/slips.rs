//! Slips of typing that would give a wrong pass, and what is ordinary and must keep its pass.

use super::*;
use crate::support::*;

fn floor(command: &str, table: &str) -> FloorRun {
    FloorRun::new(command, &example("floor.toml"), table)
}

/// A lightly loaded span of 6 m with given bars. `concrete` and `steel` are the keys of their tables.
fn beam(shape: &str, concrete: &str, steel: &str, stirrups: &str) -> String {
    format!(
        "concretes.c = {{ {concrete} }}\nsteels.s = {{ {steel} }}
         sections.a = {{ {shape}, height = 600, concrete = 'c', steel = 's', bars = [{{ count = 4, diameter = 25, bottom = 50 }}] }}
         [beam]
         spans = [6]
         section = 'a'
         loads = [{{ uniform = 10 }}]
         combinations = [{{ name = 'uls', state = 'strength', factors = {{ dead = 1.35 }} }}]
         stirrups = {stirrups}"
    )
}

#[test]
fn stirrups_need_room_and_their_number_counts_legs() {
    let rectangle = |width: u32| format!("shape = 'rectangle', width = {width}");
    // Its centroid is in its flange.
    let tee = || "shape = 'tee', width = 2600, web = 300, top_flange = 200".to_owned();
    let table = |keys: &str| format!("[{{ {keys}, steel = 's' }}]");
    let (counts, crowded) = (Some("counts their legs"), Some("do not fit"));
    for (shape, stirrups, words) in [
        (tee(), "'41H8@300'".to_owned(), counts),
        (tee(), "'21H8@300'".into(), counts),
        (tee(), "'7H8@100'".into(), counts),
        (tee(), "'6H8@250 (1.5) + H8@300 + 6H8@250 (1.5)'".into(), counts),
        (tee(), table("legs = 4, diameter = 50, spacing = 200"), crowded),
        (rectangle(2400), "'21H8@300'".into(), counts),
        (rectangle(300), table("diameter = 16, spacing = 16"), crowded),
        (rectangle(300), "'H25@45'".into(), crowded),
        (rectangle(300), "'H25@50'".into(), None),
        (tee(), "'H8@300'".into(), None),
        (tee(), "'6H8@150'".into(), None),
        (tee(), "'4H8@250 (1) + H8@300 + 4H8@250 (1)'".into(), None),
        (rectangle(600), "'6H8@250 (1.5) + 4H8@300 + 6H8@250 (1.5)'".into(), None),
        (rectangle(1000), "'10H8@150'".into(), None),
        (rectangle(2400), table("legs = 21, diameter = 8, spacing = 300"), None),
    ] {
        let found = summary(&beam(&shape, "class = 'C30/37'", "class = 'B500B'", &stirrups));
        let verdict = if words.is_some() { "incomplete" } else { "pass" };
        assert_eq!(found["verdict"], verdict, "{shape}: {stirrups}");
        let reasons = found["incomplete"].to_string();
        assert!(words.is_none_or(|words| reasons.contains(words)), "{stirrups}: {reasons}");
    }
}

/// Two spans of 4.5 m have 15 or 16 links each, though their equal stirrups are one length.
#[test]
fn links_are_counted_span_by_span() {
    let model =
        beam("shape = 'rectangle', width = 1200", "class = 'B25'", "class = 'A500'", "'16H8@300'");
    let found = summary(&model.replace("[6]", "[4.5, 4.5]").replace("= 10 ", "= 1 "));
    assert!(found["incomplete"].to_string().contains("counts their legs"), "{found}");
}

#[test]
fn a_design_strength_above_the_class_qualifies_or_withholds_the_pass() {
    for row in cases(
        "concrete,                                                     steel,                                            outcome
         class = 'B25'; design_tensile_strength = 10.7,                class = 'A500',                                   none
         class = 'B25',                                                class = 'A400'; design_compressive_strength = 2100, none
         class = 'B25',                                                class = 'A240'; strength = 2400; design_strength = 2100, none
         class = 'C30/37'; design_strength = 37,                       class = 'B500B',                                  none
         class = 'C30/37'; design_strength = 30,                       class = 'B500B',                                  amber
         class = 'C30/37'; strength = 48; design_strength = 33,        class = 'B500B',                                  amber
         class = 'B25'; design_tensile_strength = 1.55,                class = 'A500',                                   amber
         class = 'C30/37',                                             class = 'B500B'; design_strength = 500,           amber
         class = 'B25',                                                class = 'A500'; stirrup_strength = 435,           amber
         class = 'C30/37'; design_strength = 20,                       class = 'B500B'; design_strength = 435,           green
         class = 'C30/37'; partial_factor = 1.2,                       class = 'B500B'; partial_factor = 1,              green
         class = 'B25'; design_tensile_strength = 1.05,                class = 'A400'; design_strength = 355,            green",
    ) {
        let [concrete, steel] = ["concrete", "steel"].map(|name| row[name].replace(';', ","));
        let model = beam("shape = 'rectangle', width = 300", &concrete, &steel, "'H8@200'");
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("beam.toml"), model).unwrap();
        let run = ferrospan(folder.path(), &["run", "beam.toml", "--no-plots", "--strict"]);
        let out = on_one_line(&run.out);
        let outcome = match run.status {
            3 if out.contains("more than its material can have") => "none",
            0 if out.contains("ABOVE THAT OF ITS CLASS") => "amber",
            0 => "green",
            _ => panic!("{out}{}", run.err),
        };
        assert_eq!(outcome, row["outcome"], "{row:?}");
    }
}

/// By statics, with w = 10 kN/m and L = 4 m. One span holds its far end down with 0.9 w L/2 = 18 kN,
/// and a moment M over its other support lifts it with M/L. Two spans hold their middle down with
/// 0.9 × 1.25 w L = 45 kN, against 1.5 M/L. The overhang's w takes 1.1, or 1.3 as finishes under SP 20.
#[test]
fn an_overhang_that_tips_the_beam_is_warned_of() {
    for row in cases(
        "code,   spans, overhangs, load,                               support, pull
         en1992, 4,     0; 3.8,    uniform = 0,                        1,       1.9
         en1992, 4,     3.8; 0,    uniform = 0,                        3,       1.9
         en1992, 4,     0; 3.6,    uniform = 0,                        ,
         sp63,   4,     0; 3.6,    uniform = 0,                        1,       3.1
         sp63,   4,     0; 3.3,    uniform = 0,                        ,
         en1992, 4; 4,  0; 5,      uniform = 0,                        2,       6.6
         en1992, 4,     0; 2,      force = 18; at = 6; case = 'live',  1,       1.0
         en1992, 4,     0; 1,      couple = 68; at = 4,                1,       2.1",
    ) {
        let [spans, overhangs, load] =
            ["spans", "overhangs", "load"].map(|name| row[name].replace(';', ","));
        let found = summary(&format!(
            "code = '{}'
             [sections.a]\nshape = 'rectangle'\nwidth = 400\nheight = 1200\nconcrete = 'B30'\nsteel = 'A500'
             bars = [{{ count = 4, diameter = 25, bottom = 50 }}, {{ count = 4, diameter = 25, top = 50 }}]
             [beam]\nspans = [{spans}]\noverhangs = [{overhangs}]
             section = 'a'\nloads = [{{ uniform = 10, case = 'wall' }}, {{ {load} }}]
             cases = {{ wall = 'finishes', live = 'office' }}",
            row["code"]
        ));
        if row["pull"].is_empty() {
            assert!(!warns(&found, "has to hold"), "{row:?}");
        } else {
            let words =
                format!("support {} has to hold it down with {} kN", row["support"], row["pull"]);
            assert_warns(&found, &words);
        }
    }
}

#[test]
fn a_tipping_beam_and_a_corbel_pass_with_a_caveat() {
    let run = floor(
        "design",
        "id,shape,spans,overhangs,supports,support_width,height,width,imposed,wall
         tips,rectangle,4,0; 3.8,,400,650,300,0,10
         corbel,rectangle,1,,fixed; free,1200,650,300,0,50
         cantilever,rectangle,1.2,,fixed; free,400,650,300,0,50",
    );
    assert_eq!(run.verdicts(), ["pass"; 3]);
    let out = on_one_line(&run.out);
    for caveat in ["only if the bearings HOLD IT DOWN", "a span is TOO DEEP"] {
        assert!(out.contains(&format!("1 of these passes, but {caveat}")), "{out}");
    }
}

#[test]
fn a_column_that_is_not_read_withholds_the_pass_if_it_may_matter() {
    let doubted = [
        ["Partitions (kN/m2)", "#REF!"],
        ["Partitions (kN/m2)", "TBC"],
        ["Partitions (kN/m2)", "ask the architect"],
        ["Partitions", "#REF!"],
        ["Partitions", "TBC"],
        ["Partitions", "~3"],
        ["Partitions", "approx 1.5"],
        ["Partitions", "0.05"],
        ["Plant", "a tank on the roof of 50 kN"],
        ["Partitions (kN/m3)", "12"],
        ["Cantilever (m)", "3"],
        ["Консоль, м", "3"],
        ["Вылет, м", "3"],
        ["Torque (kNm)", "80"],
        ["Moment (kNm)", "100"],
        ["Screed (mm)", "75"],
        ["n (kN)", "500"],
        ["Occupancy", "storage"],
    ];
    let carried = [
        ["Partitions (kN/m2)", "-"],
        ["Partitions (kN/m2)", "none"],
        ["Partitions", "0.0 kN/m2"],
        ["Level (m)", "3.6"],
        ["Отметка верха, м", "3.6"],
        ["Grid line", "3"],
        ["Remarks", "approx 3 weeks of propping"],
        ["Status", "TBC"],
        ["Source", "S-101"],
        ["Where", "Level 2"],
        ["Site", "to be propped for 28 days"],
        ["MRd (kNm)", "100"],
        ["As (mm2)", "750"],
        ["Utilisation", "0.8"],
        ["Note: moment (kNm)", "100"],
    ];
    for (columns, verdict) in [(&doubted[..], "incomplete"), (&carried[..], "pass")] {
        // Each has a table of its own, in a list whose tables stand one under another.
        let tables = columns.iter().enumerate().map(|(index, [heading, cell])| {
            format!(
                "id\tshape\tspans\theight\tfinishes\timposed\twall\tpoint_permanent\tpoint_imposed\tpoint_at\t{heading}\n\
                 S{index}\tslab\t3\t180\t1\t2\t0\t0\t0\t1\t{cell}\n\n"
            )
        });
        let run = floor("design", &tables.collect::<String>());
        assert_eq!(run.rows.len(), columns.len());
        for (row, column) in run.rows.iter().zip(columns) {
            assert_eq!(row["verdict"], verdict, "{column:?}: {}", row["message"]);
        }
    }
}

#[test]
fn a_gap_in_a_list_is_seen_in_any_form() {
    let mut table = "id,shape,spans,height,imposed\n".to_owned();
    for (id, spans) in ["3；；3", "3\n\n3", "3；3", "3\n3"].iter().enumerate() {
        table += &format!("S{id},slab,\"{spans}\",180,2\n");
    }
    assert_eq!(floor("design", &table).verdicts(), ["incomplete", "incomplete", "pass", "pass"]);
}

#[test]
fn a_refusal_says_why() {
    let run = floor(
        "batch",
        "id,shape,spans,height,width,web,top_flange,imposed,wall,stirrups
         A,tee,8,650,2000,300,180,0,40,H8@300
         B,rectangle,8,650,300,,,0,40,H10@15 cm
         C,rectangle,8,650,300,,,0,40,H10@40 cm",
    );
    let expected = ["for the weight of its slab", "no other unit is read", "no other unit is read"];
    assert_eq!(run.rows.len(), expected.len());
    for (row, words) in run.rows.iter().zip(expected) {
        assert!(row["message"].contains(words), "{}", row["message"]);
    }
}

#[test]
fn a_load_in_a_remark_or_a_note_withholds_the_pass_unless_the_member_has_it() {
    let header = "id,shape,spans,height,finishes,imposed,Remarks\n";
    let remarks = [
        ("point load 250 kN at 3.0 m", "incomplete"),
        ("стена 12 кН/м", "incomplete"),
        ("allow 0.5kN/m2 for partitions", "incomplete"),
        ("140kN@3m", "incomplete"),
        ("screed 2 kN/sq.m", "incomplete"),
        ("torsion 25 kNm", "incomplete"),
        ("plus 2.5 kN/m2 for services", "incomplete"),
        ("2.5 kN/m2 as the client asks", "pass"),
        ("strike at 20 MPa", "pass"),
        ("density 25 kN/m3", "pass"),
        ("Level 3 N side", "pass"),
    ];
    let rows = remarks.iter().enumerate();
    let rows = rows.map(|(index, (remark, _))| format!("S{index},slab,3,180,1,2.5,{remark}\n"));
    let run = floor("design", &format!("{header}{}", rows.collect::<String>()));
    assert_eq!(run.verdicts(), remarks.map(|(_, verdict)| verdict));
    assert!(run.rows[0]["warnings"].contains("such as `point_permanent`"));

    let under_note =
        |note: &str| floor("design", &format!("{header}S,slab,3,180,1,2.5,\n\nNotes:\n{note}\n"));
    assert_eq!(under_note("1. All slabs carry 20 kN/m blockwork wall").verdicts(), ["incomplete"]);
    assert_eq!(under_note("1. Imposed load 5 kN/m2 unless noted").verdicts(), ["pass"]);
}

#[test]
fn a_heading_that_gives_part_of_a_length_withholds_the_pass() {
    for (headings, verdict) in [
        ("Spans (m),Tributary width (each side)", "incomplete"),
        ("Spans (clear) (m),Tributary width (m)", "incomplete"),
        ("Spans (c/c) (m),Tributary width (total)", "pass"),
    ] {
        let table =
            format!("id,shape,width,height,imposed,{headings}\nB,rectangle,300,500,2,5,2\n");
        assert_eq!(floor("design", &table).verdicts(), [verdict], "{headings}");
    }
}
