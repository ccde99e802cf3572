//! The moment-curvature tables of each section, in each state.

use super::actions::{self, ActionResponse};
use super::cracking::{self, CrackingMoments};
use super::{AnalysisError, Detail};
use crate::model::{Model, SectionKind, SectionModel, State};
use crate::notes::{Notes, Warning};
use crate::section::{Bending, ByFace, Curve, Section, SectionError, Table};

/// A section in one state.
#[derive(Debug, Clone)]
pub(crate) struct StateResponse {
    /// `None` for an elastic section.
    pub tables: Option<ByFace<Result<Table, SectionError>>>,
    pub curve: Result<Curve, SectionError>,
}

#[derive(Debug, Clone)]
pub(crate) struct SectionResponse {
    service: StateResponse,
    strength: StateResponse,
    /// Empty unless the model asks for them.
    pub cracking: Vec<CrackingMoments>,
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
    fn new(tables: ByFace<Result<Table, SectionError>>, elastic_stiffness: f64) -> Self {
        let curve = match (&tables.bottom, &tables.top) {
            (Ok(sagging), Ok(hogging)) => Curve::new(sagging, hogging, elastic_stiffness),
            (Err(error), _) | (_, Err(error)) => Err(*error),
        };
        Self { tables: Some(tables), curve }
    }

    fn traced(section: &Section) -> Self {
        Self::new(section.tables(), section.gross_stiffness())
    }

    /// The table for one sign of bending, if there is one.
    pub(crate) fn table(&self, bending: Bending) -> Option<&Table> {
        self.tables.as_ref()?[bending].as_ref().ok()
    }

    /// The cracking moment, as a magnitude; zero for a face that is cracked from the start.
    pub(crate) fn cracking_moment(&self, bending: Bending) -> f64 {
        self.table(bending).and_then(Table::cracking).map_or(0.0, |point| point.moment)
    }
}

/// The tables of a batch's model, for the rows that leave a section as it is.
#[derive(Default)]
pub(crate) struct SharedTables {
    sections: Vec<TracedSection>,
}

struct TracedSection {
    section: Section,
    response: StateResponse,
}

impl SharedTables {
    pub(crate) fn of(model: &Model) -> Self {
        let reinforced = model.sections.iter().filter_map(SectionModel::reinforced);
        let sections =
            reinforced.flat_map(|section| State::ALL.map(|state| section.in_state(state)));
        let trace = |section: &Section| TracedSection {
            section: section.clone(),
            response: StateResponse::traced(section),
        };
        Self { sections: sections.map(trace).collect() }
    }

    fn response(&self, section: &Section) -> StateResponse {
        let known = self.sections.iter().find(|known| known.section == *section);
        known.map_or_else(|| StateResponse::traced(section), |known| known.response.clone())
    }
}

pub(super) fn analyse(
    model: &SectionModel,
    shared: &SharedTables,
    detail: Detail,
    notes: &mut Notes,
) -> Result<SectionResponse, AnalysisError> {
    let stalled =
        || AnalysisError::Section { name: model.name.clone(), source: SectionError::NoConvergence };
    let both = |state: StateResponse| SectionResponse {
        service: state.clone(),
        strength: state,
        cracking: Vec::new(),
        actions: Vec::new(),
    };
    let response = match &model.kind {
        SectionKind::Elastic(stiffness) => {
            both(StateResponse { tables: None, curve: Ok(Curve::elastic(*stiffness)) })
        }
        SectionKind::Tables(tables) => {
            both(StateResponse::new(tables.clone().map(Ok), model.elastic_stiffness()))
        }
        SectionKind::Reinforced(reinforced) => {
            let service = shared.response(reinforced.in_state(State::Service));
            let strength = shared.response(reinforced.in_state(State::Strength));
            let actions = reinforced.actions.iter().map(|action| {
                actions::analyse(reinforced, service.curve.as_ref().ok(), action, detail, notes)
                    .map_err(|_| stalled())
            });
            let actions = actions.collect::<Result<_, _>>()?;
            SectionResponse { service, strength, cracking: cracking::compare(reinforced), actions }
        }
    };
    for state in State::ALL {
        let StateResponse { tables, curve } = response.in_state(state);
        if tables
            .iter()
            .flat_map(ByFace::values)
            .any(|table| matches!(table, Err(SectionError::NoConvergence)))
        {
            return Err(stalled());
        }
        if curve.as_ref().is_err_and(|error| *error == SectionError::AxialForce) {
            notes.warn(Warning::AxialForceNotCarried { section: model.name.clone(), state });
        }
    }
    Ok(response)
}
