//! What `design` writes, and reads back.

use std::fs;
use std::path::Path;

use super::*;
use crate::support::*;

fn run(folder: &Path, arguments: &str) -> CommandRun {
    ferrospan(folder, &[&arguments.split(' ').collect::<Vec<_>>()[..], &["--no-plots"]].concat())
}

#[test]
fn one_model_keeps_its_comments_and_its_verdict() {
    let dotted = "# mine\nsections.main = { shape = 'slab', height = 200, cover = 25, concrete = 'B25', steel = 'A500' }\r\n\
                  beam.spans = [4]\r\nbeam.section = 'main' # here\r\nbeam.loads = [{ area = 9 }]\r\nbeam.cases = {}\r\n";
    let inline = dotted.split("beam.").next().unwrap().to_owned()
        + "beam = { spans = [4], section = 'main', loads = [{ area = 9 }], cases = {} }";
    for model in [
        format!("# mine{SIMPLE}top_bars = ['', '3H12']"),
        dotted.into(),
        inline,
        "# mine\n".to_owned() + &example("floor.toml"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        fs::write(folder.join("one.toml"), &model).unwrap();
        assert_eq!(run(folder, "design one.toml --strict").status, 0, "{model}");
        let read = |name: &str| fs::read_to_string(folder.join("output/one").join(name)).unwrap();
        let first: Value = serde_json::from_str(&read("summary.json")).unwrap();
        let second = summary(&read("designed.toml"));
        assert!(read("designed.toml").starts_with("# mine"), "{}", read("designed.toml"));
        assert!(first["checks"] == second["checks"] && first["warnings"] == second["warnings"]);

        let mass = |name: &str| {
            read_csv(&folder.join("output/one").join(name))
                .iter()
                .map(|row| number(&row["mass_kg"]))
                .sum::<f64>()
        };
        close(mass("bars.csv"), &first["design"]["steel_mass_kg"], 1e-9);
        close(mass("steel.csv"), mass("bars.csv"), 1e-9);
    }
}

#[test]
fn cutting_lengths_follow_their_rules() {
    let model = format!(
        "{SIMPLE}support_width = 300\nbottom_bars = '4H20'\ntop_bars = '2H16 (1.8)'\nhanger_bars = '2H12'\nstirrups = 'H8@200'"
    );
    let rows = table(&model, "bars.csv");
    let found: Vec<String> = rows
        .iter()
        .map(|row| {
            ["mark", "place", "shape", "number", "length_mm"]
                .map(|name| row[name].as_str())
                .join(" ")
        })
        .collect();
    // The bottom bars need 251 mm, and have 270. The top ones need a leg of 817 − 270, over the 540 that fit.
    // Hangers count for 6000 − 2 × 1181, and go on by 1.5 × 613 − 619. A link is 2 × (240 + 540) + 160.
    assert_eq!(
        found,
        [
            "1 bottom straight 4 6250",
            "2 top u 2 2500",
            "2 top u 2 2500",
            "3 hanger straight 2 4250",
            "4 stirrup link 30 1750"
        ]
    );
    close(&rows[0]["mass_kg"], 4.0 * 6.25 * 2.466, 1e-3);
}

#[test]
fn a_table_in_other_units_gets_its_bar_columns() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let model = SIMPLE
        .replace("[6]", "'$spans'")
        .replace("600", "'$depth'")
        .replace("= 12,", "= '$live + $partitions',");
    fs::write(
        folder.join("beam.toml"),
        format!(
            "[parameters]\nspans = [6]\ndepth = 600\nlive = '12 kN/m'\npartitions = '1 kN/m'\n{model}"
        ),
    )
    .unwrap();
    let table = "Марка;spans (mm);depth (cm);live (tf/m);remark\nБ1;5125;55,5;1,125;east\nБ2;\"4000; 4500\";;0,9;\nБ3;5000;50;1 kN;\n";
    fs::write(folder.join("floor.csv"), table).unwrap();
    for options in ["", " --semicolons"] {
        let first = run(folder, &format!("design beam.toml floor.csv{options}"));
        assert!(first.status == 1 && first.err.contains("column live (tf/m)"), "{}", first.err);
        let second = run(
            folder,
            &format!("batch output/floor/designed.toml output/floor/designed.csv{options}"),
        );
        assert!(
            second.status == 1 && second.out.contains("2 pass"),
            "{}{}",
            second.out,
            second.err
        );
        let bars = |name: &str| {
            fs::read_to_string(folder.join("output").join(name).join("bars.csv")).unwrap()
        };
        assert_eq!(bars("floor"), bars("designed"));
    }
    assert!(fs::read_to_string(folder.join("output/floor/designed.csv")).unwrap().contains("east"));
}

