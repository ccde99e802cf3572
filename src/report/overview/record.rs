//! What an overview keeps of each member.

use std::sync::Arc;

use serde_json::json;

use super::sizes::MemberSizes;
use crate::basics::Language;
use crate::checks::{Caveat, Topic, Unchecked};
use crate::notes::Reason;
use crate::report::document::Tone;
use crate::report::table::{Cell, row};
use crate::report::wording::{Wording, say};
use crate::report::words::{self, floor, labels, reasons, schedule};
use crate::results::batch::doubts;
use crate::results::{Analysis, Status, Verdict};

/// What became of one member.
#[derive(Debug, Clone)]
pub(crate) struct MemberRecord {
    pub(super) id: String,
    /// The error is why the member could not be read or analysed.
    pub(super) outcome: Result<MemberFindings, String>,
    /// The folder of its results, beside the overview.
    pub(super) folder: Option<String>,
    /// `None` if it was not analysed, or is known to be too little used to be listed.
    pub(super) particulars: Option<Box<Particulars>>,
}

/// What the analysis of one member comes to.
#[derive(Debug, Clone)]
pub(super) struct MemberFindings {
    /// The one that its model asks for.
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    pub language: Language,
    pub status: Status,
    /// `None` if nothing was checked.
    pub verdict: Option<Verdict>,
    /// Only one that a reader must not miss.
    pub caveat: Option<Caveat>,
    pub utilisation: Option<f64>,
    pub warning_count: usize,
    /// What was not checked anywhere in it, or was skipped along some stretch.
    pub not_checked: Arc<[Topic]>,
    /// Why it may not be the member that its schedule shows.
    pub doubts: Vec<Wording>,
    /// Why no bars will do, if none will.
    pub no_design: Option<Wording>,
    /// Of its bar schedule, in kg.
    pub steel_mass: f64,
}

/// What only a member's own row shows.
#[derive(Debug, Clone)]
pub(super) struct Particulars {
    pub sizes: MemberSizes,
    /// The name of the check with the highest utilisation; empty if nothing was checked.
    pub governing: Wording,
    /// Why a pass is withheld; empty unless the verdict is incomplete.
    pub incomplete: Wording,
    pub warnings: Vec<Wording>,
}

impl MemberRecord {
    /// The first columns of `results.csv`.
    pub(crate) const COLUMNS: [&str; 6] =
        ["id", "status", "message", "verdict", "utilisation", "governing"];

    pub(crate) fn analysed(id: &str, analysis: &Analysis) -> Self {
        let checks = &analysis.checks;
        let governing = checks.governing();
        let verdict = checks.verdict();
        let findings = MemberFindings {
            language: analysis.model.language,
            status: Status::of(!analysis.is_beyond_limit()),
            verdict,
            caveat: analysis.caveat().filter(|caveat| caveat.is_grave()),
            utilisation: governing.map(|check| check.utilisation()),
            not_checked: checks.not_checked().into_iter().map(Unchecked::into_topic).collect(),
            doubts: doubts(analysis).map(schedule::doubt).collect(),
            no_design: analysis.design.as_ref().and_then(floor::no_design),
            steel_mass: analysis.scheduled_bars().iter().map(|bars| bars.mass_kg).sum(),
            warning_count: analysis.notes.warnings.len(),
        };
        let omissions = checks.incomplete().filter(|omission| {
            verdict == Some(Verdict::Incomplete) && omission.reason != Reason::RowInDoubt
        });
        let particulars = Particulars {
            sizes: MemberSizes::new(&analysis.model),
            governing: governing.map(labels::check_name).unwrap_or_default(),
            incomplete: Wording::join(omissions.map(reasons::omission), "; "),
            warnings: analysis.notes.warnings.iter().map(words::warning).collect(),
        };
        let particulars = Some(Box::new(particulars));
        Self { id: id.into(), outcome: Ok(findings), folder: None, particulars }
    }

    /// A member that could not be read or analysed.
    pub(crate) fn error(id: &str, message: &str) -> Self {
        Self { id: id.into(), outcome: Err(message.into()), folder: None, particulars: None }
    }

