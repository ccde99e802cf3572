//! Everything that the command writes, as typed values in the user's units.
//!
//! [`Analysis::summary`] gives the contents of `summary.json`, and [`Analysis::tables`] the rows of
//! every CSV file. Each name ends in its unit, and `docs/results.md` describes it.
//!
//! ```
//! use ferrospan::results::Verdict;
//!
//! let analysis = ferrospan::analyse(ferrospan::Model::read("models/three_span.toml")?)?;
//! let summary = analysis.summary();
//! assert_eq!(summary.verdict, Some(Verdict::Pass));
//! for check in &summary.checks {
//!     println!("{}: {:.2}", check.check, check.utilisation);
//! }
//!
//! let tables = analysis.tables();
//! let stations = &tables.combinations["service"].stations;
//! let lowest = stations.iter().filter_map(|station| station.deflection_mm).fold(0.0, f64::max);
//! assert_eq!(summary.beam.unwrap().combinations["service"].max_deflection_mm, Some(lowest));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod analysis;
pub(crate) mod batch;
mod by_name;
mod checks;
mod combination;
mod combination_tables;
mod deck;
mod design;
pub(crate) mod fields;
mod girder;
mod inclined;
mod life;
mod prestress;
mod redistribution;
mod section;
mod status;
mod summary;
mod tables;
mod text;
mod torsion;
mod traffic;
mod twist;

pub(crate) use analysis::CheckedCase;
pub use analysis::{Analysis, analyse, design};
pub use by_name::ByName;
pub use checks::{CheckSummary, WorkingStep};
pub use combination::CombinationSummary;
pub use combination_tables::{CombinationTables, EnvelopeRow, LoadDeflectionRow, StationRow};
pub(crate) use deck::CheckedDeck;
pub use deck::{
    DeckCombinationSummary, DeckCombinationTables, DeckEnvelopeRow, DeckMemberSummary,
    DeckMemberTraffic, DeckReactionRow, DeckShareRow, DeckSummary, DeckSurfaceRow, DeckTables,
    DeckTrafficRow, DeckTrafficSummary, DeckTrafficTables,
};
pub use design::{BarRole, BarShape, DesignStatus, DesignSummary, ScheduledBars, SteelTotal};
pub use girder::*;
pub use inclined::*;
pub use life::{PrestressSpanSummary, TendonSummary};
pub use prestress::*;
pub use redistribution::RedistributionSummary;
pub use section::*;
pub use status::Status;
pub(crate) use summary::PROGRAM;
pub use summary::{BeamSummary, Summary};
pub use tables::Tables;
pub(crate) use text::Phrase;
pub use text::Text;
pub use torsion::*;
pub use traffic::*;
pub use twist::*;

pub use crate::basics::Side;
pub use crate::checks::{CheckKind, Verdict};
pub use crate::codes::{State, Unit};
pub use crate::section::Governs;

/// Forces or moments in N and N m, in kN and kN m.
fn kilo(values: &[f64]) -> Vec<f64> {
    values.iter().map(|value| value / 1e3).collect()
}
