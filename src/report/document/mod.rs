//! A report as a list of elements, and the media that it is written in.

mod element;
mod html;
mod listing;
mod markup;

pub(crate) use element::{Document, Element, WorkedLine};
pub(crate) use listing::{Entry, Listing, Tone, entries};
