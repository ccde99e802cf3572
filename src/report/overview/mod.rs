//! The verdicts of many members, with the worst first.

mod figure;
mod record;

use std::collections::{BTreeMap, BTreeSet};

use record::MemberFindings;
pub(crate) use record::MemberRecord;

use super::folder::{Folder, WriteError};
use super::html::Page;
use super::names::{RESULTS_FILE, UTILISATION_FILE};
use super::options::Options;
use super::table::{CellTable, row};
use super::terminal;
use super::words::reasons;
use crate::checks::Topic;
use crate::results::Verdict;

/// The page lists this many members at most, so that it opens and prints at any size of batch.
const MOST_ON_PAGE: usize = 300;
const MOST_ON_TERMINAL: usize = 10;

/// The verdicts of a batch, or of many model files.
#[derive(Debug, Clone, Default)]
pub struct Overview {
    members: Vec<MemberRecord>,
}

impl Overview {
    pub(crate) fn new(members: Vec<MemberRecord>) -> Self {
        Self { members }
    }

    /// How many members could not be read or analysed.
    pub fn errors(&self) -> usize {
        self.members.iter().filter(|member| member.outcome.is_err()).count()
    }

    /// How many fail a check.
    pub fn failures(&self) -> usize {
        self.count_with(Some(Verdict::Fail))
    }

    /// How many fail no check, but lack one that their model asks for.
    pub fn incomplete(&self) -> usize {
        self.count_with(Some(Verdict::Incomplete))
    }

    /// The tally and the worst members, for a terminal.
    pub fn text(&self) -> String {
        let mut worst = self.worst_first();
        worst.truncate(MOST_ON_TERMINAL);
        let mut text = self.tally() + "\n";
        if !worst.is_empty() {
            text += &terminal::columns(&table(&worst).into(), Default::default());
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
    pub(crate) fn doubts(&self, most: usize) -> Vec<String> {
        let mut doubts: Vec<String> = Vec::new();
        for doubt in self.findings().flat_map(|findings| &findings.doubts) {
            if doubts.len() < most && !doubts.contains(doubt) {
                doubts.push(doubt.clone());
            }
        }
        doubts.iter().map(|doubt| terminal::harmless(doubt)).collect()
    }

    fn findings(&self) -> impl Iterator<Item = &MemberFindings> {
        self.members.iter().filter_map(MemberRecord::findings)
    }

    /// How many of the members that were analysed have a verdict, or have none.
    fn count_with(&self, verdict: Option<Verdict>) -> usize {
        self.findings().filter(|findings| findings.verdict == verdict).count()
    }

    /// Everything that some member lacks, with how many lack it.
    fn not_checked(&self) -> Vec<String> {
        let mut counts: BTreeMap<&Topic, usize> = BTreeMap::new();
        for findings in self.findings() {
            for topic in BTreeSet::from_iter(&findings.not_checked) {
                *counts.entry(topic).or_default() += 1;
            }
        }
        let analysed = self.findings().count();
        let entry = |(topic, count): (&Topic, usize)| match count == analysed {
            true => format!("{}: in every member", reasons::topic(topic)),
            false => format!("{}: in {count} of {analysed} members", reasons::topic(topic)),
        };
        counts.into_iter().map(entry).collect()
    }

    fn tally(&self) -> String {
        let mut groups = Vec::new();
        let mut mention = |count: usize, what: &str| {
            if count > 0 {
                groups.push(format!("{count} {what}"));
            }
        };
        mention(self.count_with(Some(Verdict::Pass)), "pass what was checked");
        mention(self.failures(), "FAIL");
        mention(self.incomplete(), "are INCOMPLETE");
        mention(self.errors(), "could NOT be analysed");
        mention(self.count_with(None), "have nothing to check");
        let warned = self.findings().filter(|findings| findings.warning_count > 0);
        mention(warned.count(), "have warnings");
        let groups = if groups.is_empty() { "none".into() } else { groups.join(", ") };
        format!("{} members: {groups}.", self.members.len())
    }

    /// The members that were analysed, by falling utilisation. Those with no checks come last.
    fn worst_first(&self) -> Vec<&MemberRecord> {
        let rank = |member: &MemberRecord| member.utilisation().unwrap_or(-1.0);
        let mut analysed: Vec<&MemberRecord> =
            self.members.iter().filter(|member| member.outcome.is_ok()).collect();
        analysed.sort_by(|a, b| rank(b).total_cmp(&rank(a)));
        analysed
    }

    /// Writes the table, the page and the plot of many model files into `folder`.
    #[cfg(feature = "cli")]
    pub(crate) fn write(
        &self,
        folder: &std::path::Path,
        options: &Options,
    ) -> Result<(), WriteError> {
        let mut folder = Folder::open(folder)?;
        let page = self.page("Overview of the models", &[], &mut folder, options)?;
        folder.put(super::names::REPORT_FILE, page.finish().as_bytes())?;
        let rows = self.members.iter().map(MemberRecord::cells);
        let results = CellTable::new(&MemberRecord::COLUMNS, rows);
        folder.put(RESULTS_FILE, &results.to_csv(options.semicolons))?;
        folder.commit()
    }

    /// The start of the page; its plot goes into the folder too.
    pub(super) fn page(
        &self,
        title: &str,
        warnings: &[String],
        folder: &mut Folder,
        options: &Options,
    ) -> Result<Page, WriteError> {
        let mut page = Page::new(title);
        page.verdict(self.errors() + self.failures() + self.incomplete() == 0, &self.tally());
        page.list("Warnings", warnings);
        let mut errors: Vec<String> = self.error_messages().take(MOST_ON_PAGE).collect();
        errors.extend(unlisted(self.errors()));
        page.list("Not analysed", &errors);
        page.list("In doubt, so given no pass", &self.doubts(MOST_ON_PAGE));
        page.list("Not checked", &self.not_checked());

        let worst_first = self.worst_first();
        if options.plots
            && let Some(figure) = figure::utilisations(&worst_first)
        {
            let png = figure
                .draw(Default::default())
                .and_then(|canvas| canvas.to_png())
                .map_err(|error| folder.error(UTILISATION_FILE, error))?;
            folder.put(UTILISATION_FILE, &png)?;
            page.image(&figure.title.english, &png);
        }
        let listed = &worst_first[..worst_first.len().min(MOST_ON_PAGE)];
        let folders: Vec<_> = listed.iter().map(|member| member.folder.as_deref()).collect();
        page.text("h2", "Members, worst first");
        page.table(&table(listed), &folders);
        if let Some(sentence) = unlisted(worst_first.len()) {
            page.text("p", &sentence);
        }
        Ok(page)
    }
}

/// Says where the rest of a list of `count` members is, if the page has no room for them all.
fn unlisted(count: usize) -> Option<String> {
    (count > MOST_ON_PAGE).then(|| format!("{} more are in {RESULTS_FILE}.", count - MOST_ON_PAGE))
}

/// A row for each of some members that were analysed.
fn table(members: &[&MemberRecord]) -> CellTable {
    let rows = members.iter().filter_map(|member| {
        let findings = member.findings()?;
        let warnings = match findings.warning_count {
            0 => String::new(),
            count => count.to_string(),
        };
        Some(row![
            member.id.as_str(),
            findings.utilisation,
            findings.verdict_in_words(),
            findings.governing.as_str(),
            warnings
        ])
    });
    CellTable::new(&["member", "utilisation", "verdict", "governing check", "warnings"], rows)
}
