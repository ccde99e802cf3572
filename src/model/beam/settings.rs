//! The choices that do not describe the beam itself: grid, solver and limits.

use crate::beam::{DeflectionLimit, Layout, Settings, Solver};
use crate::input::syntax::{Block, Fault, Field, Value};
use crate::notes::{Assumption, Notes, Warning};

const MOST_CELLS: usize = 5_000_000;
/// Round-off in the five-diagonal system grows with the fourth power of this.
const MOST_SECANT_CELLS: usize = 2000;

pub(super) fn read(
    block: &Block,
    layout: &Layout,
    deflection_limits: Vec<DeflectionLimit>,
    notes: &mut Notes,
) -> Result<Settings, Fault> {
    let solver = if block.maybe("solver", Field::choice)? == Some("secant") {
        Solver::Secant
    } else {
        Solver::Newton
    };
    let least_hinge = 1e-4 * layout.length() / layout.span_count() as f64;
    let hinge_length = block.maybe("hinge_length", |field| {
        field.such_that(|length| length >= least_hinge, "positive, and not tiny beside the spans")
    })?;
    let cells_per_span =
        block.maybe("cells_per_span", |field| cells(field, layout, hinge_length, solver, notes))?;

    notes.assume(Assumption::BeamTheory);
    notes.assume(Assumption::Grid { cells_per_span: cells_per_span.clone() });
    notes.assume(Assumption::StrainLimit { hinge_length });
    if solver == Solver::Secant {
        notes.assume(Assumption::SecantSolver);
    }
    Ok(Settings { cells_per_span, hinge_length, deflection_limits, solver })
}

fn cells(
    field: Field,
    layout: &Layout,
    hinge_length: Option<f64>,
    solver: Solver,
    notes: &mut Notes,
) -> Result<Vec<usize>, Fault> {
    let spans = layout.span_count();
    let mut cells = if let Value::List(_) = field.value() {
        field.each(Field::count)?
    } else {
        vec![field.count()?; spans]
    };
    if cells.len() != spans {
        return Err(field.fault(
            format!("{} counts of cells are given for {spans} spans", cells.len()),
            "give one number, or one for each span",
        ));
    }
    for (span, count) in cells.iter_mut().enumerate() {
        let step = layout.span(span).length() / *count as f64;
        let parts = hinge_length.map_or(1.0, |length| (step / length - 1e-9).ceil());
        if parts > 1.0 {
            *count *= parts as usize;
            notes.warn(Warning::CellsDivided);
        }
    }
    if cells.iter().sum::<usize>() > MOST_CELLS {
        return Err(field.fault(
            format!("the beam would have more than {MOST_CELLS} cells"),
            "give fewer, or leave `cells_per_span` out",
        ));
    }
    if solver == Solver::Secant && cells.iter().any(|&count| count > MOST_SECANT_CELLS) {
        let cause = format!(
            "the secant method loses its accuracy above {MOST_SECANT_CELLS} cells in a span"
        );
        return Err(field.fault(cause, "give fewer cells, or use solver = \"newton\""));
    }
    Ok(cells)
}
