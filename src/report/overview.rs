//! The verdicts of many members, with the worst first.

use std::path::Path;

use super::folder::Folder;
use super::html::Page;
use super::plot::{Colour, Figure, Panel, Stroke};
use super::table::{Cell, Table, row, shown_ratio};
use super::words::labels::check_name;
use super::{Options, WriteError};
use crate::results::Analysis;

/// The table, the page and the plot.
pub(super) const FILES: [&str; 3] = ["results.csv", "report.html", "utilisation.png"];
pub(super) const COLUMNS: [&str; 6] =
    ["id", "status", "message", "verdict", "utilisation", "governing"];
/// The page lists this many members at most, so that it opens and prints at any size of batch.
const MOST_LISTED: usize = 300;

/// What became of one member.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Verdict {
    id: String,
    status: &'static str,
    message: String,
    verdict: Option<&'static str>,
    utilisation: Option<f64>,
    governing: String,
    warnings: usize,
    folder: Option<String>,
}

impl Verdict {
    /// For a member that was analysed.
    pub(crate) fn of(id: &str, analysis: &Analysis) -> Self {
        let (check, beyond) = (analysis.checks.governing(), analysis.is_beyond_limit());
        let governing = check.map(check_name).unwrap_or_default();
        Self {
            id: id.into(),
            status: if beyond { "beyond-limit" } else { "ok" },
            message: if beyond {
                format!("beyond its limit in {governing}")
            } else {
                String::new()
            },
            verdict: analysis
                .checks
                .verdict()
                .map(|_| if analysis.passes() { "pass" } else { "fail" }),
            utilisation: check.map(|check| check.utilisation()),
            governing,
            warnings: analysis.warnings().len(),
            folder: None,
        }
    }

    /// For a member that could not be read or analysed.
    pub(crate) fn error(id: &str, message: &str) -> Self {
        Self {
            id: id.into(),
            status: "error",
            message: message.into(),
            verdict: None,
            utilisation: None,
            governing: String::new(),
            warnings: 0,
            folder: None,
        }
    }

    /// Links the member to its own results, in a folder beside the overview.
    #[must_use]
    pub(crate) fn with_folder(self, name: &str) -> Self {
        Self { folder: Some(name.into()), ..self }
    }

    /// Under [`COLUMNS`].
    pub(super) fn cells(&self) -> Vec<Cell> {
        row![
            self.id.as_str(),
            self.status,
            self.message.as_str(),
            self.verdict.unwrap_or_default(),
            self.utilisation,
            self.governing.as_str()
        ]
    }

    fn is_error(&self) -> bool {
        self.status == "error"
    }
}

/// The verdicts of a batch, or of many model files.
#[derive(Debug, Clone, Default)]
pub struct Overview {
    verdicts: Vec<Verdict>,
}

impl FromIterator<Verdict> for Overview {
    fn from_iter<I: IntoIterator<Item = Verdict>>(verdicts: I) -> Self {
        Self { verdicts: verdicts.into_iter().collect() }
    }
}

impl Overview {
    /// How many members could not be read or analysed.
    pub fn errors(&self) -> usize {
        self.verdicts.iter().filter(|own| own.is_error()).count()
    }

    /// How many fail a check.
    pub fn failures(&self) -> usize {
        self.verdicts.iter().filter(|own| own.verdict == Some("fail")).count()
    }

    fn tally(&self) -> String {
        let count =
            |test: fn(&Verdict) -> bool| self.verdicts.iter().filter(|own| test(own)).count();
        let parts = [
            (count(|own| own.verdict == Some("pass")), "pass what was checked"),
            (self.failures(), "FAIL"),
            (self.errors(), "could NOT be analysed"),
            (count(|own| !own.is_error() && own.verdict.is_none()), "have nothing to check"),
            (count(|own| own.warnings > 0), "have warnings"),
        ];
        let parts: Vec<String> = parts
            .iter()
            .filter(|part| part.0 > 0)
            .map(|(count, what)| format!("{count} {what}"))
            .collect();
        format!(
            "{} members: {}.",
            self.verdicts.len(),
            if parts.is_empty() { "none".into() } else { parts.join(", ") }
        )
    }

    /// Those that were analysed, by falling utilisation.
    fn worst_first(&self) -> Vec<&Verdict> {
        let mut analysed: Vec<&Verdict> =
            self.verdicts.iter().filter(|own| !own.is_error()).collect();
        analysed.sort_by(|a, b| {
            b.utilisation.unwrap_or(-1.0).total_cmp(&a.utilisation.unwrap_or(-1.0))
        });
        analysed
    }

