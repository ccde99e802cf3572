//! What the reader of the results must be told beside the numbers, as values in SI units.
//! `report::words` puts each into words, and the compiler lists any that it lacks.

mod assumption;
mod deck;
mod floor;
mod prestress;
mod reason;
mod schedule;
mod warning;

pub(crate) use assumption::{
    Assumption, ConcreteValues, MaterialClass, TorsionAssumption, TorsionIdealisation,
};
pub(crate) use deck::{
    DeckAssumption, DeckWarning, GridGrowth, HalvedResult, LiftedBearings, RefinedResult,
    SlabValues,
};
pub(crate) use floor::{FloorAssumption, FloorWarning};
pub(crate) use prestress::{Overstress, PrestressAssumption, PrestressWarning};
pub(crate) use reason::Reason;
pub(crate) use schedule::{Doubt, DoubtCause, QuotedCell, ScheduleWarning};
pub(crate) use warning::{
    GridResult, MaterialProperty, OverstatedStrength, PropertyValue, Warning,
};

/// Warnings and assumptions, each once, in the order in which they arose.
#[derive(Debug, Clone, Default)]
pub(crate) struct Notes {
    pub warnings: Vec<Warning>,
    /// Defaults and assumptions that affect a number.
    pub assumptions: Vec<Assumption>,
    /// The rows of a batch share the assumptions of its model, and do not keep them.
    pub skips_assumptions: bool,
}

impl Notes {
    /// No notes yet, for a later stage of the same run.
    pub(crate) fn for_next_stage(&self) -> Self {
        Self { skips_assumptions: self.skips_assumptions, ..Self::default() }
    }

    pub(crate) fn warn(&mut self, warning: Warning) {
        add_once(&mut self.warnings, warning);
    }

    pub(crate) fn assume(&mut self, assumption: Assumption) {
        if !self.skips_assumptions {
            add_once(&mut self.assumptions, assumption);
        }
    }

    /// Names together the sections of which the same is assumed.
    pub(crate) fn gather_sections(&mut self) {
        let mut gathered: Vec<Assumption> = Vec::new();
        for mut assumption in self.assumptions.drain(..) {
            if !gathered.iter_mut().any(|earlier| earlier.takes_in(&mut assumption)) {
                gathered.push(assumption);
            }
        }
        self.assumptions = gathered;
    }

    /// Adds the notes of a later stage.
    pub(crate) fn append(&mut self, later: &Self) {
        later.warnings.iter().for_each(|warning| self.warn(warning.clone()));
        later.assumptions.iter().for_each(|assumption| self.assume(assumption.clone()));
    }
}

fn add_once<T: PartialEq>(list: &mut Vec<T>, note: T) {
    if !list.contains(&note) {
        list.push(note);
    }
}
