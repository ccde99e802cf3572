//! A bar for the utilisation of each member. The bars merge into a curve when there are many.

use super::record::MemberRecord;
use crate::report::numbers::shown_ratio;
use crate::report::plot::{Colour, Figure, Panel, Stroke};

/// Bars are cut off at this utilisation.
const TALLEST: f64 = 3.0;
const MOST_SEPARATE_BARS: usize = 100;
const LONGEST_NAME: usize = 40;

/// `None` if no member has a utilisation.
pub(super) fn utilisations(worst_first: &[&MemberRecord]) -> Option<Figure> {
    let values: Vec<f64> = worst_first.iter().filter_map(|member| member.utilisation()).collect();
    let worst = *values.first()?;
    let count = values.len();
    let mut panel = Panel::new("Members, from the most used to the least", "Utilisation");
    draw_bars(&mut panel, &values, true);
    draw_bars(&mut panel, &values, false);
    panel.line([[0.5, 1.0], [count as f64 + 0.5, 1.0]], Stroke::dashed(Colour::INK), "the limit");

    let name: String = worst_first[0].id.chars().take(LONGEST_NAME).collect();
    let value = if worst.is_finite() { shown_ratio(worst) } else { "no capacity".into() };
    panel.note([1.0, worst.min(TALLEST)], format!("{name}: {value}"), Colour::INK);
    let subtitle =
        if worst > TALLEST { format!("Bars are cut off at {TALLEST}") } else { String::new() };
    Some(Figure {
        title: format!("Utilisation of {count} members").into(),
        subtitle: subtitle.into(),
        panels: vec![(panel, 600.0)],
    })
}

/// The bars of the members that are `failing`, or else of the others, as one outline.
fn draw_bars(panel: &mut Panel, utilisations: &[f64], failing: bool) {
    let are_separate = utilisations.len() <= MOST_SEPARATE_BARS;
    let half_width = if are_separate { 0.4 } else { 0.5 };
    let mut outline = Vec::new();
    for (index, &utilisation) in utilisations.iter().enumerate() {
        if (utilisation > 1.0) == failing {
            let centre = index as f64 + 1.0;
            let left = centre - half_width;
            let right = centre + half_width;
            let top = utilisation.min(TALLEST);
            let foot = if are_separate { 0.0 } else { top };
            outline.extend([[left, foot], [left, top], [right, top], [right, foot]]);
        }
    }
    if let [[left, _], .., [right, _]] = outline[..] {
        outline.extend([[right, 0.0], [left, 0.0]]);
        panel.fill(outline, if failing { Colour::RED } else { Colour::BLUE });
    }
}
