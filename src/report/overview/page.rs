//! An overview as a document.

use super::figure;
use super::listing::{self, OverviewColumn};
use super::tally::{MOST_ON_PAGE, Overview};
use crate::model::Project;
use crate::report::document::{Document, Element, Link, Tone};
use crate::report::folder::{Folder, WriteError};
use crate::report::names::{REPORT_FILE, RESULTS_FILE, UTILISATION_FILE};
use crate::report::options::Options;
use crate::report::wording::{Wording, say};
use crate::results::Verdict;

const COLUMNS: [OverviewColumn; 8] = {
    use OverviewColumn::*;
    [Member, Spans, Sections, Bars, Utilisation, Verdict, Governing, WarningCount]
};

impl Overview {
    /// Writes the table, the page and the plot of many model files into `folder`.
    #[cfg(feature = "cli")]
    pub(crate) fn write(
        &self,
        folder: &std::path::Path,
        options: &Options,
    ) -> Result<(), WriteError> {
        use super::record::MemberRecord;
        use crate::report::table::CellTable;

        let mut folder = Folder::open(folder)?;
        let title = say!("Overview of the models", "Сводка по моделям");
        let mut page = self.opening(title, Project::default(), Vec::new(), &mut folder, options)?;
        self.add_members(&mut page);
        folder.put(REPORT_FILE, page.to_html().as_bytes())?;
        let rows = self.members.iter().map(MemberRecord::cells);
        let results = CellTable::new(&MemberRecord::COLUMNS, rows);
        folder.put(RESULTS_FILE, &results.to_csv(options.semicolons))?;
        folder.commit()
    }

    /// The tally, all that qualifies it, and the plot, which goes into the folder too. The `warnings`
    /// are about the schedule as a whole.
    pub(in crate::report) fn opening(
        &self,
        title: Wording,
        project: Project,
        mut warnings: Vec<Wording>,
        folder: &mut Folder,
        options: &Options,
    ) -> Result<Document, WriteError> {
        let mut page = Document { title, project, language: self.language, elements: Vec::new() };
        page.add(Element::Verdict { text: self.tally(), tone: self.tone() });
        page.elements.extend(self.steel().map(Element::Paragraph));
        page.add_list(
            say!("No design", "Арматура не подобрана"),
            self.without_design().take(MOST_ON_PAGE).collect(),
        );
        warnings.extend(self.notice.clone());
        page.add_list(say!("Warnings", "Предупреждения"), warnings);
        let mut errors: Vec<Wording> =
            self.error_messages().take(MOST_ON_PAGE).map(Wording::verbatim).collect();
        errors.extend(unlisted(self.errors()));
        page.add_list(say!("Not analysed", "Не рассчитаны"), errors);
        page.add_list(
            say!("In doubt, so given no pass", "Данные под сомнением: положительного вывода нет"),
            self.distinct_doubts(MOST_ON_PAGE),
        );
        page.add_list(say!("Not checked", "Не проверялось"), self.not_checked());

        if options.plots
            && let Some(figure) = figure::utilisations(&self.worst_first())
        {
            let failed = |error| folder.error(UTILISATION_FILE, error);
            let canvas = figure.draw(self.language).map_err(failed)?;
            let png = canvas.to_png().map_err(failed)?;
            folder.put(UTILISATION_FILE, &png)?;
            page.add(Element::Figure { title: figure.title, canvas });
        }
        Ok(page)
    }

    fn tone(&self) -> Tone {
        if self.errors() + self.failures() > 0 {
            Tone::Fail
        } else if self.incomplete() > 0 || self.findings().any(|found| found.caveat.is_some()) {
            Tone::Doubt
        } else if self.count_with(Some(Verdict::Pass)) > 0 {
            Tone::Pass
        } else {
            Tone::Plain
        }
    }

    /// The worst members, each linked to its report if it has one, and then their warnings.
    pub(in crate::report) fn add_members(&self, page: &mut Document) {
        let worst_first = self.worst_first();
        if worst_first.is_empty() {
            return;
        }
        let (listed, others) = worst_first.split_at(worst_first.len().min(MOST_ON_PAGE));
        let mut table = listing::table(listed, &COLUMNS);
        for (row, member) in table.rows.iter_mut().zip(listed) {
            let report = |folder| Link::File(format!("{folder}/{REPORT_FILE}"));
            row[0].link = member.folder.as_ref().map(report);
        }
        page.add(Element::Chapter(say!(
            "Members, worst first",
            "Элементы по убыванию коэффициента использования"
        )));
        page.add(Element::Table(table));
        page.elements.extend(unlisted(worst_first.len()).map(Element::Paragraph));

        let mut warnings = listing::warnings(listed);
        let others = others.iter().filter_map(|member| member.findings());
        let count = others.filter(|findings| findings.warning_count > 0).count();
        if count > 0 {
            warnings.push(say!(
                "Of the members that are not listed here, there are warnings for {count}: see {file}.",
                "Предупреждения по элементам, не вошедшим в таблицу (их {count}), приведены в {file}.",
                count,
                file = RESULTS_FILE
            ));
        }
        page.add_list(say!("Warnings about members", "Предупреждения по элементам"), warnings);
    }
}

/// Says where the rest of a list of `count` members is, if the page has no room for them all.
fn unlisted(count: usize) -> Option<Wording> {
    let more = count.checked_sub(MOST_ON_PAGE).filter(|&more| more > 0)?;
    Some(say!("{more} more are in {file}.", "Ещё {more} — в {file}.", more, file = RESULTS_FILE))
}
