//! A section to scale, with its concretes, steel, dimensions and notes.

use std::f64::consts::PI;

use super::beam_steel::BeamSteel;
use super::callouts::{CalloutColumn, SectionCallout};
use super::dimensions::{Dimensions, LINE_ROOM};
use super::paper::Projection;
use super::pieces::marked_pieces;
use super::{names, symbols};
use crate::basics::Extent;
use crate::model::{BeamModel, Model, Reinforced};
use crate::report::plot::{Colour, Panel, Stroke, Xy};
use crate::report::wording::{Wording, say};
use crate::section::{Point, Ring, Shape};

const STIRRUP_COLOUR: Colour = Colour::BLUE;
const TENDON_COLOUR: Colour = Colour::RED;
/// In pixels, for steel that is given by its area alone.
const THINNEST_BAND: f64 = 3.0;

/// How much the notes say, and the pixels that they may take.
#[derive(Clone, Copy)]
pub(super) struct NoteStyle {
    /// Whether they give areas, levels, factors of damage and the centroid.
    pub is_full: bool,
    pub width: f64,
    pub height: f64,
}

pub(super) struct SectionDrawing<'a> {
    section: &'a Reinforced,
    beam_steel: BeamSteel<'a>,
    dimensions: Dimensions,
    notes: CalloutColumn,
    shows_centroid: bool,
}

impl<'a> SectionDrawing<'a> {
    /// `None` if the model's section of this index has no shape.
    pub(super) fn new(model: &'a Model, index: usize, style: NoteStyle) -> Option<Self> {
        let section = model.sections[index].reinforced()?;
        let ribs = model.deck.iter().flat_map(|deck| &deck.ribs);
        let has_section = |beam: &&BeamModel| beam.zones().any(|zone| zone.section == index);
        let beam = model.beam.iter().chain(ribs).find(has_section);
        let beam_steel = beam.map(|beam| BeamSteel::new(beam, index, section)).unwrap_or_default();
        let mut callouts = tendon_callouts(section, &beam_steel);
        callouts.extend(bar_callouts(section, style));
        callouts.extend(stirrup_callouts(section, &beam_steel));
        callouts.extend(void_callout(&section.shape));
        callouts.extend(piece_callouts(section, style));
        callouts.extend(style.is_full.then(|| centroid_callout(section)));
        Some(Self {
            section,
            beam_steel,
            dimensions: Dimensions::new(section),
            notes: CalloutColumn::new(callouts, style.width, style.height),
            shows_centroid: style.is_full,
        })
    }

    /// The width and height of the concrete, in m.
    fn concrete_size(&self) -> Xy {
        let [low, high] = self.section.bounds();
        [high[0] - low[0], high[1] - low[1]]
    }

    /// The pixels that the dimensions and notes add to the width, and the dimensions to the height.
    fn margins(&self) -> Xy {
        [
            self.dimensions.room_on_left() + self.notes.width(),
            LINE_ROOM + self.dimensions.room_below(),
        ]
    }

    /// The pixels for each m at which it fills a width or a height.
    pub(super) fn largest_scale(&self, room: Xy) -> f64 {
        let [across, down] =
            [0, 1].map(|axis| (room[axis] - self.margins()[axis]) / self.concrete_size()[axis]);
        across.min(down)
    }

    /// The pixels that it all takes.
    pub(super) fn size(&self, scale: f64) -> Xy {
        let [width, height] =
            [0, 1].map(|axis| scale * self.concrete_size()[axis] + self.margins()[axis]);
        [width, height.max(self.notes.height())]
    }

    /// Draws it on paper, from the pixel of its top left corner.
    pub(super) fn draw(&self, panel: &mut Panel, [left, top]: Xy, scale: f64) {
        let [_, height] = self.size(scale);
        let spare = height - scale * self.concrete_size()[1] - self.margins()[1];
        let corner = [left + self.dimensions.room_on_left(), top + LINE_ROOM + spare / 2.0];
        let projection = Projection::new(self.section.bounds(), corner, scale);
        self.draw_concrete(panel, projection);
        self.dimensions.draw(panel, projection);
        let edge = corner[0] + scale * self.concrete_size()[0];
        self.notes.draw(panel, projection, edge, Extent::new(top, top + height));
        self.draw_steel(panel, projection);
    }

    fn draw_concrete(&self, panel: &mut Panel, projection: Projection) {
        let shape = &self.section.shape;
        panel.fill(projection.path(&symbols::keyholed(shape)), Colour::CONCRETE);
        for piece in marked_pieces(self.section) {
            let corners = symbols::keyholed(&self.section.pieces[piece.index].shape);
            panel.fill(projection.path(&corners), piece.colour.with_opacity(0.45));
        }
        let topping = self.section.composite.as_ref().map(|composite| &composite.topping.shape);
        for ring in shape.rings().chain(topping.into_iter().flat_map(Shape::rings)) {
            let line = projection.path(&symbols::closed(ring.corners()));
            panel.line(line, Stroke::thin(Colour::INK), Wording::default());
        }
        if self.shows_centroid {
            let [[left, _], [right, _]] = shape.bounds();
            let z = self.section.service.centroid;
            let line = projection.path(&[[left, z], [right, z]]);
            panel.line(line, Stroke::dashed(Colour::GREY), Wording::default());
        }
    }

