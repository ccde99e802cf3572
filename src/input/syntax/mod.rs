//! From the text of a model file, or a Rust value, to typed values that remember where they stood.

pub(crate) mod arithmetic;
mod block;
mod building;
mod fault;
mod field;
mod from_toml;
mod from_value;
mod key_path;
mod kind;
pub(crate) mod number;
mod place;
mod spelling;
mod symbols;
mod to_toml;
mod tree;
pub(crate) mod units;
mod validation;

pub(crate) use block::Block;
pub(crate) use fault::{Complaint, Fault};
pub(crate) use field::Field;
pub(crate) use key_path::KeyPath;
pub(crate) use kind::{Key, Kind, key, size_key};
pub(crate) use place::Place;
pub(crate) use spelling::{choose_from, nearest};
pub(crate) use tree::{Node, TableEntry, Value};
