//! Messages and progress on the terminal.

use std::io::Write;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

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

/// A sign of life during one analysis, which draws only on a terminal.
pub(super) fn spinner() -> ProgressBar {
    let spinner = ProgressBar::new_spinner().with_style(style("{spinner} analysing, {elapsed}"));
    spinner.enable_steady_tick(Duration::from_millis(200));
    spinner
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar())
}
