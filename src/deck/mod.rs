//! A deck of parallel members, joined by a slab or by keys, as a plane grillage.
//!
//! Members and cross-beams, together the *ribs*, follow their moment-curvature curves and a G J that
//! depends on their moments. The slab and the keys stay elastic.
//!
//! Units are m and N, and signs are the beam's. y runs across from the centre line. x runs along from
//! the first support line, at its own y; the *abscissa* x + y tan α is square to the members.
//! `docs/deck.md` gives the equations.

mod connection;
mod convoy;
mod elastic;
mod equations;
mod error;
mod gauge;
mod grillage;
mod lanes;
mod law;
mod limit;
mod lines;
mod load;
mod mesh;
mod newton;
mod packing;
mod plan;
mod rib;
mod roadway;
mod state;
mod surface;

pub(crate) use connection::{Connection, Joints};
pub(crate) use convoy::{Convoy, Slack};
pub(crate) use elastic::ElasticDeck;
pub use error::DeckError;
pub(crate) use grillage::Grillage;
pub(crate) use lanes::{Fleet, LaneFactors, LanePlace, LanePlacing, LaneRules};
pub(crate) use law::{BendingLaw, DeckLaws, PointLaw, TwistLaw, TwistLawRow};
pub(crate) use limit::{SHORT_OF, Threshold, Tried};
pub(crate) use load::{AppliedLoads, DeckLoad};
pub(crate) use mesh::RibMesh;
pub(crate) use newton::DeckSolver;
pub(crate) use plan::{DeckPlan, Rib};
pub(crate) use rib::{CellTwist, RibView};
pub(crate) use roadway::Roadway;
pub(crate) use state::{DeckEffect, DeckState, WeightedEffect};
pub(crate) use surface::Surface;

#[cfg(test)]
mod tests;
