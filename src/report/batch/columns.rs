//! The columns of results that a model gets in `results.csv`, and a member's cells in them.

use std::borrow::Cow;

use serde_json::Value;

use super::result_names::{
    ACTION_RESULTS, COMBINATION_RESULTS, CRACKING_METHOD_RESULTS, CRACKING_METHODS, DECK_RESULTS,
    DECK_TRAFFIC_RESULTS, DESIGN_RESULTS, GIRDER_RESULTS, HISTORY_RESULTS, PRESTRESS_RESULTS,
    SERVICE_RESULTS, STRENGTH_RESULTS, STRESS_RESULTS, TORSION_RESULTS, TRAFFIC_RESULTS,
    TRANSFER_RESULTS, TWIST_RESULTS,
};
use crate::codes::combinations::CombinationKind;
use crate::model::{BeamModel, DeckModel, Model, Reinforced, State};
use crate::report::numbers::shown;
use crate::report::table::Cell;
use crate::results::Analysis;
use crate::results::batch::SummaryPart;

/// The columns of results, which follow those of the input.
pub(super) struct ResultColumns {
    groups: Vec<ColumnGroup>,
}

/// Neighbouring columns that come from one part of the summary.
struct ColumnGroup {
    part: SummaryPart,
    /// The start of each heading.
    prefix: String,
    /// For each column, the names that lead to its value inside the part.
    paths: Vec<Vec<String>>,
}

impl ResultColumns {
    /// The columns for members like a model, which need not be one that can be analysed.
    pub(super) fn new(model: &Model) -> Self {
        let mut groups = model.beam.as_ref().map_or(Vec::new(), beam_groups);
        if model.torsion.is_some() {
            groups.push(ColumnGroup::new(SummaryPart::Torsion, TORSION_RESULTS));
        }
        if model.girder.is_some() {
            groups.push(ColumnGroup::new(SummaryPart::Girder, GIRDER_RESULTS));
        }
        // The zones of a described member differ from row to row.
        let described = model.beam.as_ref().filter(|beam| beam.description.is_some());
        for (index, section) in model.sections.iter().enumerate() {
            if described.is_some_and(|beam| beam.zones().any(|zone| zone.section == index)) {
                continue;
            }
            if let Some(reinforced) = section.reinforced() {
                groups.push(section_group(&section.name, reinforced));
            }
        }
        Self { groups }
    }

    /// The columns that come last: the bars of described members, the stresses of prestressed ones,
    /// and decks.
    pub(super) fn last(model: &Model) -> Self {
        let group =
            model.description().map(|_| ColumnGroup::new(SummaryPart::Design, DESIGN_RESULTS));
        let of_tendons = model.beam.iter().flat_map(tendon_groups);
        let of_deck = model.deck.iter().flat_map(deck_groups);
        Self { groups: group.into_iter().chain(of_tendons).chain(of_deck).collect() }
    }

    pub(super) fn headings(&self) -> Vec<String> {
        let mut headings = Vec::new();
        for group in &self.groups {
            for path in &group.paths {
                headings.push(format!("{}_{}", group.prefix, path.join("_")));
            }
        }
        headings
    }

    /// A member's cells under the headings. They are empty if it was not analysed.
    pub(super) fn cells(&self, analysis: Option<&Analysis>, semicolons: bool) -> Vec<Cell> {
        let mut cells = Vec::new();
        for group in &self.groups {
            let is_wanted = |name: &str| group.paths.iter().any(|path| path[0] == name);
            let fields =
                analysis.map_or(Vec::new(), |member| group.part.fields(member, &is_wanted));
            for path in &group.paths {
                let first = fields.iter().find(|field| field.name == path[0]);
                let first = Cow::Borrowed(first.map_or(&Value::Null, |field| &field.value));
                let value = &path[1..].iter().fold(first, |value, name| field(value, name));
                let is_design = matches!(group.part, SummaryPart::Design);
                cells.push(if is_design {
                    design_cell(value, semicolons)
                } else {
                    cell(value, semicolons)
                });
            }
        }
        cells
    }
}

impl ColumnGroup {
    fn new(part: SummaryPart, results: &[&str]) -> Self {
        let prefix = match &part {
            SummaryPart::Combination(name) | SummaryPart::Section(name) => name.clone(),
            SummaryPart::Traffic(name) => format!("traffic_{name}"),
            SummaryPart::Prestress | SummaryPart::LongestSpan => "prestress".into(),
            SummaryPart::Torsion => "torsion".into(),
            SummaryPart::Girder => "girder".into(),
            SummaryPart::Design => "design".into(),
            SummaryPart::DeckCombination(name) => format!("deck_{name}"),
            SummaryPart::DeckTraffic(name) => format!("deck_traffic_{name}"),
        };
        let mut group = Self { part, prefix, paths: Vec::new() };
        group.add(&[], results);
        group
    }

    /// Adds a column for each of the `results` that stand under `parents` in the part.
    fn add(&mut self, parents: &[&str], results: &[&str]) {
        for result in results {
            self.paths.push(parents.iter().chain([result]).map(|&name| name.into()).collect());
        }
    }
}

