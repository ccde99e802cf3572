//! Messages and progress on the terminal.

use std::io::Write;
use std::sync::Arc;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressState, ProgressStyle};

use crate::analysis::progress::{Pass, PassUnderWay, Progress};

/// Prints a line. A closed pipe, as after `| head`, is no reason to stop.
pub(super) fn say(text: &str) {
    let _ = writeln!(std::io::stdout(), "{text}");
}

/// Prints a line to the standard error.
pub(super) fn complain(text: &str) {
    let _ = writeln!(std::io::stderr(), "{text}");
}

/// The message for an error.
pub(super) fn failure(error: impl std::fmt::Display) -> String {
    format!("error: {error}")
}

/// A bar for `count` members, which draws only on a terminal.
pub(super) fn progress(count: usize) -> ProgressBar {
    ProgressBar::new(count as u64).with_style(style("{wide_bar} {pos}/{len}, {eta} left"))
}

/// What one analysis is doing and for how long, which draws only on a terminal.
pub(super) fn spinner(progress: Arc<Progress>) -> ProgressBar {
    let doing = move |_: &ProgressState, line: &mut dyn std::fmt::Write| {
        let _ = line.write_str(&progress.under_way().map_or("working".into(), describe));
    };
    let style = style("{spinner} {doing}, {elapsed}").with_key("doing", doing);
    let spinner = ProgressBar::new_spinner().with_style(style);
    spinner.enable_steady_tick(Duration::from_millis(200));
    spinner
}

fn describe(PassUnderWay { pass, combination, done, count }: PassUnderWay) -> String {
    let doing = match pass {
        Pass::FirstLoading => "finding the cracks of",
        Pass::Limits => "finding the limit loads of",
        Pass::Solving => "solving",
        Pass::Twisting => "twisting",
        Pass::Shear => "checking shear under",
        Pass::Torsion => "checking torsion under",
        Pass::Rating => "rating",
    };
    format!("{combination}: {doing} arrangement {} of {count}", done + 1)
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar())
}
