//! The bars of a described member: what is required and provided, their schedule, and their elevation
//! under the resistance and the envelope.

use super::along::{Callout, along, call_out, diagram};
use super::{Fact, Part, Passage, captions, elevation};
use crate::analysis::member::Member;
use crate::basics::Position;
use crate::checks::Subject;
use crate::design::{MemberDesign, Provenance};
use crate::model::State;
use crate::model::described::{BarKey, Description};
use crate::report::document::{Entry, Listing, entries};
use crate::report::names::{BARS_STEM, STEEL_STEM};
use crate::report::numbers::{short, shown};
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::report::words::{floor, labels};
use crate::results::{Analysis, DesignSummary, ScheduledBars, SteelTotal};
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
                let mut steel = Vec::new();
                SteelTotal::add(&mut steel, &bars);
                let bars = bar_table(&self.analysis.model.title, &bars);
                vec![(BARS_STEM.into(), bars), (STEEL_STEM.into(), steel_table(&steel))]
            }),
            figures: Box::new(move || {
                Vec::from_iter(self.under_envelope().map(|figure| (BARS_STEM.into(), figure)))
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
            let text = floor::notation(
                entries.of(BarKey::Hangers)[0].as_ref(),
                section.rules().bar_sign(),
            );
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

    /// Empty for a member without a design.
    pub(crate) fn schedule(self) -> Listing {
        let row = |bars: &ScheduledBars| {
            entries![
                Entry::number(short(bars.mark as f64)),
                floor::role(bars.place),
                Wording::verbatim(&bars.steel),
                Entry::number(short(bars.diameter_mm)),
                floor::shape(bars.shape),
                Entry::number(short(bars.number)),
                Entry::number(short(bars.length_mm)),
                Entry::number(say!(alike "{x:.2}", x = bars.from_x_m)),
                Entry::number(say!(alike "{x:.2}", x = bars.to_x_m)),
                Entry::number(say!(alike "{mass:.1}", mass = bars.mass_kg))
            ]
        };
        Listing::new(floor::schedule_headings(), self.analysis.scheduled_bars().iter().map(row))
    }

    fn elevation_panel(self) -> (Panel, f64) {
        let marks = ScheduledBars::all(self.design);
        elevation::bars::panel(
            self.description,
            &self.member.model.layout,
            &self.design.bars,
            &marks,
        )
    }

    pub(crate) fn elevation(self) -> Figure {
        along(
            &self.member.model.layout,
            Wording::default(),
            Wording::default(),
            vec![self.elevation_panel()],
        )
    }

    fn under_envelope(self) -> Option<Figure> {
        const HEIGHT: f64 = 520.0;
        let Analysis { model, responses, .. } = self.analysis;
        let layout = &self.member.model.layout;
        let envelope = responses.strength_envelope(model)?;
        let mut strength =
            responses.cases(model).filter(|case| case.combination.state == State::Strength);
        let beam = strength.find_map(|case| case.response.beam.as_ref());
        let mut panel = diagram(say!("Moment, kN m", "Момент, кН·м")).downwards();
        let mut callouts = Vec::new();
        for face in Bending::BOTH {
            let moment = |moment: f64| face.sign() * moment.max(0.0) / 1e3;
            let line: Vec<[f64; 2]> = envelope
                .points
                .iter()
                .map(|point| [point.at.x, moment(point.moments[face])])
                .collect();
            panel.area(line.clone(), Colour::BLUE);
            panel.line(
                line,
                Stroke::solid(Colour::BLUE),
                say!("envelope of the strength combinations", "огибающая расчётных сочетаний"),
            );
            let bearings = &self.description.bearings;
            let peaks: Vec<_> = match face {
                Bending::Sagging => (0..bearings.bay_count())
                    .filter_map(|bay| envelope.peak(bearings.bay(bay), face))
                    .collect(),
                Bending::Hogging => bearings
                    .all
                    .iter()
                    .filter_map(|bearing| envelope.beside(bearing.x).next())
                    .collect(),
            };
            let peaks = peaks
                .into_iter()
                .filter(|peak| peak.moments[face] > 0.02 * envelope.greatest_moment());
            let resistance =
                |slice: usize| Some(beam?.zones[slice].curve.limit_moments[face] / 1e3);
            for peak in peaks {
                callouts
                    .push(Callout::value([peak.at.x, moment(peak.moments[face])], Colour::BLUE));
                let beside = peak.at.x + 0.06 * bearings.bay(bearings.bay_at(peak.at.x)).length();
                let at = Position::left_of(beside.min(layout.length()));
                callouts.extend(
                    resistance(self.member.slice_at(at))
                        .map(|value| Callout::value([at.x, value], Colour::RED)),
                );
            }
            let steps = self
                .member
                .slices
                .iter()
                .enumerate()
                .filter_map(|(slice, stretch)| Some((stretch.over, resistance(slice)?)));
            let name = say!(
                "resistance {symbol}",
                "несущая способность {symbol}",
                symbol = captions::moment_resistance(self.member)
            );
            panel.line(
                steps.flat_map(|(over, value)| over.ends().map(|x| [x, value])),
                Stroke::solid(Colour::RED),
                name,
            );
        }
        call_out(&mut panel, layout, callouts);
        let subtitle = say!(
            "Each bar counts in the resistance up to {shift} mm short of a cut end",
            "Стержень учтён в несущей способности, не доходя {shift} мм до места обрыва",
            shift = short((1e3 * self.description.section.shift()).round())
        );
        Some(along(layout, self.heading(), subtitle, vec![(panel, HEIGHT), self.elevation_panel()]))
    }
}

/// `bars.csv`, for one member.
pub(crate) fn bar_table(id: &str, bars: &[ScheduledBars]) -> CellTable {
    const COLUMNS: [&str; 11] = [
        "id",
        "mark",
        "place",
        "steel",
        "diameter_mm",
        "shape",
        "number",
        "length_mm",
        "from_x_m",
        "to_x_m",
        "mass_kg",
    ];
    let rows = CellTable::of(bars).rows.into_iter();
    CellTable::new(&COLUMNS, rows.map(|row| [vec![id.into()], row].concat()))
}

pub(crate) fn steel_table(totals: &[SteelTotal]) -> CellTable {
    CellTable::new(&["steel", "diameter_mm", "length_m", "mass_kg"], CellTable::of(totals).rows)
}
