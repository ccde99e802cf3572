//! The end of a batch's overview: its model, and what was assumed.

use crate::model::Model;
use crate::notes::Assumption;
use crate::report::html::Page;
use crate::report::table::{CellTable, row};
use crate::report::words;
use crate::results::Analysis;

/// What the analysis and the checks of one member assumed, beyond what its model did.
pub(super) struct MemberAssumptions {
    id: String,
    assumptions: Vec<Assumption>,
}

impl MemberAssumptions {
    pub(super) fn new(id: &str, analysis: &Analysis) -> Self {
        let mut assumptions = analysis.notes.assumptions.clone();
        assumptions.retain(|assumption| !analysis.model.notes.assumptions.contains(assumption));
        Self { id: id.into(), assumptions }
    }
}

pub(super) fn add(page: &mut Page, model: &Model, of_member: Option<&MemberAssumptions>) {
    page.text("h2", "The model with the defaults of its parameters, which each row overrides");
    for table in &model.echo {
        let mut rows = Vec::new();
        for entry in &table.entries {
            let keys = std::iter::once(entry.key.as_str()).chain(std::iter::repeat(""));
            rows.extend(keys.zip(&entry.lines).map(|(key, line)| row![key, line.as_str()]));
        }
        page.table(&CellTable::new(&[&table.name, ""], rows), &[]);
    }
    page.list("Assumptions and defaults", &sentences(&model.notes.assumptions));
    if let Some(MemberAssumptions { id, assumptions }) = of_member {
        page.list(
            &format!("Assumptions of the analysis, as for member {id}"),
            &sentences(assumptions),
        );
    }
    page.text("p", "Loads and deflections are positive down, reactions up, moments in sagging, and stresses in tension.");
}

fn sentences(assumptions: &[Assumption]) -> Vec<String> {
    assumptions.iter().map(|entry| words::assumption(entry).english).collect()
}
