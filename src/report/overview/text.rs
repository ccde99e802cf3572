//! An overview for a terminal.

use super::listing::{self, OverviewColumn};
use super::tally::Overview;
use crate::report::terminal;
use crate::report::wording::say;

const MOST_MEMBERS: usize = 10;
const MOST_WARNINGS: usize = 5;
const COLUMNS: [OverviewColumn; 5] = {
    use OverviewColumn::*;
    [Member, Utilisation, Verdict, Governing, WarningCount]
};

impl Overview {
    /// The tally, the worst members and the first of their warnings, for a terminal.
    pub fn text(&self) -> String {
        let mut worst = self.worst_first();
        worst.truncate(MOST_MEMBERS);
        let mut text = self.tally().in_language(self.language).to_owned() + "\n";
        if !worst.is_empty() {
            text += &terminal::columns(&listing::table(&worst, &COLUMNS), self.language);
        }
        for line in self.without_design().take(MOST_MEMBERS).chain(self.steel()) {
            text += &format!("{}\n", line.in_language(self.language));
        }
        let warnings = listing::warnings(&worst).into_iter().take(MOST_WARNINGS);
        for warning in warnings.chain(self.notice.clone()) {
            let line = say!("Warning: {warning}\n", "Предупреждение: {warning}\n", warning);
            text += line.in_language(self.language);
        }
        terminal::harmless(&text)
    }

    /// The messages of the members that could not be read or analysed, each with its name.
    pub fn error_messages(&self) -> impl Iterator<Item = String> {
        self.members.iter().filter_map(|member| {
            let message = member.outcome.as_ref().err()?;
            Some(terminal::harmless(&format!("{}: {message}", member.id)))
        })
    }

    /// Each reason to think that some members are not what their schedule shows, once.
    #[cfg(feature = "cli")]
    pub(crate) fn doubts(&self, most: usize) -> Vec<String> {
        let doubts = self.distinct_doubts(most);
        doubts.iter().map(|doubt| terminal::harmless(doubt.in_language(self.language))).collect()
    }
}
