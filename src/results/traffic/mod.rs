//! The elastic envelope of a traffic, and influence lines.

mod influence;
mod summary;
mod tables;
mod worst;

pub use influence::{InfluenceEffect, InfluenceRow};
pub use summary::TrafficSummary;
pub use tables::{TrafficEnvelopeRow, TrafficReactionRow, TrafficTables};
