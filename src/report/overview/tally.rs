//! The members of an overview, counted and ranked.

use std::collections::{BTreeMap, BTreeSet};

use super::record::{MemberFindings, MemberRecord};
use crate::basics::Language;
use crate::checks::{Caveat, Topic};
use crate::report::wording::{Wording, say};
use crate::report::words::{labels, reasons};
use crate::results::Verdict;

/// The page lists this many members at most, so that it opens and prints at any size of batch.
pub(super) const MOST_ON_PAGE: usize = 300;

/// The verdicts of a batch, or of many model files.
#[derive(Debug, Clone, Default)]
pub struct Overview {
    pub(super) members: Vec<MemberRecord>,
    /// The indices of the members that still have their particulars.
    candidates: Vec<usize>,
    pub(crate) language: Language,
    /// Why a file that is usually written is not.
    pub(in crate::report) notice: Option<Wording>,
}

/// The order of members by falling utilisation. Those with no checks come last.
fn by_utilisation(a: &MemberRecord, b: &MemberRecord) -> std::cmp::Ordering {
    let rank = |member: &MemberRecord| member.utilisation().unwrap_or(-1.0);
    rank(b).total_cmp(&rank(a))
}

impl Overview {
    pub(in crate::report) fn empty(language: Language) -> Self {
        Self { language, ..Self::default() }
    }

    /// The overview of many model files. With no `language` chosen, it has the one that all share.
    #[cfg(feature = "cli")]
    pub(crate) fn of_models(members: Vec<MemberRecord>, language: Option<Language>) -> Self {
        let mut asked = members.iter().filter_map(|member| Some(member.findings()?.language));
        let shared = asked.next().filter(|&first| asked.all(|other| other == first));
        Self { members, ..Self::empty(language.or(shared).unwrap_or_default()) }
    }

