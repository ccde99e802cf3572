//! The verdicts of many members, with the worst first.

mod figure;
mod listing;
mod page;
mod record;
mod sizes;
mod tally;
mod text;

pub(super) use listing::OverviewColumn;
pub(crate) use record::MemberRecord;
pub use tally::Overview;
