//! Schedules as engineers lay them out. Expected values: the same members, typed plainly.

mod defaults;
mod drawn;
mod layouts;
mod ods;
mod random;
mod running;
mod size;
mod text;
mod units;
mod worksheets;
