//! The figures of sections' shapes: one in full, or several side by side. Sizes are in pixels.

use super::drawing::{NoteStyle, SectionDrawing};
use super::names::describe;
use crate::basics::Position;
use crate::model::Model;
use crate::report::numbers::shown;
use crate::report::plot::{Anchor, Colour, Figure, PAGE_WIDTH, Panel, paragraph_size};
use crate::report::wording::{Wording, say};

const MOST_IN_A_ROW: usize = 3;
/// The greatest height of a drawing in a row, under its caption.
const ROW_HEIGHT: f64 = 340.0;
/// The notes beside it may make the row taller, as those of a girder with many rows of strands do.
const TALLEST_NOTES: f64 = 1.5 * ROW_HEIGHT;
/// Keeps a slab from taking the whole width of the page.
const WIDEST_IN_A_ROW: f64 = 1200.0;
/// The greatest height of a section on its own, unless its notes need more.
const FULL_HEIGHT: f64 = 700.0;
/// Around each drawing.
const MARGIN: f64 = 10.0;

/// The model's section of this index, with all that is known of it. `None` if it has no shape.
pub(super) fn shape(model: &Model, index: usize) -> Option<Figure> {
    let section = model.sections[index].reinforced()?;
    let style = NoteStyle { is_full: true, width: 620.0, height: 1600.0 };
    let drawing = SectionDrawing::new(model, index, style)?;
    let scale = drawing.largest_scale([PAGE_WIDTH - 80.0, FULL_HEIGHT]);
    let [width, height] = drawing.size(scale);
    let mut panel = Panel::paper();
    drawing.draw(&mut panel, [(PAGE_WIDTH - width) / 2.0, MARGIN], scale);
    let title = say!(
        "Section {name}: {description}",
        "Сечение {name}: {description}",
        name = model.sections[index].name,
        description = describe(section)
    );
    let subtitle = say!(
        "Gross concrete: area {area} mm², second moment {inertia} mm⁴",
        "Бетонное сечение: площадь {area} мм², момент инерции {inertia} мм⁴",
        area = shown(section.service.area() * 1e6),
        inertia = shown(section.service.inertia() * 1e12)
    );
    Some(Figure { title, subtitle, panels: vec![panel.with_height(height + 2.0 * MARGIN)] })
}

/// Of the many sections of a described member, those at its mid-spans and continuous supports.
fn is_typical(model: &Model, index: usize) -> bool {
    let (Some(beam), Some(member)) = (&model.beam, model.description()) else { return true };
    let bearings = &member.bearings;
    let middles = (0..bearings.bay_count()).map(|bay| bearings.bay(bay).middle());
    let continuous = bearings.all.iter().filter(|bearing| bearing.is_continuous);
    let mut typical = middles.chain(continuous.map(|bearing| bearing.x));
    beam.zones().all(|zone| zone.section != index)
        || typical.any(|x| beam.section_at(Position::right_of(x)) == index)
}

/// Every section that has a shape, in rows without a title.
pub(crate) fn gallery(model: &Model) -> Vec<Figure> {
    let shaped: Vec<usize> = (0..model.sections.len())
        .filter(|&index| model.sections[index].reinforced().is_some() && is_typical(model, index))
        .collect();
    let row_count = shaped.len().div_ceil(MOST_IN_A_ROW).max(1);
    shaped
        .chunks(shaped.len().div_ceil(row_count).max(1))
        .map(|indices| row(model, indices))
        .collect()
}

/// One section of a row.
struct Exhibit<'a> {
    caption: Wording,
    drawing: SectionDrawing<'a>,
    largest_scale: f64,
}

impl<'a> Exhibit<'a> {
    fn new(model: &'a Model, index: usize, room: f64) -> Option<Self> {
        let style = NoteStyle { is_full: false, width: 0.44 * room, height: TALLEST_NOTES };
        let drawing = SectionDrawing::new(model, index, style)?;
        let section = &model.sections[index];
        let caption = say!(
            "Section {name}, concrete {concrete}",
            "Сечение {name}, бетон {concrete}",
            name = section.name,
            concrete = section.reinforced()?.concrete.name
        );
        Some(Self { caption, largest_scale: drawing.largest_scale([room, ROW_HEIGHT]), drawing })
    }
}

fn row(model: &Model, indices: &[usize]) -> Figure {
    let pitch = PAGE_WIDTH / indices.len() as f64;
    let room = (pitch - 2.0 * MARGIN).min(WIDEST_IN_A_ROW);
    let exhibits: Vec<Exhibit> =
        indices.iter().filter_map(|&index| Exhibit::new(model, index, room)).collect();
    let least_scale = exhibits.iter().map(|exhibit| exhibit.largest_scale).fold(f64::MAX, f64::min);
    let caption_heights = exhibits.iter().map(|exhibit| paragraph_size(&exhibit.caption, room)[1]);
    let caption_height = caption_heights.fold(0.0, f64::max);
    let top = caption_height + 2.0 * MARGIN;

    let mut panel = Panel::paper();
    let mut bottom = top;
    for (place, Exhibit { caption, drawing, largest_scale }) in exhibits.into_iter().enumerate() {
        // One scale lets the eye compare sections, but would make a speck of a much smaller one.
        let scale = if largest_scale < 3.0 * least_scale { least_scale } else { largest_scale };
        let [width, height] = drawing.size(scale);
        let middle = (place as f64 + 0.5) * pitch;
        let caption_middle = [middle, MARGIN + caption_height / 2.0];
        panel.paragraph(caption_middle, caption, Anchor::Centre, Colour::INK, room);
        drawing.draw(&mut panel, [middle - width / 2.0, top], scale);
        bottom = bottom.max(top + height);
    }
    let panels = vec![panel.with_height(bottom + 4.0)];
    Figure { title: Wording::default(), subtitle: Wording::default(), panels }
}
