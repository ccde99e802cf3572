//! The bars of a described member: what is required and provided, their schedule, and their figures.

mod figures;
mod schedule;

pub(crate) use schedule::{bar_table, steel_table};

use super::{Fact, Part, PartFile, Passage};
use crate::analysis::member::Member;
use crate::checks::Subject;
use crate::design::{MemberDesign, Provenance};
use crate::model::described::Description;
use crate::report::document::{Entry, Listing, entries};
use crate::report::names::{BARS_STEM, STEEL_STEM};
use crate::report::numbers::{short, shown};
use crate::report::wording::{Wording, say};
use crate::report::words::{floor, labels};
use crate::results::{Analysis, DesignSummary, SteelTotal};
use crate::section::Bending;

/// A described member with all that is known of its bars.
#[derive(Clone, Copy)]
pub(crate) struct BarredMember<'a> {
    analysis: &'a Analysis,
    member: Member<'a>,
    description: &'a Description,
    design: &'a MemberDesign,
}

impl<'a> BarredMember<'a> {
    pub(crate) fn of(analysis: &'a Analysis) -> Option<Self> {
        let member = analysis.responses.member(&analysis.model)?;
        Some(Self {
            analysis,
            member,
            description: analysis.model.description()?,
            design: analysis.design.as_ref()?,
        })
    }

    pub(super) fn part(self) -> Part<'a> {
        Part {
            heading: self.heading(),
            summary: self.summary(),
            tables: Box::new(move || {
                let bars = self.analysis.scheduled_bars();
                let steel = SteelTotal::of(&bars);
                let bars =
                    bar_table(&self.analysis.model.title, &bars, self.analysis.checks.verdict());
                vec![PartFile::new(BARS_STEM, bars), PartFile::new(STEEL_STEM, steel_table(&steel))]
            }),
            figures: Box::new(move || {
                Vec::from_iter(self.under_envelope().map(|figure| PartFile::new(BARS_STEM, figure)))
            }),
        }
    }

    pub(crate) fn heading(self) -> Wording {
        match self.design.provenance {
            Provenance::Given => say!("Bars, as given", "Заданное армирование"),
            Provenance::Designed { .. } => say!("Bars, as designed", "Подобранное армирование"),
            Provenance::NoDesign { .. } => say!(
                "NO DESIGN: the last bars that were tried",
                "АРМАТУРА НЕ ПОДОБРАНА: последний вариант"
            ),
        }
    }

    pub(crate) fn summary(self) -> Vec<Passage> {
        vec![Passage::Table(self.sets()), Passage::Facts(self.facts())]
    }

    /// Each support and each span, from the left.
    fn sets(self) -> Listing {
        let Description { bearings, entries: typed, sets, section, .. } = self.description;
        let sign = section.rules().bar_sign();
        let row = |face: Bending, index: usize| {
            let required = self.design.required.sets[face][index];
            let ends = bearings.of_bay(index).map(|bearing| bearings.all[bearing].end + 1);
            let place = match face {
                Bending::Hogging => say!(
                    "Top, support {number}",
                    "Верх, опора {number}",
                    number = bearings.all[index].end + 1
                ),
                Bending::Sagging => say!(
                    "Bottom, {left}–{right}",
                    "Низ, {left}–{right}",
                    left = ends.left,
                    right = ends.right
                ),
            };
            let stirrups = match face {
                Bending::Hogging => None,
                Bending::Sagging => typed
                    .stirrups
                    .get(index)
                    .cloned()
                    .flatten()
                    .filter(|set| !set.groups.is_empty()),
            };
            entries![
                place,
                required.moment / 1e3,
                Entry::number(short((1e6 * required.area).round())),
                Entry::number(short((1e6 * sets[face][index].area()).round())),
                floor::notation(typed.sets[face][index].as_ref(), sign),
                stirrups.map(|set| floor::notation(Some(&set), sign)).unwrap_or_default()
            ]
        };
        let mut rows = Vec::new();
        for index in 0..bearings.all.len() {
            rows.push(row(Bending::Hogging, index));
            rows.extend((index < bearings.bay_count()).then(|| row(Bending::Sagging, index)));
        }
        let mut headings = vec![
            say!("Place", "Место"),
            say!("Elastic M, kN m", "Упругий M, кН·м"),
            say!("Required, mm²", "Требуется, мм²"),
            say!("Provided, mm²", "Принято, мм²"),
            say!("Bars", "Стержни"),
            say!("Stirrups", "Хомуты"),
        ];
        if rows.iter().all(|row| row[headings.len() - 1].text.is_empty()) {
            headings.pop();
            rows.iter_mut().for_each(|row| row.truncate(headings.len()));
        }
        Listing::new(headings, rows)
    }

    fn facts(self) -> Vec<Fact> {
        let Description { entries, section, hangers, .. } = self.description;
        let summary = DesignSummary::new(self.description, self.design);
        let mut facts = Vec::new();
        if !hangers.groups.is_empty() {
            let text = floor::notation(entries.hanger_set(), section.rules().bar_sign());
            facts.push(Fact::new(say!("Hangers", "Монтажные"), text));
        }
        let mut steel = say!(
            "{mass} kg, of which stirrups {stirrups} kg",
            "{mass} кг, в том числе хомуты {stirrups} кг",
            mass = shown(summary.steel_mass_kg),
            stirrups = short(summary.stirrup_mass_kg)
        );
        steel.extend(
            summary
                .steel_kg_per_m3
                .map(|rate| say!("; {rate} kg/m³", "; {rate} кг/м³", rate = shown(rate))),
        );
        facts.push(Fact::new(say!("Steel", "Расход стали"), steel));
        if !self.design.raised_by.is_empty() {
            let checks = Wording::join(self.design.raised_by.iter().map(labels::subject), ", ");
            facts.push(Fact::new(say!("Raised for", "Увеличено по проверкам"), checks));
        }
        let is_for_stiffness = |subject: &Subject| matches!(subject, Subject::Deflection { .. });
        let mut areas = summary.bottom_provided_mm2.iter().zip(&summary.bottom_required_mm2);
        if self.design.raised_by.iter().any(is_for_stiffness)
            && areas.any(|(provided, required)| *provided > 2.0 * required)
        {
            let text = say!(
                "deflection takes over twice the steel that strength needs, so try a deeper section",
                "прогиб требует вдвое больше арматуры, чем прочность; целесообразно увеличить высоту сечения"
            );
            facts.push(Fact::new(say!("Economy", "Экономичность"), text));
        }
        if let Some(saved) = summary.steel_saved_kg.filter(|&saved| saved > 0.0) {
            let text = say!(
                "by {saved} kg. A set may be under its elastic area where the nonlinear checks pass",
                "на {saved} кг. Площадь может быть меньше требуемой по упругому расчёту, если нелинейные проверки выполнены",
                saved = shown(saved)
            );
            facts.push(Fact::new(say!("Trimmed", "Облегчено"), text));
        }
        facts.extend(
            floor::no_design(self.design)
                .map(|text| Fact::new(say!("No design", "Не подобрано"), text)),
        );
        facts
    }
}
