//! One table, laid out in random combinations of the forms that are read.

use fastrand::Rng;

use super::running::*;
use crate::random::setting;

/// A column of the table. Its values are those of the members in turn, in the usual unit.
struct ScheduledQuantity {
    name: &'static str,
    values: [f64; 4],
    usual_unit: &'static str,
    other_unit: &'static str,
    /// How many of the other unit make the usual one.
    ratio: f64,
}

const QUANTITIES: [ScheduledQuantity; 4] = [
    ScheduledQuantity {
        name: "width",
        values: [250.0, 250.0, 400.0, 350.0],
        usual_unit: "mm",
        other_unit: "cm",
        ratio: 0.1,
    },
    ScheduledQuantity {
        name: "depth",
        values: [700.0, 500.0, 500.0, 500.0],
        usual_unit: "mm",
        other_unit: "m",
        ratio: 0.001,
    },
    ScheduledQuantity {
        name: "dead",
        values: [20.0, 20.0, 35.0, 35.0],
        usual_unit: "kN/m",
        other_unit: "N/m",
        ratio: 1000.0,
    },
    ScheduledQuantity {
        name: "live",
        values: [9.0, 40.0, 40.0, 12.0],
        usual_unit: "kN/m",
        other_unit: "kN/cm",
        ratio: 0.01,
    },
];
const SPANS: [&[&str]; 4] = [&["4", "7", "4"], &["6", "6"], &["5"], &["5", "5", "5"]];
const PLAIN: &str = "id,spans,width,depth,dead,live\nB1,4;7;4,250,700,20,9\nB2,6;6,250,500,20,40\n\
                     B3,5,400,500,35,40\nB4,5;5;5,350,500,35,12\n";

/// A column, or the columns under one heading, by what it has in each row.
#[derive(Default)]
struct DrawnColumn {
    above: String,
    heading: String,
    below: String,
    members: Vec<String>,
}

fn pick<'a>(random: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}

struct RandomTable<'a> {
    random: &'a mut Rng,
    members: std::ops::Range<usize>,
    is_workbook: bool,
    /// Whether cells may be merged down, which a row between the members would cut.
    may_merge: bool,
    has_row_above: bool,
    has_row_below: bool,
}