    fn table(members: &[&Verdict]) -> Table {
        let line = |own: &&Verdict| {
            let verdict = if own.status == "ok" {
                own.verdict.unwrap_or("not checked")
            } else {
                "beyond its limit"
            };
            let warnings = if own.warnings > 0 { own.warnings.to_string() } else { String::new() };
            row![own.id.as_str(), own.utilisation, verdict, own.governing.as_str(), warnings]
        };
        Table::new(
            &["member", "utilisation", "verdict", "governing check", "warnings"],
            members.iter().map(line),
        )
    }

    /// The tally and the worst members, for a terminal.
    pub fn text(&self) -> String {
        let worst = self.worst_first();
        let table = if worst.is_empty() {
            String::new()
        } else {
            super::terminal::columns(&Self::table(&worst[..worst.len().min(10)]))
        };
        super::terminal::harmless(&format!("{}\n{table}", self.tally()))
    }

    /// The messages of the members that could not be read or analysed, each with its name.
    pub fn error_messages(&self) -> impl Iterator<Item = String> {
        self.verdicts
            .iter()
            .filter(|own| own.is_error())
            .map(|own| super::terminal::harmless(&format!("{}: {}", own.id, own.message)))
    }

    /// Writes `results.csv`, `report.html` and a plot into `folder`.
    ///
    /// # Errors
    /// The folder or a file cannot be written.
    pub(crate) fn write(&self, folder: &Path, options: &Options) -> Result<(), WriteError> {
        let mut folder = Folder::open(folder)?;
        let page = self.page("Overview of the models", &[], &mut folder, options)?;
        folder.put(FILES[1], page.finish().as_bytes())?;
        folder.put(
            FILES[0],
            &Table::new(&COLUMNS, self.verdicts.iter().map(Verdict::cells))
                .to_csv(options.semicolons),
        )?;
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
        let (mut page, worst) = (Page::new(title), self.worst_first());
        page.verdict(self.errors() + self.failures() == 0, &self.tally());
        page.list("Warnings", warnings);
        let rest = |count: usize| {
            (count > MOST_LISTED)
                .then(|| format!("{} more are in {}.", count - MOST_LISTED, FILES[0]))
        };
        page.list(
            "Not analysed",
            &self.error_messages().take(MOST_LISTED).chain(rest(self.errors())).collect::<Vec<_>>(),
        );
        if let Some(figure) = figure(&worst).filter(|_| options.plots) {
            let png = figure.to_png().map_err(|error| folder.error(FILES[2], error))?;
            folder.put(FILES[2], &png)?;
            page.image(&figure.title, &png);
        }
        let listed = &worst[..worst.len().min(MOST_LISTED)];
        page.text("h2", "Members, worst first");
        page.table(
            &Self::table(listed),
            &listed.iter().map(|own| own.folder.as_deref()).collect::<Vec<_>>(),
        );
        rest(worst.len()).iter().for_each(|sentence| page.text("p", sentence));
        Ok(page)
    }
}

/// A bar for each member, which merge into a curve when there are many.
fn figure(worst_first: &[&Verdict]) -> Option<Figure> {
    const TALLEST: f64 = 3.0;
    let values: Vec<f64> = worst_first.iter().filter_map(|own| own.utilisation).collect();
    let (first, count) = (*values.first()?, values.len());
    let (mut panel, half) = (
        Panel::new("Members, from the most used to the least", "Utilisation"),
        if count <= 100 { 0.4 } else { 0.5 },
    );
    for (fails, colour) in [(true, Colour::RED), (false, Colour::BLUE)] {
        let own = values.iter().enumerate().filter(|(_, value)| (**value > 1.0) == fails);
        let bars = own.flat_map(|(index, value)| {
            let (x, top) = (index as f64 + 1.0, value.min(TALLEST));
            let foot = if count <= 100 { 0.0 } else { top };
            [[x - half, foot], [x - half, top], [x + half, top], [x + half, foot]]
        });
        let mut outline: Vec<[f64; 2]> = bars.collect();
        if let (Some(&[left, _]), Some(&[right, _])) = (outline.first(), outline.last()) {
            outline.extend([[right, 0.0], [left, 0.0]]);
            panel.fill(outline, colour);
        }
    }
    panel.line([[0.5, 1.0], [count as f64 + 0.5, 1.0]], Stroke::dashed(Colour::INK), "the limit");
    let value = if first.is_finite() { shown_ratio(first) } else { "no capacity".into() };
    panel.note(
        [1.0, first.min(TALLEST)],
        format!("{}: {value}", worst_first[0].id.chars().take(40).collect::<String>()),
        Colour::INK,
    );
    let subtitle =
        if first > TALLEST { format!("Bars are cut off at {TALLEST}") } else { String::new() };
    Some(Figure {
        title: format!("Utilisation of {count} members"),
        subtitle,
        panels: vec![(panel, 600.0)],
    })
}
