//! A document as PDF: A4 pages with vector figures and text that can be copied. Sizes are in points,
//! from the top left corner of the page.

mod book;
mod booklet;
mod file;
mod layout;
mod lines;
mod painter;
mod subset;
mod table;

pub(crate) use book::CalculationBook;
pub(crate) use booklet::Booklet;