impl RandomTable<'_> {
    fn names(&mut self) -> DrawnColumn {
        let name = pick(self.random, &["id", "Mark", "Поз.", "Beam ID"]);
        let label = pick(self.random, &["", "Units", "^"]);
        let members = self.members.clone().map(|member| format!("B{}", member + 1)).collect();
        DrawnColumn { above: String::new(), heading: name.into(), below: label.into(), members }
    }

    fn spans(&mut self) -> DrawnColumn {
        let is_spread = self.random.bool();
        let [above, heading, below] = if is_spread {
            ["||", "Spans (m)|<|<", "m|m|m"]
        } else {
            ["", "spans (clear), m", "m"]
        }
        .map(String::from);
        let mut members = Vec::new();
        for spans in &SPANS[self.members.clone()] {
            members.push(if is_spread {
                let gap = pick(self.random, &["", "-"]);
                [0, 1, 2].map(|index| *spans.get(index).unwrap_or(&gap)).join("|")
            } else if spans.iter().all(|span| *span == spans[0]) && self.random.bool() {
                format!("{}x{}", spans.len(), spans[0])
            } else {
                spans.join(pick(self.random, &["; ", "+", " "]))
            });
        }
        DrawnColumn { above, heading, below, members }
    }

    fn quantity(&mut self, quantity: &ScheduledQuantity) -> DrawnColumn {
        let is_other = self.random.bool();
        let unit = if is_other { quantity.other_unit } else { quantity.usual_unit };
        let name =
            if self.random.bool() { quantity.name.to_uppercase() } else { quantity.name.into() };
        let mut column = DrawnColumn { heading: name, ..DrawnColumn::default() };
        let mut suffix = String::new();
        match self.random.usize(..5) {
            0 if self.has_row_above => {
                column.above = format!("{}{unit}", pick(self.random, &["", "Given, "]))
            }
            1 if self.has_row_below => column.below = unit.into(),
            2 if self.is_workbook => suffix = format!("{{0.0\" {unit}\"}}"),
            3 => suffix = format!(" {unit}"),
            _ => {
                column.heading += &pick(self.random, &[" (U)", ", U", " [U]", " (char.), U", " U"])
                    .replace('U', unit)
            }
        }
        for member in self.members.clone() {
            let value = quantity.values[member] * if is_other { quantity.ratio } else { 1.0 };
            let is_repeated = member > self.members.start
                && quantity.values[member - 1] == quantity.values[member];
            column.members.push(match self.random.usize(..3) {
                0 if is_repeated => pick(self.random, &["\"", "то же"]).into(),
                1 if is_repeated && self.may_merge => "^".into(),
                _ => format!("{}{suffix}", value as f32),
            });
        }
        column
    }

    fn remarks(&mut self) -> DrawnColumn {
        let remark = |_| pick(self.random, &["", "Total", "live", "see sheet 2"]).into();
        let members = self.members.clone().map(remark).collect();
        DrawnColumn { heading: "Remark".into(), members, ..DrawnColumn::default() }
    }

    fn draw(&mut self) -> String {
        let mut columns = vec![self.spans(), self.remarks()];
        columns.extend(QUANTITIES.iter().map(|quantity| self.quantity(quantity)));
        self.random.shuffle(&mut columns);
        columns.insert(0, self.names());
        let line = |cell: &dyn Fn(&DrawnColumn) -> &String| {
            columns.iter().map(|column| cell(column).as_str()).collect::<Vec<_>>().join("|")
        };
        let headings = line(&|column| &column.heading);
        let mut lines = Vec::from_iter(self.has_row_above.then(|| line(&|column| &column.above)));
        lines.push(headings.clone());
        lines.extend(self.has_row_below.then(|| line(&|column| &column.below)));
        if self.random.bool() {
            let numbers: Vec<String> =
                (1..=headings.split('|').count()).map(|number| number.to_string()).collect();
            lines.push(numbers.join("|"));
        }
        for member in 0..self.members.len() {
            if !self.may_merge && self.random.bool() {
                lines.push(
                    pick(self.random, &["", "Level 2", "East wing|<|<", "Subtotal|1|2|3"]).into(),
                );
            }
            let cells = line(&|column| &column.members[member]);
            lines.push(cells + pick(self.random, &["", "", "||ask the architect"]));
        }
        lines.push(
            pick(
                self.random,
                &["", "Итого|5|6", "Notes:\n1. Loads are unfactored.", "Checked by:|AB"],
            )
            .into(),
        );
        lines.join("\n")
    }
}

#[test]
fn every_layout_gives_the_same_results() {
    let expected = ScheduleRun::of(PLAIN.as_bytes()).outcomes();
    for seed in 0..100 * setting("FERROSPAN_SAMPLE", 1) {
        let mut random = Rng::with_seed(seed);
        let format = random.usize(..EVERY_FORMAT.len());
        let is_workbook = format < WORKBOOKS.len();
        let split = random.usize(1..=SPANS.len());
        let mut drawing =
            String::from(pick(&mut random, &["", "Beam schedule\n", "Project:|Depot\n\n"]));
        for members in
            [0..split, split..SPANS.len()].into_iter().filter(|members| !members.is_empty())
        {
            if members.start > 0 {
                drawing += if is_workbook && random.bool() {
                    "\n#~ Old\nid|live\nB9|1\n# More\n"
                } else {
                    "\n\n"
                };
            }
            let may_merge = is_workbook && random.bool();
            let has_row_above = random.bool();
            let has_row_below = random.bool();
            drawing += &RandomTable {
                random: &mut random,
                members,
                is_workbook,
                may_merge,
                has_row_above,
                has_row_below,
            }
            .draw();
        }
        let found = ScheduleRun::try_with(&model(), &EVERY_FORMAT[format](&drawing));
        let found = found.map(|run| run.outcomes());
        assert_eq!(found.as_ref(), Ok(&expected), "seed {seed}, format {format}:\n{drawing}");
    }
}
