//! A deck from above, with what stands on it.

use super::{contours, cross_section};
use crate::analysis::arrangements::Placement;
use crate::analysis::deck::{Deck, DeckField};
use crate::basics::Extent;
use crate::deck::{DeckLoad, DeckPlan, LanePlace};
use crate::model::{Combination, DeckModel};
use crate::report::numbers::short;
use crate::report::plot::{Anchor, Colour, Figure, Panel, StackedPanel, Stroke, Swatch, Xy};
use crate::report::wording::{Wording, say};

/// A plan that is longer than this many times its width is not drawn to scale.
const SLENDER: f64 = 7.0;
/// Nor is one that is shorter than this many times its width, as it would leave most of the page empty.
const SQUAT: f64 = 1.0;
/// Half the diagonal of the mark on the place that a figure is about, in pixels.
const MARK: f64 = 17.0;
/// The tallest that a plan is drawn, in pixels.
const TALLEST: f64 = 820.0;
/// No more loads than this have their sizes written.
const MOST_LABELS: usize = 12;
/// No more members than this have their numbers written.
const MOST_NUMBERS: usize = 14;

fn is_to_scale(plan: &DeckPlan) -> bool {
    let length = plan.length() + plan.slant.abs() * plan.width;
    length >= SQUAT * plan.width && plan.length() <= SLENDER * plan.width
}

/// The size of a load, to be written near it.
struct PlanLabel {
    near: Xy,
    text: Wording,
}

/// A plan while it is drawn.
pub(super) struct PlanDrawing<'a> {
    plan: &'a DeckPlan,
    panel: Panel,
}

impl<'a> PlanDrawing<'a> {
    /// A deck in the colour of concrete.
    pub(super) fn plain(plan: &'a DeckPlan) -> Self {
        let mut drawing = Self::empty(plan);
        drawing.panel.fill(
            drawing.patch(drawing.whole(), plan.across()),
            Colour::CONCRETE.with_opacity(0.55),
        );
        drawing
    }

    /// A deck in the colours of a field, times a `scale`.
    pub(super) fn coloured(plan: &'a DeckPlan, field: &DeckField, scale: f64) -> Self {
        let mut drawing = Self::empty(plan);
        contours::paint(&mut drawing.panel, plan, field, scale);
        drawing
    }

    fn empty(plan: &'a DeckPlan) -> Self {
        let along = say!("x on the centre line, m", "x по оси, м");
        let across = say!("y, m", "y, м");
        let panel = match is_to_scale(plan) {
            true => Panel::new(along, across).equal_scales(),
            false => {
                Panel::new(along + say!(" (not to the scale of y)", " (не в масштабе y)"), across)
            }
        };
        Self { plan, panel }
    }

    fn whole(&self) -> Extent {
        Extent::new(0.0, self.plan.length())
    }

    fn point(&self, x: f64, y: f64) -> Xy {
        [self.plan.abscissa(x, y), y]
    }

    fn patch(&self, over: Extent, across: Extent) -> Vec<Xy> {
        let corners = [
            [over.from, across.from],
            [over.to, across.from],
            [over.to, across.to],
            [over.from, across.to],
        ];
        corners.iter().chain(&corners[..1]).map(|&[x, y]| self.point(x, y)).collect()
    }

    /// The edges, the members with their numbers, the cross-beams and the bearings.
    pub(super) fn with_structure(mut self) -> Self {
        let plan = self.plan;
        let unnamed = Wording::default;
        self.panel.line(
            self.patch(self.whole(), plan.across()),
            Stroke::thin(Colour::GREY),
            unnamed(),
        );
        let axes = Extent::new(plan.axis(0), plan.axis(plan.member_count - 1));
        for &x in &plan.cross_beams {
            let line = axes.ends().map(|y| self.point(x, y));
            let stroke = Stroke { width: 5.0, ..Stroke::solid(Colour::GREY) };
            self.panel.line(line, stroke, say!("cross-beams", "поперечные балки"));
        }
        let drawn_length =
            if is_to_scale(plan) { plan.length().max(2.5 * plan.width) } else { plan.length() };
        for member in 0..plan.member_count {
            let y = plan.axis(member);
            self.panel.line(
                self.whole().ends().map(|x| self.point(x, y)),
                Stroke::thin(Colour::INK),
                unnamed(),
            );
            for &x in &plan.supports {
                self.panel.dot(self.point(x, y), 6.0, Colour::INK);
            }
            let is_named = member % plan.member_count.div_ceil(MOST_NUMBERS) == 0;
            let beside = self.point(-0.02 * drawn_length, y);
            let number = is_named.then(|| say!(alike "{number}", number = member + 1));
            self.panel.text(beside, number.unwrap_or_default(), Anchor::Centre, Colour::INK);
        }
        self.panel.explain(
            say!("bearings of the numbered members", "опорные части элементов (с номерами)"),
            Swatch::Dot(Colour::INK),
        );
        self
    }

