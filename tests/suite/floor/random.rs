//! Seeded random floors: every design passes when its files are read back, is symmetric where the
//! member is, and is the same on any number of threads.

use std::fs;

use fastrand::Rng;

use crate::random::setting;
use crate::support::*;

const HEADER: &str = "id,shape,spans,overhangs,supports,support_width,tributary_width,height,width,web,top_flange,cover,concrete,steel,finishes,imposed,wall,category";

/// A row for the example model. Members of even seeds are symmetric.
fn row(seed: u64) -> String {
    let mut random = Rng::with_seed(seed);
    let mut pick = |choices: &[&'static str]| choices[random.usize(..choices.len())];
    let shape = pick(&["slab", "tee", "tee", "ell", "rectangle"]);
    let [concrete, steel] = match pick(&["en", "en", "sp"]) {
        "en" => {
            [pick(&["C25/30", "C30/37", "C40/50", "C60/75"]), pick(&["B500B", "B500B", "B500A"])]
        }
        _ => [pick(&["B20", "B25", "B35"]), pick(&["A400", "A500"])],
    };
    let loads = [
        pick(&["1", "2.5"]),
        pick(&["1.5", "3", "7.5"]),
        pick(&["", "", "6"]),
        pick(&["A", "C", "E", "H"]),
    ]
    .join(",");
    let support_width = pick(&["", "250", "400"]);
    let mut overhangs = [pick(&["0", "0", "1.2"]), pick(&["0", "0", "0.6", "1.6"])];
    let is_fixed = pick(&["yes", "no", "no", "no", "no"]) == "yes";
    let web = pick(&["200", "300", "450", "900"]);

    let mut spans: Vec<f64> =
        (0..random.usize(1..4)).map(|_| f64::from(random.u32(25..70)) / 10.0).collect();
    if seed.is_multiple_of(2) {
        *spans.last_mut().unwrap() = spans[0];
        overhangs[1] = overhangs[0];
    }
    let longest = spans.iter().copied().fold(0.0, f64::max);
    let height = |slenderness: u32| 10.0 * (100.0 * longest / f64::from(slenderness)).ceil();
    let floor = random.u32(2..6);
    let section = match shape {
        "slab" => format!(",{},,,,25", height(random.u32(20..32)).max(120.0)),
        "rectangle" => format!("{floor},{},{web},,,30", height(random.u32(8..16)).max(250.0)),
        _ => format!("{floor},{},,{web},150,35", height(random.u32(9..18)).max(300.0)),
    };
    let mut supports = vec!["pinned"; spans.len() + 1];
    if is_fixed && overhangs == ["0", "0"] {
        supports[0] = "fixed";
        supports[spans.len()] = if seed.is_multiple_of(2) { "fixed" } else { "pinned" };
    }
    let spans: Vec<String> = spans.iter().map(f64::to_string).collect();
    let lists = [spans.join("; "), overhangs.join("; "), supports.join("; ")].join(",");
    format!("M{seed},{shape},{lists},{support_width},{section},{concrete},{steel},{loads}")
}

/// The entries of a key from the other end, with their lengths and their zones swapped.
fn mirrored(entries: &str, are_zones: bool) -> String {
    let group = |group: &str| match group
        .split_once(" (")
        .and_then(|(bars, lengths)| Some((bars, lengths.trim_end_matches(')').split_once(' ')?)))
    {
        Some((bars, (left, right))) => format!("{bars} ({right} {left})"),
        None => group.into(),
    };
    let entry = |entry: &str| {
        let mut groups: Vec<String> = entry
            .split(" + ")
            .map(|layers| layers.split(" / ").map(group).collect::<Vec<_>>().join(" / "))
            .collect();
        if are_zones {
            groups.reverse();
        }
        groups.join(" + ")
    };
    entries.rsplit("; ").map(entry).collect::<Vec<_>>().join("; ")
}

#[test]
fn random_floors_pass_when_read_back() {
    let first = setting("FERROSPAN_SEED", 0);
    let seeds = first..first + 16 * setting("FERROSPAN_SAMPLE", 1);
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let rows: Vec<String> = [HEADER.into()].into_iter().chain(seeds.clone().map(row)).collect();
    fs::write(folder.join("floor.csv"), rows.join("\n")).unwrap();
    fs::write(folder.join("floor.toml"), example("floor.toml")).unwrap();
    let run = |arguments: &str| {
        let run = ferrospan(folder, &arguments.split(' ').collect::<Vec<_>>());
        assert_eq!(run.status, 0, "{}", run.err);
    };
    run("design floor.toml floor.csv --no-plots --jobs 3");
    run("batch output/floor/designed.toml output/floor/designed.csv --no-plots");
    let designed = read_csv(&folder.join("output/floor/results.csv"));
    let repeated = read_csv(&folder.join("output/designed/results.csv"));
    assert_eq!([designed.len(), repeated.len()], [seeds.clone().count(); 2]);
    for ((seed, first), second) in seeds.zip(&designed).zip(&repeated) {
        let context = format!("{}\n{}", row(seed), first["message"]);
        assert_eq!(
            first["verdict"],
            if first["design_status"] == "designed" { "pass" } else { "fail" },
            "{context}"
        );
        for column in ["verdict", "utilisation", "design_steel_mass_kg", "design_stirrups"] {
            assert_eq!(first[column], second[column], "{column} of {context}");
        }
        for key in ["design_bottom_bars", "design_top_bars", "design_stirrups"]
            .iter()
            .filter(|_| seed.is_multiple_of(2))
        {
            assert_eq!(first[*key], mirrored(&first[*key], *key == "design_stirrups"), "{context}");
        }
    }
    let passing = designed.iter().filter(|member| member["verdict"] == "pass").count();
    assert!(4 * passing >= 3 * designed.len(), "only {passing} have a design");

    fs::write(folder.join("few.csv"), rows[..5].join("\n")).unwrap();
    run("design floor.toml few.csv --no-plots --jobs 1");
    for file in ["results.csv", "designed.csv", "bars.csv"] {
        let [few, all] = ["few", "floor"]
            .map(|name| fs::read_to_string(folder.join("output").join(name).join(file)).unwrap());
        assert!(
            all.trim_start_matches('\u{feff}').starts_with(few.trim_start_matches('\u{feff}')),
            "{file}"
        );
    }
}