#[test]
fn bad_notation_is_named_by_its_cell_and_a_doubt_is_not_lost() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("floor.toml"), example("floor.toml")).unwrap();
    let table = "Concrete: C20/25\nid,shape,spans,height,imposed,bottom_bars\nS1,slab,4,200,3,H12@15\nS2,slab,4,200,3,\n";
    fs::write(folder.join("floor.csv"), table).unwrap();
    let first = run(folder, "design floor.toml floor.csv");
    assert!(
        first.err.contains("column bottom_bars") && first.err.contains("H12@15"),
        "{}",
        first.err
    );
    assert_eq!(read_csv(&folder.join("output/floor/results.csv"))[1]["verdict"], "incomplete");
    run(folder, "batch output/floor/designed.toml output/floor/designed.csv");
    assert!(
        read_csv(&folder.join("output/designed/results.csv"))
            .iter()
            .all(|row| row["status"] == "error")
    );
}

#[test]
fn the_tutorial_runs_as_it_says() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("floor.toml"), ferrospan(folder, &["new", "floor"]).out).unwrap();
    let page = fs::read_to_string("docs/tutorial-floor.md").unwrap();
    let rows = page.lines().map(str::trim).filter(|line| line.starts_with("| "));
    let table: Vec<String> = rows.map(|line| line.trim_matches('|').replace('|', "\t")).collect();
    fs::write(folder.join("floor.tsv"), table.join("\n")).unwrap();
    assert_eq!(run(folder, "design floor.toml floor.tsv").status, 0);
    let results = read_csv(&folder.join("output/floor/results.csv"));
    let statuses: Vec<&str> = results.iter().map(|row| row["design_status"].as_str()).collect();
    assert_eq!(statuses, ["designed", "designed", "no-design"]);
    assert!(!results[2]["design_least_height_mm"].is_empty());
}

#[test]
fn no_load_of_a_row_is_lost() {
    let model = example("floor.toml");
    let FloorRun { rows, .. } = FloorRun::new(
        "design",
        &model.replace("\"$imposed\"", "\"$imposed * $wall\""),
        "id,shape,spans,height,imposed,wall,tributary_width\nA,slab,4,200,3,,\nB,slab,4,200,-,1,\nC,slab,4,200,3,1,0.5\n",
    );
    assert_eq!(rows.len(), 3);
    for (row, words) in rows.iter().zip(["is lost", "required", "own strip"]) {
        assert!(row["status"] == "error" && row["message"].contains(words), "{row:?}");
    }
    let FloorRun { rows, .. } = FloorRun::new(
        "design",
        &model,
        "id,shape,spans,height,imposed,finishes,wall,Partitions (kN/m2)\nA,slab,4,200,3,1,0,1\nB,slab,4,200,3,1,0,0\n",
    );
    assert_eq!([&rows[0]["verdict"], &rows[1]["verdict"]], ["incomplete", "pass"]);
}

#[test]
fn the_bars_of_a_cantilever_are_anchored_at_its_root() {
    let model = SIMPLE.replace("[6]", "[2]\nsupports = ['fixed', 'free']")
        + "support_width = 300\nbottom_bars = '2H12'\ntop_bars = '4H20'\nstirrups = 'H8@200'";
    let rows = table(&model, "bars.csv");
    let top = rows.iter().find(|row| row["place"] == "top").unwrap();
    // From the cover at the tip to the face, and then lb = 1021 mm: 1970 − 150 + 1021, rounded up.
    assert_eq!([&top["shape"], &top["length_mm"]], ["u", "2850"]);
}

#[test]
fn every_scheduled_bar_has_the_verdict_of_its_member() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("floor.toml"), example("floor.toml")).unwrap();
    let table = "id,shape,spans,height,imposed,bottom_bars,top_bars\n\
                 sound,slab,4,200,2,H12@150,H10@200 (1.2)\nweak,slab,4,200,30,H12@150,H10@200 (1.2)";
    fs::write(folder.join("slabs.csv"), table).unwrap();
    run(folder, "batch floor.toml slabs.csv");
    let rows = read_csv(&folder.join("output/slabs/bars.csv"));
    let mut verdicts: Vec<_> = rows.iter().map(|row| [&row["id"], &row["verdict"]]).collect();
    verdicts.dedup();
    assert_eq!(verdicts, [["sound", "pass"], ["weak", "fail"]]);
}
