//! The moment-curvature tables of each section, in each state.

use super::cracking::{self, Cracking};
use super::{ActionResult, AnalysisError, Detail, actions};
use crate::model::{SectionKind, SectionModel, State};
use crate::notes::{Notes, Warning};
use crate::section::{Curve, SectionError, Table};

/// A section in one state.
#[derive(Debug, Clone)]
pub(crate) struct StateResult {
    /// Sagging, then hogging; `None` for an elastic section.
    pub tables: Option<[Result<Table, SectionError>; 2]>,
    pub curve: Result<Curve, SectionError>,
}

#[derive(Debug, Clone)]
pub(crate) struct SectionResult {
    service: StateResult,
    strength: StateResult,
    /// Empty unless the model asks for them.
    pub cracking: Vec<Cracking>,
    pub actions: Vec<ActionResult>,
}

impl SectionResult {
    pub(crate) fn in_state(&self, state: State) -> &StateResult {
        if state == State::Strength { &self.strength } else { &self.service }
    }

    pub(super) fn carries_its_axial_force(&self) -> bool {
        [&self.service, &self.strength]
            .iter()
            .all(|state| state.curve != Err(SectionError::AxialForce))
    }
}

impl StateResult {
    fn new(tables: [Result<Table, SectionError>; 2], elastic_stiffness: f64) -> Self {
        let curve = match &tables {
            [Ok(sagging), Ok(hogging)] => Curve::new(sagging, hogging, elastic_stiffness),
            [Err(error), _] | [_, Err(error)] => Err(*error),
        };
        Self { tables: Some(tables), curve }
    }

    /// The table for sagging (0) or hogging (1), if there is one.
    pub(crate) fn table(&self, side: usize) -> Option<&Table> {
        self.tables.as_ref()?[side].as_ref().ok()
    }
}

pub(super) fn analyse(
    model: &SectionModel,
    detail: Detail,
    notes: &mut Notes,
) -> Result<SectionResult, AnalysisError> {
    let both = |state: StateResult| SectionResult {
        service: state.clone(),
        strength: state,
        cracking: Vec::new(),
        actions: Vec::new(),
    };
    let result = match &model.kind {
        SectionKind::Elastic(stiffness) => {
            both(StateResult { tables: None, curve: Ok(Curve::elastic(*stiffness)) })
        }
        SectionKind::Tables(tables) => {
            both(StateResult::new(tables.clone().map(Ok), model.elastic_stiffness()))
        }
        SectionKind::Reinforced(reinforced) => {
            let [service, strength] = State::ALL.map(|state| {
                let section = reinforced.in_state(state);
                StateResult::new(section.tables(), section.gross_stiffness())
            });
            let stalled = |_| AnalysisError::Section {
                name: model.name.clone(),
                source: SectionError::NoConvergence,
            };
            let actions = reinforced.actions.iter().map(|action| {
                actions::analyse(reinforced, &service, action, detail, notes).map_err(stalled)
            });
            let actions = actions.collect::<Result<_, _>>()?;
            SectionResult { service, strength, cracking: cracking::compare(reinforced), actions }
        }
    };
    for state in State::ALL {
        let StateResult { tables, curve } = result.in_state(state);
        if tables.iter().flatten().any(|table| matches!(table, Err(SectionError::NoConvergence))) {
            return Err(AnalysisError::Section {
                name: model.name.clone(),
                source: SectionError::NoConvergence,
            });
        }
        if curve.as_ref().is_err_and(|error| *error == SectionError::AxialForce) {
            notes.warn(Warning::AxialForceNotCarried { section: model.name.clone(), state });
        }
    }
    Ok(result)
}
