//! The benchmark jobs. Each prints one line of JSON: its median time, its number of runs and its answers.
//!
//! `cargo bench` runs them all, and `cargo bench -- W1` one. `compare.py` sets them beside other
//! programs; `docs/performance.md` describes them.

use std::error::Error;
use std::f64::consts::PI;
use std::hint::black_box;
use std::time::{Duration, Instant};

use ferrospan::{
    Beam, Bending, Encoding, Load, Model, Schedule, Section, Shape, Steel, analyse, report, sp63,
};

type Answers = Result<Vec<f64>, Box<dyn Error>>;

struct Job {
    name: &'static str,
    run: fn() -> Answers,
}

const JOBS: [Job; 14] = [
    Job { name: "W1", run: moment_curvature },
    Job { name: "W2", run: || three_spans(None) },
    Job { name: "W3", run: truck },
    Job { name: "W4", run: box_girder },
    Job { name: "strips", run: specimen_by_strips },
    Job { name: "W5", run: solid_specimen },
    Job { name: "W6", run: tandem_on_deck },
    Job { name: "bridge", run: || rated_bridge(1, "LM1") },
    Job { name: "deck-2", run: || rated_bridge(2, "N11") },
    Job { name: "deck-4", run: || rated_bridge(4, "N11") },
    Job { name: "deck-8", run: || rated_bridge(8, "N11") },
    Job { name: "cells-1000", run: || three_spans(Some(1000)) },
    Job { name: "cells-10000", run: || three_spans(Some(10_000)) },
    Job { name: "cells-100000", run: || three_spans(Some(100_000)) },
];

const SPECIMEN: &str = include_str!("../models/specimen_b_2_3.toml");

/// 300 x 600 mm, no tension, with four 25 mm bars at the bottom and the given area at the top.
fn section(top_area: f64) -> Result<Section, Box<dyn Error>> {
    let concrete = sp63::concrete(black_box(18.5e6), 0.0, 30e9)?;
    let steel = Steel::elastic_plastic(500e6, 200e9, 0.025)?;
    let section = Section::new(&Shape::rectangle(black_box(0.3), 0.6)?, &concrete);
    Ok(section.with_bars(PI * 0.025 * 0.025, 0.05, &steel)?.with_bars(top_area, 0.55, &steel)?)
}

/// A sagging moment-curvature table of at least 100 points: its last moment and curvature.
fn moment_curvature() -> Answers {
    let table = section(PI / 2.0 * 0.016 * 0.016)?.table(Bending::Sagging, 100)?;
    let [curvature, moment] = *table.rows().last().ok_or("no rows")?;
    Ok(vec![moment / 1e3, curvature])
}

/// Three spans from geometry to deflected shape: the largest deflection and the least moment.
fn three_spans(cells: Option<usize>) -> Answers {
    let mut beam = Beam::new(&[6.0; 3], &section(PI * 0.025 * 0.025)?.curve()?)?;
    if let Some(cells) = cells {
        beam = beam.with_cells_per_span(cells);
    }
    let loads = [
        Load::uniform(0.0, 6.0, 80e3),
        Load::uniform(6.0, 12.0, 150e3),
        Load::uniform(12.0, 18.0, 80e3),
    ];
    let mut deflection = 0.0;
    let mut moment = 0.0;
    for station in beam.solve(&loads)?.stations() {
        deflection = station.deflection.max(deflection);
        moment = station.moment.min(moment);
    }
    Ok(vec![deflection * 1e3, moment / 1e3])
}

const TRUCK: &str = "
    [sections.deck]
    stiffness = 1e7
    [beam]
    spans = [20, 30, 20]
    section = 'deck'
    traffic = [{ name = 'truck', axles = [35, 145, 145], gaps = [4.3, 4.3], direction = 'right' }]";

/// A model from its text to its summary, and the values at the given JSON pointers.
fn from_text(text: &str, answers: &[&str]) -> Answers {
    let summary: serde_json::Value =
        serde_json::from_str(&report::summary_json(&analyse(Model::parse(text)?)?))?;
    answers
        .iter()
        .map(|&name| Ok(summary.pointer(name).and_then(|value| value.as_f64()).ok_or(name)?))
        .collect()
}

fn truck() -> Answers {
    from_text(TRUCK, &["/beam/traffic/truck/max_moment_knm", "/beam/traffic/truck/min_moment_knm"])
}

