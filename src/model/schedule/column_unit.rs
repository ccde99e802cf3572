//! The unit of a column, from all the cells of the header over it.

use super::stack::{HeaderCell, HeadingReach, HeadingStack};
use super::vocabulary::KnownParameter;

pub(super) struct ColumnUnit<'a> {
    /// `None` for the parameter's usual one.
    pub unit: Option<String>,
    /// A cell that may give it another.
    pub rival: Option<&'a HeaderCell<'a>>,
}

struct ShownUnit<'a> {
    cell: &'a HeaderCell<'a>,
    unit: String,
}

impl<'a> ColumnUnit<'a> {
    /// A column's own unit wins over that of its group. `left` is the parameter of the column to
    /// its left.
    pub(super) fn find(
        stack: &'a HeadingStack<'a>,
        column: usize,
        parameter: &KnownParameter,
        left: Option<&KnownParameter>,
    ) -> Self {
        let mut found = Self { unit: None, rival: None };
        if !parameter.has_numbers && parameter.measure.is_none() {
            return found;
        }
        let with_reach = |reach: HeadingReach| {
            let cells = stack.0.iter().rev().filter(move |cell| cell.reach == reach);
            cells.filter_map(|cell| Some(ShownUnit { cell, unit: cell.caption.unit.clone()? }))
        };
        for ShownUnit { cell, unit } in with_reach(HeadingReach::Single) {
            if found.unit.is_none() {
                found.unit = Some(unit);
            } else if parameter.size_of(&unit).is_none()
                || parameter.is_changed_by(&unit, found.unit.as_deref())
            {
                found.rival = Some(cell);
            }
        }
        if found.unit.is_some() {
            return found;
        }
        // A group's unit is not meant for the counts and ratios in it.
        let is_meant = |unit: &str| {
            parameter.is_factor
                || !parameter.usual_unit().is_empty()
                || parameter.size_of(unit).is_some()
        };
        if let Some(shown) = with_reach(HeadingReach::Group).find(|shown| is_meant(&shown.unit)) {
            return Self { unit: Some(shown.unit), rival: None };
        }
        let spilt =
            with_reach(HeadingReach::Spilt).find(|shown| parameter.size_of(&shown.unit).is_some());
        let Some(ShownUnit { cell, unit }) = spilt else { return found };
        let is_like_left = left.is_some_and(|left| left.usual_unit() == parameter.usual_unit());
        let is_group = !cell.caption.name.is_empty();
        if is_group && is_like_left && (!parameter.is_length() || column == cell.origin + 1) {
            found.unit = Some(unit);
        } else if parameter.is_rivalled_by(&unit, None) && (is_group || !parameter.is_length()) {
            found.rival = Some(cell);
        }
        found
    }
}
