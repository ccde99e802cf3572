//! Tables as people save them, to rows of text as people see them.

mod book;
mod caption;
mod cells;
mod decimals;
mod delimited;
pub(crate) mod folding;
mod heading;
mod limits;
mod lists;
pub(crate) mod marks;
mod records;
mod row;
mod single;
mod splitter;
pub(crate) mod unit_text;
mod workbook;
mod worksheet;

pub(crate) use book::{Book, check_size};
pub(crate) use caption::Caption;
pub(crate) use cells::{CellReader, RECALCULATE, holds_numbers, is_flat_list};
pub(crate) use decimals::DecimalEvidence;
pub(crate) use heading::{Heading, bare_unit};
pub(crate) use lists::has_gap;
pub(crate) use row::{CellContent, LikeliestHeader, Row, TITLE_ROWS};
pub(crate) use single::Sheet;
pub(crate) use worksheet::{SheetAddress, SheetFrame, Worksheet};
