//! The verdict in words.

use crate::checks::{Caveat, Verdict};
use crate::report::document::Tone;
use crate::report::numbers::shown_ratio;
use crate::report::wording::{Wording, say};
use crate::report::words::{labels, reasons};
use crate::results::Analysis;

/// `None` if there was nothing to check.
pub(crate) fn sentence(analysis: &Analysis) -> Option<Wording> {
    let mut sentence = match analysis.checks.verdict()? {
        Verdict::Pass => {
            say!("passes what was checked", "требования выполненных проверок соблюдены")
        }
        Verdict::Fail => say!("FAILS", "НЕ ПРОХОДИТ"),
        Verdict::Incomplete => {
            say!("INCOMPLETE, which is no pass", "ПРОВЕРКА НЕПОЛНАЯ, пригодность не подтверждена")
        }
    };
    sentence.extend(analysis.caveat().map(labels::caveat));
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
        Some(Verdict::Pass) if !analysis.caveat().is_some_and(Caveat::is_grave) => Tone::Pass,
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
