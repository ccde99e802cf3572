//! The results of a schedule: one row for each member, written as they come.

use std::io::{BufWriter, Write};
use std::path::Path;

use serde_json::Value;

use super::folder::{Folder, folder_names};
use super::overview::{COLUMNS, FILES};
use super::table::{BYTE_ORDER_MARK, Cell, csv_lines};
use super::{Options, Overview, Verdict, WriteError};
use crate::analysis::Detail;
use crate::model::{Input, Schedule, State};
use crate::results::Analysis;
use crate::results::batch;

const OF_COMBINATION: &[&str] = &[
    "status",
    "max_deflection_mm",
    "min_deflection_mm",
    "max_moment_knm",
    "min_moment_knm",
    "max_shear_kn",
    "min_shear_kn",
    "reactions_kn",
    "limit_factor",
    "total_deflection_mm",
    "crack_width_mm",
    "limit_x_m",
    "limit_governs",
    "deflection_factor",
];
const OF_TWIST: &[&str] =
    &["max_torque_knm", "max_twist_rad", "max_stiffness_ratio", "utilisation"];
const OF_TRAFFIC: &[&str] = &[
    "max_moment_knm",
    "min_moment_knm",
    "max_shear_kn",
    "min_shear_kn",
    "max_deflection_mm",
    "max_reactions_kn",
];
const OF_PRESTRESS: &[&str] = &[
    "camber_mm",
    "max_secondary_moment_knm",
    "min_secondary_moment_knm",
    "max_ultimate_moment_knm",
];
const OF_ACTION: &[&str] = &[
    "status",
    "moment_knm",
    "utilisation",
    "curvature_per_m",
    "neutral_axis_depth_mm",
    "min_concrete_stress_mpa",
    "max_bar_stress_mpa",
];
const OF_TORSION: &[&str] = &[
    "status",
    "crack_depth_mm",
    "crack_spacing_mm",
    "uncracked_stiffness_knm2",
    "cracked_stiffness_knm2",
    "stiffness_ratio",
    "twist_rad",
    "dowel_force_kn",
    "ultimate_torque_knm",
];
const OF_GIRDER: &[&str] = &[
    "max_deflection_mm",
    "max_stress_mpa",
    "min_stress_mpa",
    "max_shear_flow_kn_per_m",
    "max_transverse_moment_knm_per_m",
    "reactions_kn",
    "diaphragm_reactions_kn",
    "end_reactions_kn",
];

/// A column of results: its heading, and the keys that lead to its value in the summary.
struct Column {
    heading: String,
    keys: Vec<String>,
}

/// The columns for members like the model with its defaults.
fn result_columns(analysis: &Analysis) -> Vec<Column> {
    let (summary, mut columns) = (serde_json::json!(analysis.summary()), Vec::new());
    // The heading leaves out the first `skipped` keys.
    let mut add = |parents: &[&str], skipped: usize, names: &[&str]| {
        for name in names {
            let keys: Vec<String> = parents.iter().chain([name]).map(|&key| key.into()).collect();
            columns.push(Column { heading: keys[skipped..].join("_"), keys });
        }
    };
    let entries = |value: &'_ Value| {
        value.as_object().map(|map| map.keys().cloned().collect::<Vec<_>>()).unwrap_or_default()
    };
    if let Some(beam) = &analysis.model.beam {
        for own in &beam.combinations {
            let (parents, is_service) =
                (["beam", "combinations", &own.name], own.state != State::Strength);
            add(&parents, 2, OF_COMBINATION);
            let optional = [
                (
                    "inclined_cracks_formed",
                    beam.inclined_cracks.is_some() && own.state == State::Service,
                ),
                ("rating_factor", own.moving.is_some()),
                ("rating_governs", own.moving.is_some()),
                ("decompression_margin_knm", is_service && !beam.tendons.is_empty()),
            ];
            optional
                .into_iter()
                .filter(|own| own.1)
                .for_each(|(name, _)| add(&parents, 2, &[name]));
            if beam.has_levers || !beam.twist_supports.is_empty() {
                add(&["beam", "combinations", &own.name, "torsion"], 2, OF_TWIST);
            }
        }
        beam.traffic.iter().for_each(|own| add(&["beam", "traffic", &own.name], 1, OF_TRAFFIC));
        if !beam.tendons.is_empty() {
            add(&["beam", "prestress"], 1, OF_PRESTRESS);
        }
    }
    for (name, keys) in [("torsion", OF_TORSION), ("girder", OF_GIRDER)]
        .into_iter()
        .filter(|own| summary[own.0].is_object())
    {
        add(&[name], 0, keys);
    }
    for name in entries(&summary["sections"])
        .iter()
        .filter(|name| summary["sections"][name]["area_mm2"].is_number())
    {
        for method in entries(&summary["sections"][name]["cracking_moments"]) {
            add(
                &["sections", name, "cracking_moments", &method],
                1,
                &["sagging_knm", "hogging_knm"],
            );
        }
        for action in entries(&summary["sections"][name]["actions"]) {
            add(&["sections", name, "actions", &action], 1, OF_ACTION);
        }
        for bending in ["sagging", "hogging"] {
            add(
                &["sections", name, "service", bending],
                1,
                &["cracking_moment_knm", "ultimate_moment_knm"],
            );
            add(&["sections", name, "strength", bending], 1, &["ultimate_moment_knm"]);
        }
    }
    columns
}