    /// Adds a member of a batch. Only those that may yet be listed keep their particulars.
    pub(in crate::report) fn add(&mut self, mut member: MemberRecord) {
        if let Some(last) = self.members.last() {
            member.share_with(last);
        }
        if member.particulars.is_some() {
            self.candidates.push(self.members.len());
        }
        self.members.push(member);
        if self.candidates.len() == 2 * MOST_ON_PAGE {
            self.candidates.sort_by(|&a, &b| by_utilisation(&self.members[a], &self.members[b]));
            for index in self.candidates.drain(MOST_ON_PAGE..) {
                self.members[index].particulars = None;
            }
        }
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

    pub(super) fn warned(&self) -> usize {
        self.findings().filter(|findings| findings.warning_count > 0).count()
    }

    /// How many of the members that were analysed have a verdict, or have none.
    pub(super) fn count_with(&self, verdict: Option<Verdict>) -> usize {
        self.findings().filter(|findings| findings.verdict == verdict).count()
    }

    pub(super) fn findings(&self) -> impl Iterator<Item = &MemberFindings> {
        self.members.iter().filter_map(MemberRecord::findings)
    }

    /// Each reason to think that some members are not what their schedule shows, once.
    pub(super) fn distinct_doubts(&self, most: usize) -> Vec<Wording> {
        let mut doubts = Vec::new();
        for doubt in self.findings().flat_map(|findings| &findings.doubts) {
            if doubts.len() < most && !doubts.contains(doubt) {
                doubts.push(doubt.clone());
            }
        }
        doubts
    }

    /// Why no bars will do, after the name of each member that has no design.
    pub(super) fn without_design(&self) -> impl Iterator<Item = Wording> {
        self.members.iter().filter_map(|member| {
            let why = member.findings()?.no_design.as_ref()?;
            Some(say!(alike "{id}: {why}.", id = member.id, why))
        })
    }

    /// The mass of all the bar schedules, if there are any.
    pub(super) fn steel(&self) -> Option<Wording> {
        let mass: f64 = self.findings().map(|findings| findings.steel_mass).sum();
        (mass > 0.0).then(|| {
            say!(
                "Steel in the bar schedule: {mass:.0} kg.",
                "Сталь по спецификации: {mass:.0} кг.",
                mass
            )
        })
    }

    /// Everything that some member lacks, with how many lack it.
    pub(super) fn not_checked(&self) -> Vec<Wording> {
        let mut counts: BTreeMap<&Topic, usize> = BTreeMap::new();
        for findings in self.findings() {
            for topic in BTreeSet::from_iter(findings.not_checked.iter()) {
                *counts.entry(topic).or_default() += 1;
            }
        }
        let analysed = self.findings().count();
        let mut everywhere = Vec::new();
        let mut lines = Vec::new();
        for (topic, count) in counts {
            let topic = reasons::topic(topic);
            if count == analysed {
                everywhere.push(topic);
            } else {
                lines.push(say!(
                    "In {count} of {analysed} members: {topic}.",
                    "В {count} из {analysed} элементов: {topic}.",
                    count,
                    analysed,
                    topic
                ));
            }
        }
        if !everywhere.is_empty() {
            let topics = Wording::join(everywhere, "; ");
            lines.push(say!("In every member: {topics}.", "Во всех элементах: {topics}.", topics));
        }
        lines
    }

    /// How many members pass with each caveat, the gravest first.
    fn caveat_counts(&self) -> BTreeMap<Caveat, usize> {
        let mut counts = BTreeMap::new();
        for caveat in self.findings().filter_map(|findings| findings.caveat) {
            *counts.entry(caveat).or_default() += 1;
        }
        counts
    }

    /// How many members have each verdict, as a sentence.
    pub(super) fn tally(&self) -> Wording {
        let mut groups = Vec::new();
        let mut mention = |count: usize, of_one: Wording, of_many: Wording| {
            if count > 0 {
                let what = if count == 1 { of_one } else { of_many };
                groups.push(say!("{count} {what}", "{what} — {count}", count, what));
            }
        };
        let passes = self.count_with(Some(Verdict::Pass));
        mention(
            passes,
            say!("passes what was checked", "проходит выполненные проверки"),
            say!("pass what was checked", "проходят выполненные проверки"),
        );
        for (caveat, count) in self.caveat_counts() {
            let caveat = labels::caveat(caveat);
            mention(
                count,
                say!("of these passes", "из них проходит") + caveat.clone(),
                say!("of these pass", "из них проходят") + caveat,
            );
        }
        mention(self.failures(), say!("FAILS", "НЕ ПРОХОДИТ"), say!("FAIL", "НЕ ПРОХОДЯТ"));
        mention(
            self.incomplete(),
            say!("is INCOMPLETE", "проверен НЕ ПОЛНОСТЬЮ"),
            say!("are INCOMPLETE", "проверены НЕ ПОЛНОСТЬЮ"),
        );
        mention(
            self.errors(),
            say!("could NOT be analysed", "НЕ РАССЧИТАН"),
            say!("could NOT be analysed", "НЕ РАССЧИТАНЫ"),
        );
        mention(
            self.count_with(None),
            say!("has nothing to check", "без проверок"),
            say!("have nothing to check", "без проверок"),
        );
        mention(
            self.warned(),
            say!("has warnings", "с предупреждениями"),
            say!("have warnings", "с предупреждениями"),
        );
        if groups.is_empty() {
            return say!("No members.", "Элементов нет.");
        }
        let groups = Wording::join(groups, ", ");
        match self.members.len() {
            1 => say!("1 member: {groups}.", "Всего элементов — 1: {groups}.", groups),
            count => say!(
                "{count} members: {groups}.",
                "Всего элементов — {count}: {groups}.",
                count,
                groups
            ),
        }
    }

    /// The members that were analysed, by falling utilisation.
    pub(super) fn worst_first(&self) -> Vec<&MemberRecord> {
        let mut analysed: Vec<&MemberRecord> =
            self.members.iter().filter(|member| member.outcome.is_ok()).collect();
        analysed.sort_by(|a, b| by_utilisation(a, b));
        analysed
    }
}
