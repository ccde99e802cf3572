//! A report as a list of elements, and the media that it is written in.

mod element;
mod html;
mod listing;
mod markup;
mod pdf;

pub(crate) use element::{Document, Element, WorkedLine};
pub(crate) use listing::{Entry, Link, Listing, Tone, entries};
pub(crate) use pdf::{Booklet, CalculationBook};
