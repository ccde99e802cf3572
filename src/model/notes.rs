//! What the reader of the results must be told beside the numbers.

/// Sentences for the report, each once, in the order in which they arose.
#[derive(Debug, Clone, Default)]
pub(crate) struct Notes {
    pub warnings: Vec<String>,
    /// Defaults and assumptions that affect a number.
    pub assumptions: Vec<String>,
    /// Whether assumptions are left unwritten, as for the rows of a batch, which share them.
    pub brief: bool,
}

impl Notes {
    pub(crate) fn warn(&mut self, warning: String) {
        add_once(&mut self.warnings, warning);
    }

    pub(crate) fn assume(&mut self, assumption: impl FnOnce() -> String) {
        if !self.brief {
            add_once(&mut self.assumptions, assumption());
        }
    }
}

fn add_once(list: &mut Vec<String>, sentence: String) {
    if !list.contains(&sentence) {
        list.push(sentence);
    }
}

/// A number for a sentence: five significant digits at most, and no trailing zeros.
pub(crate) fn trim(value: f64) -> f64 {
    format!("{value:.4e}")
        .parse::<f64>()
        .map_or(value, |short| if value.abs() < 1e5 { short + 0.0 } else { value.round() })
}