fn box_girder() -> Answers {
    let model = include_str!("../tests/data/single_cell.toml");
    from_text(model, &["/girder/max_deflection_mm", "/girder/max_stress_mpa"])
}

fn specimen_by_strips() -> Answers {
    from_text(SPECIMEN, &["/torsion/stiffness_ratio"])
}

/// The stiffness ratio of a specimen by solid elements, as a batch of one, which leaves out the
/// further solves that only plots need. A batch also solves its defaults, so those are quick ones.
fn solid_specimen() -> Answers {
    let folder = tempfile::tempdir()?;
    let model = folder.path().join("model.toml");
    let table = folder.path().join("table.csv");
    std::fs::write(&model, format!("{SPECIMEN}method = '$method'\n[parameters]\nmethod = 'rods'"))?;
    std::fs::write(&table, "id,method\nB-2-3,solid")?;
    let mut options = report::Options::default();
    options.plots = false;
    let schedule = Schedule::read(model, table, Encoding::default())?;
    report::write_batch(&schedule, folder.path(), &options, || ())?;
    let mut results = csv::Reader::from_path(folder.path().join("results.csv"))?;
    let column = results
        .headers()?
        .iter()
        .position(|name| name == "torsion_stiffness_ratio")
        .ok_or("no ratio")?;
    Ok(vec![results.records().next().ok_or("no row")??[column].parse()?])
}

/// The elastic envelopes of five girders: the greatest moment and deflection of the first three.
fn tandem_on_deck() -> Answers {
    let model = "
        [sections.girder]
        stiffness = 5.6e6
        torsional_stiffness = 3.7e5
        [deck]
        spans = [18]
        section = 'girder'
        members = 5
        spacing = 2000
        slab = { thickness = 180, modulus = 34000 }
        holds_twist = [false, false]
        traffic = [{ name = 't', axles = [300, 300], gaps = [1.2], carriageway = [-4500, -1500] }]";
    let of_member = |member: usize| {
        ["max_moment_knm", "max_deflection_mm"]
            .map(|name| format!("/deck/traffic/t/members/{member}/{name}"))
    };
    let names: Vec<String> = (0..3).flat_map(of_member).collect();
    from_text(model, &names.iter().map(String::as_str).collect::<Vec<_>>())
}

/// Five cracked girders under a vehicle in every place that matters: the rating.
fn rated_bridge(span_count: usize, vehicle: &str) -> Answers {
    let spans = vec![18; span_count];
    let model = format!(
        "[sections.girder]
        curve = [[0.000115, 648], [0.0006, 1400], [0.00245, 4940], [0.0028, 5270], [0.038, 5500]]
        torsional_stiffness = [[648, 371000], [713, 230000], [1500, 190000], [4000, 177000]]
        [deck]
        spans = {spans:?}
        section = 'girder'
        members = 5
        spacing = 2000
        slab = {{ thickness = 180, modulus = 34000, clear_span = 1600 }}
        loads = [{{ pressure = 12.5 }}]
        traffic = [{{ vehicle = '{vehicle}', carriageway = [-4500, 4500] }}]
        combinations = [{{ name = 'uls', state = 'strength', factors = {{ dead = 1.35, {vehicle} = 1.35 }} }}]"
    );
    from_text(&model, &["/deck/combinations/uls/rating_factor"])
}

/// Repeats a job for a second, and at least three times, after one run to warm up. That run is
/// enough for a job that takes long.
fn time(job: &Job) -> Result<(), Box<dyn Error>> {
    let start = Instant::now();
    let answers = (job.run)()?;
    let warm_up = start.elapsed().as_secs_f64();
    let is_long = warm_up > 3.0;
    let mut seconds = Vec::from_iter(is_long.then_some(warm_up));
    let start = Instant::now();
    while !is_long
        && (seconds.len() < 3 || start.elapsed() < Duration::from_secs(1) && seconds.len() < 20_000)
    {
        let begin = Instant::now();
        black_box((job.run)()?);
        seconds.push(begin.elapsed().as_secs_f64());
    }
    seconds.sort_by(f64::total_cmp);
    let median = seconds[seconds.len() / 2];
    let runs = seconds.len() + usize::from(!is_long);
    println!(
        "{}",
        serde_json::json!({ "job": job.name, "seconds": median, "runs": runs, "answers": answers })
    );
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
    let wanted: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for job in &JOBS {
        if wanted.is_empty() || wanted.iter().any(|word| word == job.name) {
            time(job)?;
        }
    }
    Ok(())
}
