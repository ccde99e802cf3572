//! A deck, cut across its first span.

use crate::analysis::deck::Deck;
use crate::basics::Position;
use crate::deck::Joints;
use crate::report::plot::{Colour, Panel, StackedPanel, Stroke, Xy};
use crate::report::wording::Wording;

/// The members side by side, with their tops level. `None` unless all have shapes.
pub(super) fn panel(deck: Deck) -> Option<StackedPanel> {
    let plan = &deck.model.plan;
    let middle = Position::right_of(plan.supports[1] / 2.0);
    let members = 0..plan.member_count;
    let shapes: Vec<_> = members
        .map(|member| Some(&deck.member(member).reinforced_at(middle)?.shape))
        .collect::<Option<_>>()?;
    let depth = shapes
        .iter()
        .map(|shape| shape.bounds())
        .map(|[low, high]| high[1] - low[1])
        .fold(0.0, f64::max);
    // The page is 1600 pixels wide.
    let scale = (1300.0 / plan.width).min(170.0 / depth);
    let mut panel = Panel::paper();
    let pixel = |y: f64, below: f64| [875.0 + scale * y, 12.0 + scale * below];
    if plan.connection.joints == Joints::Slab {
        panel.line(
            plan.across().ends().map(|y| pixel(y, 0.0)),
            Stroke::solid(Colour::INK),
            Wording::default(),
        );
    }
    for (member, shape) in shapes.into_iter().enumerate() {
        let [low, high] = shape.bounds();
        let placed =
            |[y, z]: Xy| pixel(plan.axis(member) + y - (low[0] + high[0]) / 2.0, high[1] - z);
        for boundary in shape.boundaries() {
            let mut corners: Vec<Xy> = boundary.ring.corners().into_iter().map(placed).collect();
            corners.push(corners[0]);
            panel.fill(
                corners.clone(),
                if boundary.sign > 0.0 { Colour::CONCRETE } else { Colour::WHITE },
            );
            panel.line(corners, Stroke::thin(Colour::INK), Wording::default());
        }
    }
    Some(panel.with_height(scale * depth + 24.0))
}
