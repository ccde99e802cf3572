//! The moment-curvature tables of each section, in each state.

use super::cracking::{self, Cracking};
use super::{AnalysisError, Detail, actions};
use crate::analysis::actions::ActionResponse;
use crate::model::{SectionKind, SectionModel, State};
use crate::notes::{Notes, Warning};
use crate::section::{Bending, Curve, SectionError, Table};

/// A section in one state.
#[derive(Debug, Clone)]
pub(crate) struct StateResponse {
    /// Sagging, then hogging; `None` for an elastic section.
    pub tables: Option<[Result<Table, SectionError>; 2]>,
    pub curve: Result<Curve, SectionError>,
}

#[derive(Debug, Clone)]
pub(crate) struct SectionResponse {
    service: StateResponse,
    strength: StateResponse,
    /// Empty unless the model asks for them.
    pub cracking: Vec<Cracking>,
    pub actions: Vec<ActionResponse>,
}

impl SectionResponse {
    pub(crate) fn in_state(&self, state: State) -> &StateResponse {
        if state == State::Strength { &self.strength } else { &self.service }
    }

    pub(crate) fn carries_its_axial_force(&self) -> bool {
        [&self.service, &self.strength]
            .iter()
            .all(|state| state.curve != Err(SectionError::AxialForce))
    }
}

impl StateResponse {
    fn new(tables: [Result<Table, SectionError>; 2], elastic_stiffness: f64) -> Self {
        let curve = match &tables {
            [Ok(sagging), Ok(hogging)] => Curve::new(sagging, hogging, elastic_stiffness),
            [Err(error), _] | [_, Err(error)] => Err(*error),
        };
        Self { tables: Some(tables), curve }
    }

    /// The table for one sign of bending, if there is one.
    pub(crate) fn table(&self, bending: Bending) -> Option<&Table> {
        self.tables.as_ref()?[usize::from(bending == Bending::Hogging)].as_ref().ok()
    }

    /// As a magnitude; zero for a face that is cracked from the start.
    pub(crate) fn cracking_moment(&self, bending: Bending) -> f64 {
        self.table(bending).and_then(Table::cracking).map_or(0.0, |point| point.moment)
    }
}

pub(super) fn analyse(
    model: &SectionModel,
    detail: Detail,
    notes: &mut Notes,
) -> Result<SectionResponse, AnalysisError> {
    let both = |state: StateResponse| SectionResponse {
        service: state.clone(),
        strength: state,
        cracking: Vec::new(),
        actions: Vec::new(),
    };
    let result = match &model.kind {
        SectionKind::Elastic(stiffness) => {
            both(StateResponse { tables: None, curve: Ok(Curve::elastic(*stiffness)) })
        }
        SectionKind::Tables(tables) => both(StateResponse::new(
            [Ok(tables.bottom.clone()), Ok(tables.top.clone())],
            model.elastic_stiffness(),
        )),
        SectionKind::Reinforced(reinforced) => {
            let [service, strength] = State::ALL.map(|state| {
                let section = reinforced.in_state(state);
                StateResponse::new(section.tables(), section.gross_stiffness())
            });
            let stalled = |_| AnalysisError::Section {
                name: model.name.clone(),
                source: SectionError::NoConvergence,
            };
            let actions = reinforced.actions.iter().map(|action| {
                actions::analyse(reinforced, &service, action, detail, notes).map_err(stalled)
            });
            let actions = actions.collect::<Result<_, _>>()?;
            SectionResponse { service, strength, cracking: cracking::compare(reinforced), actions }
        }
    };
    for state in State::ALL {
        let StateResponse { tables, curve } = result.in_state(state);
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
