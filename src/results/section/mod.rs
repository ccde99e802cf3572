//! A section by itself: its moments, its moment-curvature tables and the actions on it.

mod action;
mod summary;
mod tables;

pub use action::{ActionSummary, ActionTables, BarStressRow, InteractionCurve, InteractionRow};
pub use summary::{BendingSummary, CrackingMomentSummary, SectionStateSummary, SectionSummary};
pub use tables::{CrackingMomentRow, MomentCurvatureEvent, MomentCurvatureRow, SectionTables};

pub use crate::analysis::cracking::CrackingMethod;
