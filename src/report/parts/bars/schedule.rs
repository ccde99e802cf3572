//! The bar schedule and the totals of steel, for the page and for CSV.

use serde_json::json;

use super::BarredMember;
use crate::report::document::{Entry, Listing, entries};
use crate::report::numbers::short;
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::report::words::floor;
use crate::results::{ScheduledBars, SteelTotal, Verdict};

impl BarredMember<'_> {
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
}

/// `bars.csv`, for one member. Every row has its verdict, lest the bars of one that fails be ordered.
pub(crate) fn bar_table(id: &str, bars: &[ScheduledBars], verdict: Option<Verdict>) -> CellTable {
    const COLUMNS: [&str; 12] = [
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
        "verdict",
    ];
    let rows = CellTable::of(bars).rows.into_iter();
    CellTable::new(
        &COLUMNS,
        rows.map(|row| [vec![id.into()], row, vec![json!(verdict).into()]].concat()),
    )
}

pub(crate) fn steel_table(totals: &[SteelTotal]) -> CellTable {
    CellTable::headed(&["steel", "diameter_mm", "length_m", "mass_kg"], totals)
}
