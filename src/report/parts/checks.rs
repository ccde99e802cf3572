//! The verdict in words.

use crate::checks::Verdict;
use crate::notes::Warning;
use crate::report::document::Tone;
use crate::report::numbers::shown_ratio;
use crate::report::wording::{Wording, say};
use crate::report::words::{labels, reasons};
use crate::results::Analysis;

fn is_unfactored(analysis: &Analysis) -> bool {
    analysis.notes.warnings.contains(&Warning::UnfactoredStrength)
}

/// `None` if there was nothing to check.
pub(crate) fn sentence(analysis: &Analysis) -> Option<Wording> {
    let mut sentence = match analysis.checks.verdict()? {
        Verdict::Pass if is_unfactored(analysis) => say!(
            "passes what was checked, under UNFACTORED loads",
            "выполненные проверки проходят, но при нагрузках БЕЗ КОЭФФИЦИЕНТОВ надёжности"
        ),
        Verdict::Pass => say!("passes what was checked", "выполненные проверки проходят"),
        Verdict::Fail => say!("FAILS", "НЕ ПРОХОДИТ"),
        Verdict::Incomplete => {
            say!("INCOMPLETE, which is no pass", "ПРОВЕРКА НЕПОЛНАЯ, пригодность не подтверждена")
        }
    };
    if let Some(check) = analysis.checks.governing() {
        let name = labels::check_name(check);
        sentence += match check.utilisation() {
            utilisation if utilisation.is_finite() => say!(
                "; utilisation {ratio} in {name}",
                "; коэффициент использования {ratio}: {name}",
                ratio = shown_ratio(utilisation),
                name
            ),
            _ => say!("; no capacity in {name}", "; несущей способности нет: {name}", name),
        };
    }
    Some(sentence + Wording::verbatim("."))
}

pub(crate) fn tone(analysis: &Analysis) -> Tone {
    match analysis.checks.verdict() {
        None => Tone::Plain,
        Some(Verdict::Pass) if !is_unfactored(analysis) => Tone::Pass,
        Some(Verdict::Pass | Verdict::Incomplete) => Tone::Doubt,
        Some(Verdict::Fail) => Tone::Fail,
    }
}

/// What withholds a pass, each with its reason.
pub(crate) fn incomplete(analysis: &Analysis) -> Vec<Wording> {
    analysis
        .checks
        .incomplete()
        .map(|omission| say!(alike "{what}.", what = reasons::omission(omission)))
        .collect()
}