fn cell(value: &Value, semicolons: bool) -> Cell {
    match value {
        Value::Number(number) => number.as_f64().into(),
        Value::String(text) => text.as_str().into(),
        Value::Array(items) => {
            let items: Vec<String> =
                items.iter().filter_map(Value::as_f64).map(super::table::shown).collect();
            format!("[{}]", items.join("; ").replace('.', if semicolons { "," } else { "." }))
                .into()
        }
        _ => Cell::Empty,
    }
}

fn header(schedule: &Schedule, columns: &[Column]) -> Vec<Cell> {
    let results: Vec<&str> =
        columns.iter().map(|column| column.heading.as_str()).chain(["warnings"]).collect();
    let mut headings: Vec<String> = COLUMNS.map(String::from).into();
    for given in schedule.headings() {
        let mut heading = given.to_owned();
        while headings
            .iter()
            .map(String::as_str)
            .chain(results.iter().copied())
            .any(|other| other.eq_ignore_ascii_case(&heading))
        {
            heading += "_input";
        }
        headings.push(heading);
    }
    headings.into_iter().map(Cell::Text).chain(results.into_iter().map(Cell::from)).collect()
}

/// Analyses every member of a schedule on rayon's threads, and writes `results.csv` and an overview
/// into `folder`. The files are the same for any number of threads. `tick` is called as each member
/// is done.
///
/// ```
/// use ferrospan::{Encoding, Schedule, report};
///
/// let [model, table] = ["models/floor_beam.toml", "models/floor_schedule.csv"];
/// let schedule = Schedule::read(model, table, Encoding::default())?;
/// let folder = tempfile::tempdir()?;
/// let overview = report::write_batch(&schedule, folder.path(), &Default::default(), || ())?;
/// assert_eq!(overview.errors(), 0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The folder or a file cannot be written. A member that cannot be analysed is a row of the results.
pub fn write_batch(
    schedule: &Schedule,
    folder: &Path,
    options: &Options,
    tick: impl Fn() + Sync,
) -> Result<Overview, WriteError> {
    let (path, mut folder) = (folder, Folder::open(folder)?);
    let defaults = Analysis::new(schedule.model.clone(), Detail::Summary);
    let defaults = defaults.map_err(|error| {
        folder.error(
            FILES[0],
            std::io::Error::other(format!("the model fails with its defaults: {error}")),
        )
    })?;
    let columns = result_columns(&defaults);
    let ids: Vec<String> = (0..schedule.member_count())
        .filter(|_| options.details)
        .map(|member| schedule.id(member))
        .collect();
    let children = folder_names(ids.iter().map(String::as_str));
    folder.adopt(&children)?;

    let digest = |member: usize, outcome: Result<Analysis, String>| {
        let id = schedule.id(member);
        let mut verdict = outcome.as_ref().map_or_else(
            |message| Verdict::error(&id, message),
            |analysis| Verdict::of(&id, analysis),
        );
        match (children.get(member), &outcome) {
            (Some(name), Ok(analysis)) => {
                super::write(analysis, &path.join(name), options)?;
                verdict = verdict.with_folder(name);
            }
            (Some(name), Err(_)) => super::clear(&path.join(name))?,
            (None, _) => {}
        }
        let summary =
            outcome.as_ref().map_or(Value::Null, |analysis| serde_json::json!(analysis.summary()));
        let mut cells = verdict.cells();
        cells.extend(schedule.inputs(member).map(|input| match input {
            Input::Number(number) => Cell::from(number),
            Input::Text(text) => text.into(),
        }));
        cells.extend(columns.iter().map(|column| {
            cell(column.keys.iter().fold(&summary, |value, key| &value[key]), options.semicolons)
        }));
        cells.push(outcome.map_or(Cell::Empty, |analysis| analysis.warnings().join(" ").into()));
        tick();
        Ok((verdict, csv_lines([&cells], options.semicolons)))
    };
    let (mut file, mut verdicts, mut is_ascii) =
        (BufWriter::new(folder.create(FILES[0])?), Vec::new(), true);
    let mut write = |line: &[u8]| {
        is_ascii &= line.is_ascii();
        file.write_all(line).map_err(|error| folder.error(FILES[0], error))
    };
    write(&csv_lines([&header(schedule, &columns)], options.semicolons))?;
    batch::run(
        schedule,
        if options.details { Detail::Full } else { Detail::Summary },
        digest,
        |digest: Result<_, WriteError>| {
            let (verdict, line) = digest?;
            verdicts.push(verdict);
            write(&line)
        },
    )?;
    file.into_inner().map_err(|error| folder.error(FILES[0], error.into_error()))?;
    if !is_ascii {
        folder.prepend(FILES[0], BYTE_ORDER_MARK)?;
    }

    let overview = Overview::from_iter(verdicts);
    let title = format!(
        "{}: {}",
        schedule.model.title,
        schedule.path.file_name().unwrap_or_default().display()
    );
    let mut page = overview.page(&title, schedule.warnings(), &mut folder, options)?;
    page.basis(
        "The model with the defaults of its parameters, which each row overrides",
        &defaults,
    );
    folder.put(FILES[1], page.finish().as_bytes())?;
    folder.commit()?;
    Ok(overview)
}
