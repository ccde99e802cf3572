//! Some members of an overview as a table, and their warnings.

use std::collections::BTreeMap;

use super::record::{MemberRecord, Particulars};
use crate::report::document::{Entry, Listing, Tone};
use crate::report::wording::{Wording, say};

/// The most members that are named before one warning.
const MOST_NAMES: usize = 12;

/// A column of a table with a row for each member.
#[derive(Debug, Clone, Copy)]
pub(in crate::report) enum OverviewColumn {
    Member,
    Spans,
    Sections,
    Bars,
    Utilisation,
    Verdict,
    Governing,
    WarningCount,
}

impl OverviewColumn {
    pub(in crate::report) fn heading(self) -> Wording {
        match self {
            Self::Member => say!("member", "марка"),
            Self::Spans => say!("spans, m", "пролёты, м"),
            Self::Sections => say!("section, mm", "сечение, мм"),
            Self::Bars => say!("bars", "армирование"),
            Self::Utilisation => say!("utilisation", "коэфф. исп."),
            Self::Verdict => say!("verdict", "вывод"),
            Self::Governing => say!("governing check", "определяющая проверка"),
            Self::WarningCount => say!("warnings", "предупр."),
        }
    }

    /// A member that fails, or is in doubt, has its whole row coloured; one that passes, its verdict.
    pub(in crate::report) fn entry(self, member: &MemberRecord) -> Entry {
        let particular = |part: fn(&Particulars) -> &Wording| {
            let text = member.particulars.as_deref().map(part);
            Entry::from(text.cloned().unwrap_or_default())
        };
        let entry = match self {
            Self::Member => Entry::from(Wording::verbatim(&member.id)),
            Self::Spans => particular(|known| &known.sizes.spans),
            Self::Sections => particular(|known| &known.sizes.sections),
            Self::Bars => particular(|known| &known.sizes.bars),
            Self::Utilisation => member.utilisation().map_or(Entry::from(None), Entry::ratio),
            Self::Verdict => Entry::from(member.verdict_in_words()),
            Self::Governing => particular(|known| &known.governing),
            Self::WarningCount => Entry::number(match member.warnings().len() {
                0 => Wording::default(),
                count => say!(alike "{count}", count),
            }),
        };
        match (member.tone(), self) {
            (tone, Self::Verdict) | (tone @ (Tone::Fail | Tone::Doubt), _) => entry.in_tone(tone),
            _ => entry,
        }
    }
}

/// A row for each member, without the columns that all leave empty.
pub(super) fn table(members: &[&MemberRecord], columns: &[OverviewColumn]) -> Listing {
    let mut columns = columns.to_vec();
    columns.retain(|column| members.iter().any(|member| !column.entry(member).text.is_empty()));
    let row = |member: &&MemberRecord| columns.iter().map(|column| column.entry(member)).collect();
    Listing::new(columns.iter().map(|column| column.heading()), members.iter().map(row))
}

/// Each warning once, after the names of the members that have it, in the order of those members.
pub(super) fn warnings(members: &[&MemberRecord]) -> Vec<Wording> {
    let mut in_order = Vec::new();
    let mut names: BTreeMap<&Wording, Vec<&str>> = BTreeMap::new();
    for member in members {
        for warning in member.warnings() {
            let warned = names.entry(warning).or_default();
            if warned.is_empty() {
                in_order.push(warning);
            }
            warned.push(&member.id);
        }
    }
    let line = |warning| say!(alike "{names}: {warning}", names = named(&names[warning]), warning);
    in_order.into_iter().map(|warning: &Wording| line(warning)).collect()
}

fn named(names: &[&str]) -> Wording {
    let mut text = Wording::verbatim(names[..names.len().min(MOST_NAMES)].join(", "));
    if names.len() > MOST_NAMES {
        text += say!(" and {more} more", " и ещё {more}", more = names.len() - MOST_NAMES);
    }
    text
}
