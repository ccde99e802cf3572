//! The general arrangement of a girder: its side with the supports and forces, and its plates.

use super::names::joint_name;
use crate::basics::{Extent, trim};
use crate::box_girder::girder::Patch;
use crate::model::{GirderModel, ListedLoad};
use crate::report::numbers::short;
use crate::report::parts::section::{millimetres, to_scale};
use crate::report::plot::{Anchor, Colour, Figure, Panel, Stroke, Swatch};
use crate::report::wording::{Wording, say};

/// Joints and plates are labelled up to this many of each.
const MOST_LABELLED: usize = 16;
/// Heights in the side view, in about pixels up from the soffit.
const DEPTH: f64 = 50.0;
const LOAD_HEIGHT: f64 = 24.0;
const DIMENSION_LINE: f64 = -62.0;
/// A length is written out if it is at least this share of the girder's.
const SHORTEST_WRITTEN: f64 = 0.06;

pub(crate) fn arrangement(model: &GirderModel) -> Figure {
    let section = plates(model);
    let height = section.natural_height().min(560.0);
    let panels = vec![side(model).with_height(210.0), section.with_height(height)];
    Figure { title: Wording::default(), subtitle: Wording::default(), panels }
}

fn block(patch: Patch, low: f64, high: f64) -> Vec<[f64; 2]> {
    let from = patch.centre - patch.length / 2.0;
    let to = from + patch.length;
    vec![[from, low], [to, low], [to, high], [from, high], [from, low]]
}

fn side(model: &GirderModel) -> Panel {
    let length = model.girder.length;
    let mut panel = Panel::sketch([DIMENSION_LINE - 12.0, DEPTH + LOAD_HEIGHT + 8.0]);
    panel.x_range = Some([-0.03 * length, 1.03 * length]);
    let whole = block(Patch { centre: length / 2.0, length }, 0.0, DEPTH);
    panel.fill(whole.clone(), Colour::CONCRETE);
    panel.line(whole, Stroke::thin(Colour::INK), Wording::default());
    for diaphragm in &model.diaphragms {
        panel.fill(block(diaphragm.patch, 0.0, DEPTH), Colour::GREY);
        panel.explain(say!("pier diaphragm", "опорная диафрагма"), Swatch::Patch(Colour::GREY));
    }
    for load in &model.loads {
        let ListedLoad::Force(load) = load else { continue };
        let outline = block(load.patch, DEPTH, DEPTH + LOAD_HEIGHT);
        panel.fill(outline.clone(), Colour::BLUE.pale());
        panel.line(outline, Stroke::thin(Colour::BLUE), say!("loaded lengths", "участки нагрузки"));
    }

    let inner = model.bearings.iter().chain(&model.diaphragms).map(|support| support.patch.centre);
    let mut supports: Vec<f64> = inner.chain([0.0, length]).collect();
    supports.sort_by(f64::total_cmp);
    supports.dedup();
    let line = [[0.0, DIMENSION_LINE], [length, DIMENSION_LINE]];
    panel.line(line, Stroke::thin(Colour::GREY), Wording::default());
    for &x in &supports {
        panel.support([x, 0.0]);
        panel.glyph([x, DIMENSION_LINE], vec![[0.0, -7.0], [0.0, 7.0]], Colour::GREY);
    }
    let spans = supports.array_windows().map(|&[from, to]| Extent::new(from, to));
    for span in spans.filter(|span| span.length() >= SHORTEST_WRITTEN * length) {
        let text = say!("{length} m", "{length} м", length = trim(span.length()));
        panel.text([span.middle(), DIMENSION_LINE + 20.0], text, Anchor::Centre, Colour::INK);
    }
    panel
}

fn plates(model: &GirderModel) -> Panel {
    let girder = &model.girder;
    let mut panel = to_scale();
    let ends = |joints: [usize; 2]| joints.map(|joint| millimetres(girder.joints[joint]));
    for plate in &girder.plates {
        let [[y1, z1], [y2, z2]] = ends(plate.joints);
        let share = 1e3 * plate.thickness / 2.0 / (y2 - y1).hypot(z2 - z1);
        let dy = share * (z1 - z2);
        let dz = share * (y2 - y1);
        let faces =
            [[y1 + dy, z1 + dz], [y2 + dy, z2 + dz], [y2 - dy, z2 - dz], [y1 - dy, z1 - dz]];
        panel.fill(faces.into(), Colour::CONCRETE);
    }
    for (index, plate) in girder.plates.iter().enumerate() {
        let line @ [[y1, z1], [y2, z2]] = ends(plate.joints);
        let name = say!(
            "mid-planes of the plates, with thicknesses in mm",
            "срединные плоскости пластин, толщины в мм"
        );
        panel.line(line, Stroke::thin(Colour::INK), name);
        if index < MOST_LABELLED {
            let middle = [(y1 + y2) / 2.0, (z1 + z2) / 2.0];
            panel.label(middle, short(1e3 * plate.thickness), Colour::INK);
        }
    }
    panel.explain(say!("joints", "узлы"), Swatch::Dot(Colour::BLUE));
    for (joint, &point) in girder.joints.iter().enumerate().take(MOST_LABELLED) {
        panel.note(millimetres(point), joint_name(model, joint), Colour::BLUE);
    }
    panel
}
