//! A program that uses every public Rust name of release 0.1.0, with its exact signature.
//!
//! Each function is called through a pointer of its full type, so that a changed argument or result
//! fails to compile even where a plain call would still be accepted.

#![allow(clippy::type_complexity, reason = "the signatures are spelled out on purpose")]

use std::error::Error;
use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::Path;

use ferrospan::report::{self, Options, Overview, WriteError};
use ferrospan::{
    Analysis, AnalysisError, Beam, BeamError, Bending, Concrete, Curve, Encoding, InputError, Load,
    MaterialError, Model, PlateError, Schedule, Section, SectionError, Shape, ShapeError, Solution,
    Station, Steel, Support, Table, analyse, schema, sp63,
};

type TestResult = Result<(), Box<dyn Error>>;

const BEAM_MODEL: &str = "tests/release/examples/floor_beam.toml";
const BEAM_SCHEDULE: &str = "tests/release/examples/floor_schedule.csv";

/// Compiles only if each of the types has all of the bounds.
macro_rules! assert_implement {
    ($($name:ty),+ => $($bounds:tt)+) => {{
        fn implements<T: $($bounds)+>() {}
        $(implements::<$name>();)+
    }};
}

#[test]
fn traits() {
    assert_implement!(
        Analysis, AnalysisError, Beam, BeamError, Bending, Concrete, Curve, Encoding, InputError,
        Load, MaterialError, Model, Options, Overview, PlateError, Schedule, Section, SectionError,
        Shape, ShapeError, Solution, Station, Steel, Support, Table
        => Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static
    );
    assert_implement!(WriteError => Debug + Send + Sync + Unpin + 'static);
    assert_implement!(
        AnalysisError, Beam, BeamError, Bending, Concrete, Curve, InputError, Load, MaterialError,
        PlateError, Section, SectionError, Shape, ShapeError, Solution, Station, Steel, Support, Table
        => Clone + PartialEq
    );
    assert_implement!(Analysis, Encoding, Model, Options, Overview => Clone);
    assert_implement!(
        Bending, Encoding, Load, Options, PlateError, SectionError, Station, Support => Copy
    );
    assert_implement!(Bending => Eq);
    assert_implement!(Encoding, Options, Overview, Station => Default);
    assert_implement!(
        AnalysisError, BeamError, InputError, MaterialError, PlateError, SectionError, ShapeError,
        WriteError
        => Error
    );
}

#[test]
fn materials_shapes_and_sections() -> TestResult {
    let concrete: fn(f64, f64, f64) -> Result<Concrete, MaterialError> = sp63::concrete;
    let elastic_plastic: fn(f64, f64, f64) -> Result<Steel, MaterialError> = Steel::elastic_plastic;
    let rectangle: fn(f64, f64) -> Result<Shape, ShapeError> = Shape::rectangle;
    let polygon: fn(&[[f64; 2]], &[Vec<[f64; 2]>]) -> Result<Shape, ShapeError> = Shape::polygon;
    let new: fn(&Shape, &Concrete) -> Section = Section::new;
    let with_bars: fn(Section, f64, f64, &Steel) -> Result<Section, SectionError> =
        Section::with_bars;
    let table: fn(&Section, Bending, usize) -> Result<Table, SectionError> = Section::table;
    let curve: fn(&Section) -> Result<Curve, SectionError> = Section::curve;
    let rows: fn(&Table) -> &[[f64; 2]] = Table::rows;

    let steel = elastic_plastic(500e6, 200e9, 0.025)?;
    let outline = [[0.0, 0.0], [0.3, 0.0], [0.3, 0.6], [0.0, 0.6]];
    let hole = vec![[0.1, 0.2], [0.2, 0.2], [0.2, 0.4]];
    for shape in [rectangle(0.3, 0.6)?, polygon(&outline, &[hole])?] {
        let plain = new(&shape, &concrete(18.5e6, 1.55e6, 30e9)?);
        let section = with_bars(with_bars(plain, 2e-3, 0.05, &steel)?, 1e-3, 0.55, &steel)?;
        curve(&section)?;
        for bending in [Bending::Sagging, Bending::Hogging] {
            // A user may match `Bending` without a wildcard.
            let (Bending::Sagging | Bending::Hogging) = bending;
            assert!(!rows(&table(&section, bending, 50)?).is_empty());
        }
    }
    Ok(())
}

#[test]
fn beams() -> TestResult {
    let elastic: fn(f64) -> Curve = Curve::elastic;
    let springs: fn(f64, f64) -> Support = Support::springs;
    let uniform: fn(f64, f64, f64) -> Load = Load::uniform;
    let linear: fn(f64, f64, [f64; 2]) -> Load = Load::linear;
    let force: fn(f64, f64) -> Load = Load::force;
    let couple: fn(f64, f64) -> Load = Load::couple;
    let settlement: fn(usize, f64) -> Load = Load::settlement;
    let curvature: fn(f64, f64, f64) -> Load = Load::curvature;
    let new: fn(&[f64], &Curve) -> Result<Beam, BeamError> = Beam::new;
    let with_supports: fn(Beam, &[Support]) -> Result<Beam, BeamError> = Beam::with_supports;
    let with_cells_per_span: fn(Beam, usize) -> Beam = Beam::with_cells_per_span;
    let solve: fn(&Beam, &[Load]) -> Result<Solution, BeamError> = Beam::solve;
    let limit_factor: fn(&Beam, &[Load]) -> Result<Option<f64>, BeamError> = Beam::limit_factor;
    let stations: fn(&Solution) -> &[Station] = Solution::stations;
    let reactions: fn(&Solution) -> &[f64] = Solution::reactions;

    const SPRUNG: Support = Support::springs(5e7, 1e7);
    let supports = [Support::FIXED, Support::PINNED, SPRUNG, springs(5e7, 0.0), Support::FREE];
    let beam = with_supports(new(&[5.0, 5.0, 5.0, 1.0], &elastic(1e8))?, &supports)?;
    let beam = with_cells_per_span(beam, 20);
    let loads = [
        uniform(0.0, 16.0, 10e3),
        linear(0.0, 5.0, [0.0, 5e3]),
        force(7.0, 20e3),
        couple(12.0, 5e3),
        settlement(1, 0.002),
        curvature(5.0, 10.0, 1e-4),
    ];
    let solution = solve(&beam, &loads)?;
    assert_eq!(reactions(&solution).len(), supports.len());
    let Station { x, deflection, moment, shear, curvature, stiffness, .. } = stations(&solution)[1];
    let values: [f64; 6] = [x, deflection, moment, shear, curvature, stiffness];
    assert!(values.iter().all(|value| value.is_finite()));
    assert_eq!(limit_factor(&beam, &loads)?, None);
    Ok(())
}

// A function with `impl` arguments has no one pointer type. These wrappers grant it only the
// release's bounds, so a stricter bound fails to compile.

fn read_model(path: impl AsRef<Path>) -> Result<Model, InputError> {
    Model::read(path)
}

fn read_model_with(path: impl AsRef<Path>, encoding: Encoding) -> Result<Model, InputError> {
    Model::read_with(path, encoding)
}

fn read_schedule(
    model: impl AsRef<Path>,
    table: impl AsRef<Path>,
    encoding: Encoding,
) -> Result<Schedule, InputError> {
    Schedule::read(model, table, encoding)
}

fn write_batch(
    schedule: &Schedule,
    folder: &Path,
    options: &Options,
    tick: impl Fn() + Sync,
) -> Result<Overview, WriteError> {
    report::write_batch(schedule, folder, options, tick)
}

fn error_messages(overview: &Overview) -> impl Iterator<Item = String> + Send + Sync {
    overview.error_messages()
}

fn options_without_plots() -> Options {
    let mut options = Options::default();
    let Options { plots, semicolons, details, .. } = options;
    assert_eq!([plots, semicolons, details], [true, false, false]);
    options.plots = false;
    options
}

#[test]
fn models_analyses_and_reports() -> TestResult {
    let named: fn(&str) -> Option<Encoding> = Encoding::named;
    let parse: fn(&str) -> Result<Model, InputError> = Model::parse;
    let model_warnings: fn(&Model) -> &[String] = Model::warnings;
    let schema: fn() -> String = schema;
    let analyse: fn(Model) -> Result<Analysis, AnalysisError> = analyse;
    let passes: fn(&Analysis) -> bool = Analysis::passes;
    let warnings: fn(&Analysis) -> &[String] = Analysis::warnings;
    let summary_text: fn(&Analysis) -> String = report::summary_text;
    let summary_json: fn(&Analysis) -> String = report::summary_json;
    let write: fn(&Analysis, &Path, &Options) -> Result<(), WriteError> = report::write;

    read_model(BEAM_MODEL)?;
    read_model_with(BEAM_MODEL, named("windows-1251").ok_or("no such encoding")?)?;
    assert!(schema().starts_with('{'));

    let overloaded = std::fs::read_to_string(BEAM_MODEL)?.replace("live = 18", "live = 900");
    let model = parse(&overloaded)?;
    let warnings_as_read = model_warnings(&model).len();
    let analysis = analyse(model)?;
    assert!(!passes(&analysis));
    assert!(warnings(&analysis).len() >= warnings_as_read);
    assert!(!summary_text(&analysis).is_empty() && summary_json(&analysis).starts_with('{'));

    let folder = tempfile::tempdir()?;
    write(&analysis, folder.path(), &options_without_plots())?;
    let file_in_the_way = folder.path().join("summary.json");
    let error = write(&analysis, &file_in_the_way, &options_without_plots()).unwrap_err();
    assert!(error.source().is_some_and(|source| source.is::<std::io::Error>()));
    Ok(())
}

#[test]
fn batches() -> TestResult {
    let member_count: fn(&Schedule) -> usize = Schedule::member_count;
    let warnings: fn(&Schedule) -> &[String] = Schedule::warnings;
    let errors: fn(&Overview) -> usize = Overview::errors;
    let failures: fn(&Overview) -> usize = Overview::failures;
    let text: fn(&Overview) -> String = Overview::text;

    let schedule = read_schedule(BEAM_MODEL, BEAM_SCHEDULE, Encoding::default())?;
    assert_eq!(member_count(&schedule), 12);
    assert!(warnings(&schedule).iter().all(|warning| !warning.is_empty()));
    let folder = tempfile::tempdir()?;
    let overview = write_batch(&schedule, folder.path(), &options_without_plots(), || ())?;
    assert_eq!(errors(&overview), 0);
    assert_eq!(error_messages(&overview).count(), 0);
    assert!(failures(&overview) <= 12 && !text(&overview).is_empty());
    Ok(())
}

#[test]
fn input_errors() {
    let path: fn(&InputError) -> &Path = InputError::path;
    let line: fn(&InputError) -> Option<usize> = InputError::line;
    let cause: fn(&InputError) -> &str = InputError::cause;
    let remedy: fn(&InputError) -> &str = InputError::remedy;

    assert_eq!(path(&read_model("missing.toml").unwrap_err()), Path::new("missing.toml"));
    let error = Model::parse("format = 1\nnonsense = 2").unwrap_err();
    assert_eq!(line(&error), Some(2));
    assert!(!cause(&error).is_empty() && !remedy(&error).is_empty());
}

/// Building a variant pins its fields and their types, and that it has no others.
#[test]
fn every_variant_of_every_error() {
    fn assert_have_messages<E: Error>(errors: &[E]) {
        assert!(errors.iter().all(|error| !error.to_string().is_empty()));
    }
    let real = 1.0_f64;
    let index = 1_usize;
    let name = || String::from("main");

    assert_have_messages(&[
        MaterialError::NotPositive,
        MaterialError::Curve,
        MaterialError::OutOfOrder { strain: real, next: real },
    ]);
    assert_have_messages(&[
        ShapeError::NoArea(index),
        ShapeError::Crossing { ring: index, other: index, near: [real, real] },
        ShapeError::HoleOutside(index),
    ]);
    assert_have_messages(&[
        SectionError::BarsOutside,
        SectionError::AxialForce,
        SectionError::Unreinforced,
        SectionError::NoConvergence,
    ]);
    assert_have_messages(&[
        BeamError::Spans,
        BeamError::Stiffness,
        BeamError::SupportCount { given: index, needed: index },
        BeamError::Mechanism { from: real, to: real },
        BeamError::OffBeam { x: real, length: real },
        BeamError::NoLength { from: real, to: real },
        BeamError::MisplacedHinge(real),
        BeamError::CoupleOnHinge(real),
        BeamError::NoSuchSupport(index),
        BeamError::NotFinite,
        BeamError::BeyondLimit,
        BeamError::NoConvergence,
        BeamError::SecantStalled,
    ]);
    assert_have_messages(&[
        PlateError::Singular,
        PlateError::Harmonics(index),
        PlateError::TooLarge,
        PlateError::Plasticity,
        PlateError::Dowels,
    ]);
    let in_section = AnalysisError::Section { name: name(), source: SectionError::AxialForce };
    let in_beam = AnalysisError::Beam { name: name(), source: BeamError::NoConvergence };
    assert!(in_section.source().is_some_and(|source| source.is::<SectionError>()));
    assert!(in_beam.source().is_some_and(|source| source.is::<BeamError>()));
    assert_have_messages(&[
        in_section,
        in_beam,
        AnalysisError::Torsion(PlateError::Dowels),
        AnalysisError::Unsuited(name()),
        AnalysisError::Girder(PlateError::Singular),
    ]);
}

/// `command` reads the arguments of its process, so it is run as the binary, by the other tests.
#[cfg(feature = "cli")]
const _: fn() -> std::process::ExitCode = ferrospan::command;
