//! Which worksheets of a workbook are read.

use std::path::Path;

use crate::input::InputError;
use crate::input::sheet::limits::Allowance;
use crate::input::sheet::worksheet::Worksheet;
use crate::input::syntax::choose_from;

/// The worksheets read so far, and the names of all that were met.
pub(in crate::input::sheet) struct SheetSelection {
    pub sheets: Vec<Worksheet>,
    pub hidden_names: Vec<String>,
    visible_names: Vec<String>,
    chosen: Option<String>,
    pub(super) allowance: Allowance,
}

impl SheetSelection {
    pub(super) fn new(chosen: Option<&str>) -> Self {
        Self {
            sheets: Vec::new(),
            hidden_names: Vec::new(),
            visible_names: Vec::new(),
            chosen: chosen.map(String::from),
            allowance: Allowance::new(),
        }
    }

    /// Notes a worksheet, and says whether it is to be read.
    pub(super) fn admits(&mut self, name: &str, is_visible: bool) -> bool {
        let names = if is_visible { &mut self.visible_names } else { &mut self.hidden_names };
        names.push(name.into());
        is_visible && self.chosen.as_ref().is_none_or(|chosen| is_same(chosen, name))
    }

    /// Refuses the choice of a worksheet that is hidden or is not there.
    pub(super) fn check_choice(&self, path: &Path) -> Result<(), InputError> {
        let Some(chosen) = self.chosen.as_ref().filter(|_| self.sheets.is_empty()) else {
            return Ok(());
        };
        if self.hidden_names.iter().any(|name| is_same(chosen, name)) {
            let cause = format!("the worksheet \"{chosen}\" is hidden");
            return Err(InputError::new(path, None, cause, "unhide it, if it is the one you mean"));
        }
        let remedy = choose_from(chosen, self.visible_names.iter().map(String::as_str));
        Err(InputError::new(path, None, format!("there is no worksheet \"{chosen}\""), remedy))
    }
}

fn is_same(chosen: &str, name: &str) -> bool {
    chosen.trim().to_lowercase() == name.trim().to_lowercase()
}