    /// Links the member to the folder of its results.
    #[must_use]
    pub(crate) fn with_folder(self, name: &str) -> Self {
        Self { folder: Some(name.into()), ..self }
    }

    /// Takes the list of what was not checked from another member, if it is the same: it would be
    /// most of the memory of a long batch.
    pub(super) fn share_with(&mut self, other: &Self) {
        if let (Ok(findings), Some(other)) = (&mut self.outcome, other.findings())
            && findings.not_checked == other.not_checked
        {
            findings.not_checked = other.not_checked.clone();
        }
    }

    pub(super) fn findings(&self) -> Option<&MemberFindings> {
        self.outcome.as_ref().ok()
    }

    pub(in crate::report) fn utilisation(&self) -> Option<f64> {
        self.findings()?.utilisation
    }

    pub(in crate::report) fn governing(&self) -> Wording {
        self.particulars.as_ref().map(|known| known.governing.clone()).unwrap_or_default()
    }

    pub(in crate::report) fn warnings(&self) -> &[Wording] {
        self.particulars.as_ref().map_or(&[], |known| &known.warnings)
    }

    /// The cells under [`Self::COLUMNS`]. Status and verdict are spelt as in `summary.json`.
    pub(crate) fn cells(&self) -> Vec<Cell> {
        let id = self.id.as_str();
        let message = self.message().english;
        match self.findings() {
            Some(findings) => row![
                id,
                json!(findings.status),
                message,
                json!(findings.verdict),
                findings.utilisation,
                self.governing().english
            ],
            None => row![id, "error", message, Cell::Empty, Cell::Empty, Cell::Empty],
        }
    }

    /// Why the member has no results or gets no pass, unless it simply fails a check.
    pub(in crate::report) fn message(&self) -> Wording {
        let findings = match &self.outcome {
            Ok(findings) => findings,
            Err(message) => return Wording::verbatim(message),
        };
        let cause = self.particulars.as_ref().and_then(|known| match findings.status {
            Status::Ok if known.incomplete.is_empty() => None,
            Status::Ok => Some(say!(
                "could not check {what}",
                "не удалось проверить: {what}",
                what = known.incomplete
            )),
            Status::BeyondLimit => Some(say!(
                "beyond its limit in {check}",
                "несущая способность исчерпана: {check}",
                check = known.governing
            )),
        });
        Wording::join(
            findings.no_design.clone().or(cause).into_iter().chain(findings.doubts.iter().cloned()),
            ". ",
        )
    }

    /// The status and the verdict together. A failure is in capitals, to show without colour too.
    pub(in crate::report) fn verdict_in_words(&self) -> Wording {
        let Some(findings) = self.findings() else {
            return say!("NOT analysed", "НЕ РАССЧИТАН");
        };
        match (findings.status, findings.verdict) {
            _ if findings.no_design.is_some() => say!("FAIL: no design", "НЕ ПОДОБРАНО"),
            (Status::BeyondLimit, _) => say!("FAIL: beyond its limit", "НЕ ПРОХОДИТ: прочность"),
            (Status::Ok, Some(Verdict::Pass)) => {
                say!("pass", "проходит") + findings.caveat.map(labels::caveat).unwrap_or_default()
            }
            (Status::Ok, Some(Verdict::Fail)) => say!("FAIL", "НЕ ПРОХОДИТ"),
            (Status::Ok, Some(Verdict::Incomplete)) => say!("incomplete", "проверен не полностью"),
            (Status::Ok, None) => say!("not checked", "не проверялся"),
        }
    }

    pub(in crate::report) fn tone(&self) -> Tone {
        let Some(findings) = self.findings() else { return Tone::Fail };
        match (findings.status, findings.verdict) {
            (Status::BeyondLimit, _) | (Status::Ok, Some(Verdict::Fail)) => Tone::Fail,
            (Status::Ok, Some(Verdict::Pass)) if findings.caveat.is_none() => Tone::Pass,
            (Status::Ok, Some(Verdict::Pass | Verdict::Incomplete)) => Tone::Doubt,
            (Status::Ok, None) => Tone::Plain,
        }
    }
}