    fn draw_steel(&self, panel: &mut Panel, projection: Projection) {
        let section = self.section;
        if let Some(&stirrups) = self.beam_steel.stirrups.first() {
            let width = (stirrups.diameter * projection.scale).max(1.7);
            for line in symbols::stirrup_lines(section, stirrups) {
                let stroke = Stroke { width, ..Stroke::thin(STIRRUP_COLOUR) };
                panel.line(projection.path(&line), stroke, Wording::default());
            }
        }
        for row in &section.bars {
            for &centre in &row.centres {
                if let Some(diameter) = row.diameter {
                    let radius = diameter / 2.0 * projection.scale;
                    panel.disc(projection.pixel(centre), radius, Colour::INK);
                } else {
                    let area = row.area / row.centres.len() as f64;
                    let band =
                        symbols::band(section, centre, area, THINNEST_BAND / projection.scale);
                    panel.fill(projection.path(&band), Colour::INK);
                }
            }
        }
        for group in &self.beam_steel.tendons {
            let centres = symbols::tendon_centres(&section.shape, group);
            let area = group.area * group.count as f64 / centres.len() as f64;
            let radius = ((area / PI).sqrt() * projection.scale).max(5.0);
            for centre in projection.path(&centres) {
                panel.dot(centre, radius, TENDON_COLOUR);
                panel.dot(centre, 0.45 * radius, Colour::WHITE);
            }
        }
    }
}

fn rightmost(points: impl IntoIterator<Item = Point>) -> Option<Point> {
    points.into_iter().max_by(|a, b| a[0].total_cmp(&b[0]))
}

/// The middle of the rightmost stretch of a shape at a level.
fn point_at(shape: &Shape, z: f64) -> Point {
    let [_, [edge, _]] = shape.bounds();
    [shape.chords(z).last().map_or(edge, |[left, right]| (left + right) / 2.0), z]
}

fn bar_callouts(section: &Reinforced, style: NoteStyle) -> impl Iterator<Item = SectionCallout> {
    section.bars.iter().filter_map(move |row| {
        let text = if style.is_full {
            names::bars_in_full(row, section.bounds())
        } else {
            names::bars(row)
        };
        Some(SectionCallout {
            text,
            target: rightmost(row.centres.iter().copied())?,
            colour: Colour::INK,
        })
    })
}

fn tendon_callouts(section: &Reinforced, steel: &BeamSteel) -> Vec<SectionCallout> {
    let shape = &section.shape;
    let mut callouts = Vec::new();
    for group in &steel.tendons {
        let text = names::tendons(group, section.bounds(), steel.x);
        let target = rightmost(symbols::tendon_centres(shape, group));
        callouts.extend(target.map(|target| SectionCallout {
            text,
            target,
            colour: TENDON_COLOUR,
        }));
    }
    callouts
}

/// Each size points to the rightmost leg of the one that is drawn.
fn stirrup_callouts(section: &Reinforced, steel: &BeamSteel) -> Vec<SectionCallout> {
    let Some(&drawn) = steel.stirrups.first() else { return Vec::new() };
    let [[_, bottom], [_, top]] = section.shape.bounds();
    let z = bottom + 0.42 * (top - bottom);
    let leg = rightmost(symbols::stirrup_lines(section, drawn).into_iter().flatten());
    let target = leg.map_or(point_at(&section.shape, z), |[y, _]| [y, z]);
    let callout =
        |&size| SectionCallout { text: names::stirrups(size), target, colour: STIRRUP_COLOUR };
    steel.stirrups.iter().map(callout).collect()
}

/// Round holes, which are all alike in any shape that has them.
fn void_callout(shape: &Shape) -> Option<SectionCallout> {
    let &Ring::Circle { centre: [y, z], radius } = shape.holes.last()? else { return None };
    let diameter = names::size(2.0 * radius);
    let text = match shape.holes[..] {
        [.., Ring::Circle { centre: [before, _], .. }, _] => say!(
            "{count} voids Ø{diameter} at {spacing}",
            "пустоты {count} Ø{diameter}, шаг {spacing}",
            count = shape.holes.len(),
            diameter,
            spacing = names::size(y - before)
        ),
        _ => say!("void Ø{diameter}", "пустота Ø{diameter}", diameter),
    };
    Some(SectionCallout {
        text,
        target: [y + 0.8 * radius, z + 0.6 * radius],
        colour: Colour::GREY,
    })
}

fn centroid_callout(section: &Reinforced) -> SectionCallout {
    let [_, [right, _]] = section.shape.bounds();
    let z = section.service.centroid;
    let text = say!(
        "centroid of the concrete, {level}",
        "центр тяжести бетона, {level}",
        level = names::level(z, section.bounds())
    );
    SectionCallout { text, target: [right, z], colour: Colour::GREY }
}

fn piece_callouts(section: &Reinforced, style: NoteStyle) -> Vec<SectionCallout> {
    let mut callouts = Vec::new();
    for marked in marked_pieces(section).into_iter().filter(|marked| marked.is_first_of_kind) {
        let piece = &section.pieces[marked.index];
        let text = if style.is_full { marked.name + marked.factors } else { marked.name };
        let [[_, bottom], [_, top]] = piece.shape.bounds();
        let target = point_at(&piece.shape, (bottom + top) / 2.0);
        callouts.push(SectionCallout { text, target, colour: marked.colour });
    }
    callouts
}