fn beam_groups(beam: &BeamModel) -> Vec<ColumnGroup> {
    let has_tendons = !beam.tendons.is_empty();
    let mut groups = Vec::new();
    for combination in &beam.combinations {
        let part = SummaryPart::Combination(combination.name.clone());
        let mut group = ColumnGroup::new(part, COMBINATION_RESULTS);
        if beam.inclined_cracks.is_some() && combination.state == State::Service {
            group.add(&[], &["inclined_cracks_formed"]);
        }
        if combination.moving.is_some() {
            group.add(&[], &["rating_factor", "rating_governs"]);
        }
        if has_tendons && combination.state != State::Strength {
            group.add(&[], &["decompression_margin_knm"]);
        }
        if beam.has_levers || !beam.twist_supports.is_empty() {
            group.add(&["torsion"], TWIST_RESULTS);
        }
        groups.push(group);
    }
    // Other spans, loads or classes than the defaults generate other combinations.
    for name in CombinationKind::ALL
        .map(CombinationKind::name)
        .into_iter()
        .filter(|_| beam.has_generated_combinations)
    {
        if beam.combinations.iter().all(|combination| combination.name != name) {
            groups
                .push(ColumnGroup::new(SummaryPart::Combination(name.into()), COMBINATION_RESULTS));
        }
    }
    for traffic in &beam.traffic {
        groups.push(ColumnGroup::new(SummaryPart::Traffic(traffic.name.clone()), TRAFFIC_RESULTS));
    }
    if has_tendons {
        groups.push(ColumnGroup::new(SummaryPart::Prestress, PRESTRESS_RESULTS));
    }
    groups
}

fn tendon_groups(beam: &BeamModel) -> Vec<ColumnGroup> {
    let mut groups = Vec::new();
    if beam.prestressing.is_some() {
        groups.push(ColumnGroup::new(SummaryPart::Prestress, TRANSFER_RESULTS));
        groups.push(ColumnGroup::new(SummaryPart::LongestSpan, HISTORY_RESULTS));
    }
    for combination in &beam.combinations {
        if !beam.tendons.is_empty() && combination.state != State::Strength {
            let part = SummaryPart::Combination(combination.name.clone());
            groups.push(ColumnGroup::new(part, STRESS_RESULTS));
        }
    }
    groups
}

fn deck_groups(deck: &DeckModel) -> Vec<ColumnGroup> {
    let mut groups = Vec::new();
    for combination in deck.combinations() {
        let mut group =
            ColumnGroup::new(SummaryPart::DeckCombination(combination.name.clone()), DECK_RESULTS);
        if combination.moving.is_some() {
            group.add(&[], &["rating_factor", "rating_governs", "rating_member"]);
        }
        groups.push(group);
    }
    for traffic in deck.traffic() {
        let mut group = ColumnGroup::new(SummaryPart::DeckTraffic(traffic.name.clone()), &[]);
        group.add(&["members"], DECK_TRAFFIC_RESULTS);
        groups.push(group);
    }
    groups
}

/// A field of a table, or that field of each table in a list.
fn field<'a>(value: Cow<'a, Value>, name: &str) -> Cow<'a, Value> {
    match value {
        Cow::Borrowed(Value::Array(items)) => {
            Cow::Owned(items.iter().map(|item| item[name].clone()).collect())
        }
        Cow::Borrowed(table) => Cow::Borrowed(&table[name]),
        Cow::Owned(_) => Cow::Owned(Value::Null),
    }
}

fn section_group(name: &str, section: &Reinforced) -> ColumnGroup {
    let mut group = ColumnGroup::new(SummaryPart::Section(name.into()), &[]);
    for method in CRACKING_METHODS.iter().filter(|_| section.compare_cracking) {
        group.add(&["cracking_moments", method], CRACKING_METHOD_RESULTS);
    }
    for action in &section.actions {
        group.add(&["actions", &action.name], ACTION_RESULTS);
    }
    for bending in ["sagging", "hogging"] {
        group.add(&["service", bending], SERVICE_RESULTS);
        group.add(&["strength", bending], STRENGTH_RESULTS);
    }
    group
}

/// A list of numbers goes into one cell, as text.
fn cell(value: &Value, semicolons: bool) -> Cell {
    let Value::Array(items) = value else { return value.clone().into() };
    let numbers: Vec<String> =
        items.iter().filter_map(Value::as_f64).map(|value| shown(value).english).collect();
    let list = format!("[{}]", numbers.join("; "));
    Cell::Text(if semicolons { list.replace('.', ",") } else { list })
}

/// A list goes into one cell as a schedule would have it, with a place for each entry.
fn design_cell(value: &Value, semicolons: bool) -> Cell {
    let Value::Array(items) = value else { return value.clone().into() };
    let entry = |item: &Value| match item.as_f64() {
        Some(number) if semicolons => shown(number).russian,
        Some(number) => shown(number).english,
        None => item.as_str().unwrap_or_default().into(),
    };
    Cell::Text(items.iter().map(entry).collect::<Vec<_>>().join("; "))
}
