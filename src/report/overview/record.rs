//! What an overview keeps of each member.

use serde_json::json;

use crate::checks::{Topic, Unchecked};
use crate::notes::Reason;
use crate::report::table::{Cell, row};
use crate::report::words::labels::check_name;
use crate::report::words::{reasons, schedule};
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
}

/// What the analysis of one member comes to.
#[derive(Debug, Clone)]
pub(super) struct MemberFindings {
    pub status: Status,
    /// `None` if nothing was checked.
    pub verdict: Option<Verdict>,
    pub utilisation: Option<f64>,
    /// The name of the check with that utilisation; empty if nothing was checked.
    pub governing: String,
    pub warning_count: usize,
    /// What was not checked anywhere in it, or was skipped along some stretch.
    pub not_checked: Vec<Topic>,
    /// Why a pass is withheld; empty unless the verdict is incomplete.
    pub incomplete: String,
    /// Why it may not be the member that its schedule shows.
    pub doubts: Vec<String>,
}

impl MemberRecord {
    /// The first columns of `results.csv`.
    pub(crate) const COLUMNS: [&str; 6] =
        ["id", "status", "message", "verdict", "utilisation", "governing"];

    pub(crate) fn analysed(id: &str, analysis: &Analysis) -> Self {
        let governing = analysis.checks.governing();
        let findings = MemberFindings {
            status: Status::of(!analysis.is_beyond_limit()),
            verdict: analysis.checks.verdict(),
            utilisation: governing.map(|check| check.utilisation()),
            governing: governing.map(check_name).unwrap_or_default().english,
            not_checked: analysis
                .checks
                .not_checked()
                .into_iter()
                .map(Unchecked::into_topic)
                .collect(),
            incomplete: match analysis.checks.verdict() {
                Some(Verdict::Incomplete) => analysis
                    .checks
                    .incomplete()
                    .filter(|omission| omission.reason != Reason::RowInDoubt)
                    .map(|omission| reasons::omission(omission).english)
                    .collect::<Vec<_>>()
                    .join("; "),
                _ => String::new(),
            },
            doubts: doubts(analysis).map(|doubt| schedule::doubt(doubt).english).collect(),
            warning_count: analysis.notes.warnings.len(),
        };
        Self { id: id.into(), outcome: Ok(findings), folder: None }
    }

    /// A member that could not be read or analysed.
    pub(crate) fn error(id: &str, message: &str) -> Self {
        Self { id: id.into(), outcome: Err(message.into()), folder: None }
    }

    /// Links the member to the folder of its results.
    #[must_use]
    pub(crate) fn with_folder(self, name: &str) -> Self {
        Self { folder: Some(name.into()), ..self }
    }

    pub(super) fn findings(&self) -> Option<&MemberFindings> {
        self.outcome.as_ref().ok()
    }

    pub(super) fn utilisation(&self) -> Option<f64> {
        self.findings()?.utilisation
    }

    /// The cells under [`Self::COLUMNS`]. Status and verdict are spelt as in `summary.json`.
    pub(crate) fn cells(&self) -> Vec<Cell> {
        let id = self.id.as_str();
        match &self.outcome {
            Ok(findings) => row![
                id,
                json!(findings.status),
                findings.message(),
                json!(findings.verdict),
                findings.utilisation,
                findings.governing.as_str()
            ],
            Err(message) => {
                row![id, "error", message.as_str(), Cell::Empty, Cell::Empty, Cell::Empty]
            }
        }
    }
}

impl MemberFindings {
    fn message(&self) -> String {
        let mut parts = match self.status {
            Status::Ok if self.incomplete.is_empty() => Vec::new(),
            Status::Ok => vec![format!("could not check {}", self.incomplete)],
            Status::BeyondLimit => vec![format!("beyond its limit in {}", self.governing)],
        };
        parts.extend(self.doubts.iter().cloned());
        parts.join(". ")
    }

    /// The status and the verdict together, for a person to read.
    pub(super) fn verdict_in_words(&self) -> &'static str {
        match (self.status, self.verdict) {
            (Status::BeyondLimit, _) => "beyond its limit",
            (Status::Ok, Some(Verdict::Pass)) => "pass",
            (Status::Ok, Some(Verdict::Fail)) => "fail",
            (Status::Ok, Some(Verdict::Incomplete)) => "incomplete",
            (Status::Ok, None) => "not checked",
        }
    }
}