    /// The edges of the lanes, each with its number, and the wheels.
    pub(super) fn with_lanes(mut self, lanes: &[LanePlace]) -> Self {
        for lane in lanes {
            let outline = self.patch(self.whole(), lane.across);
            self.panel.line(outline, Stroke::dashed(Colour::GREEN), say!("lanes", "полосы"));
            let is_left_free = lane.axles.iter().all(|axle| axle.offset > 0.3 * self.plan.length());
            let x = self.plan.length() * if is_left_free { 0.12 } else { 0.88 };
            let name = say!("lane {number}", "полоса {number}", number = lane.number + 1);
            self.panel.label(self.point(x, lane.across.middle()), name, Colour::GREEN);
            for wheel in lane.wheels(self.plan) {
                if let DeckLoad::Force { x, y, .. } = wheel {
                    self.panel.dot(self.point(x, y), 10.0, Colour::RED);
                    self.panel.explain(say!("wheels", "колёса"), Swatch::Dot(Colour::RED));
                }
            }
        }
        self
    }

    pub(super) fn with_placement(self, placement: Option<&Placement>) -> Self {
        match placement {
            Some(Placement::Lanes(lanes)) => self.with_lanes(lanes),
            _ => self,
        }
    }

    /// The loads that lie on a part of the deck, with their sizes.
    fn with_loads(mut self, loads: impl Iterator<Item = DeckLoad>) -> Self {
        let colour = Colour::ORANGE;
        let stroke = Stroke { width: 5.0, ..Stroke::solid(colour) };
        let mut labels = Vec::new();
        for load in loads {
            let size = short(load.size() / 1e3);
            match load {
                DeckLoad::Force { x, y, .. } => {
                    self.panel.dot(self.point(x, y), 9.0, colour);
                    labels.push(PlanLabel {
                        near: self.point(x, y),
                        text: say!("{size} kN", "{size} кН", size),
                    });
                }
                DeckLoad::Line { over, y, .. } => {
                    self.panel.line(
                        over.ends().map(|x| self.point(x, y)),
                        stroke,
                        Wording::default(),
                    );
                    labels.push(PlanLabel {
                        near: self.point(over.middle(), y),
                        text: say!("{size} kN/m", "{size} кН/м", size),
                    });
                }
                DeckLoad::CrossLine { x, across, .. } => {
                    self.panel.line(
                        across.ends().map(|y| self.point(x, y)),
                        stroke,
                        Wording::default(),
                    );
                    labels.push(PlanLabel {
                        near: self.point(x, across.middle()),
                        text: say!("{size} kN/m", "{size} кН/м", size),
                    });
                }
                DeckLoad::Pressure { over, across, .. }
                    if over == self.whole() && across == self.plan.across() => {}
                DeckLoad::Pressure { over, across, .. } => {
                    self.panel.fill(self.patch(over, across), colour.with_opacity(0.25));
                    let near = self.point(over.middle(), across.middle());
                    labels
                        .push(PlanLabel {
                            near, text: say!("{size} kN/m²", "{size} кН/м²", size)
                        });
                }
            }
        }
        for PlanLabel { near, text } in labels.into_iter().take(MOST_LABELS) {
            self.panel.label(near, text, colour);
        }
        self
    }

    /// The factored loads of a combination under one of its arrangements, but for self-weight.
    pub(super) fn with_combination(
        self,
        model: &DeckModel,
        combination: &Combination,
        placement: Option<&Placement>,
    ) -> Self {
        let mut loads = Vec::new();
        for entry in model
            .loads
            .iter()
            .filter(|entry| entry.unit_weight.is_none() && combination.uses(&entry.case))
        {
            let factors =
                [combination.factor(&entry.case), combination.short_term_factor(&entry.case)];
            let load = entry.load.scaled(factors.into_iter().flatten().sum());
            match placement {
                Some(Placement::Spans(spans)) if combination.is_patterned(&entry.case) => {
                    loads.extend(load.on_spans(self.plan, spans));
                }
                _ => loads.push(load),
            }
        }
        self.with_loads(loads.into_iter()).with_placement(placement)
    }

    /// A diamond round a place, unlike any bearing or wheel that may be there.
    pub(super) fn marking(mut self, x: f64, y: f64, text: Wording) -> Self {
        let corners = vec![[MARK, 0.0], [0.0, MARK], [-MARK, 0.0], [0.0, -MARK], [MARK, 0.0]];
        self.panel.glyph(self.point(x, y), corners, Colour::INK);
        self.panel.label(self.point(x, y), text, Colour::INK);
        self
    }

    fn sized(self, tallest: f64) -> StackedPanel {
        let is_slender = self.plan.length() > SLENDER * self.plan.width;
        let height = if is_slender { 420.0 } else { self.panel.natural_height() };
        self.panel.with_height(height.min(tallest))
    }

    pub(super) fn figure(self, title: Wording, subtitle: Wording) -> Figure {
        Figure { title, subtitle, panels: vec![self.sized(TALLEST)] }
    }
}

/// The plan with its loads and the lanes of a `placement`, and the section across the first span.
pub(crate) fn arrangement(deck: Deck, placement: Option<&Placement>) -> Figure {
    let model = deck.model;
    let loads =
        model.loads.iter().filter(|entry| entry.unit_weight.is_none()).map(|entry| entry.load);
    let drawing = PlanDrawing::plain(&model.plan)
        .with_structure()
        .with_loads(loads)
        .with_placement(placement);
    let panels = [drawing.sized(560.0)].into_iter().chain(cross_section::panel(deck)).collect();
    Figure { title: Wording::default(), subtitle: Wording::default(), panels }
}
