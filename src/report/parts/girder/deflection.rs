//! The figure of a girder's deflection along its span.

use super::names::joint_name;
use crate::box_girder::girder::GirderStation;
use crate::model::GirderModel;
use crate::report::numbers::shown;
use crate::report::parts::captions;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::wording::{Wording, say};

/// The deflection of one joint, as points of x in m and deflection in mm.
struct JointCurve {
    name: Wording,
    points: Vec<[f64; 2]>,
    /// The point that moves most, up or down.
    peak: [f64; 2],
}

impl JointCurve {
    fn new(model: &GirderModel, stations: &[GirderStation], joint: usize) -> Self {
        let points: Vec<[f64; 2]> = stations
            .iter()
            .map(|station| [station.x, station.joints[joint].deflection() * 1e3])
            .collect();
        let peak = points.iter().copied().max_by(|a, b| a[1].abs().total_cmp(&b[1].abs()));
        Self { name: joint_name(model, joint), points, peak: peak.unwrap_or_default() }
    }

    fn draw_named(&self, panel: &mut Panel, colour: Colour) {
        let name = say!("joint {name}", "узел {name}", name = self.name);
        panel.line(self.points.iter().copied(), Stroke::solid(colour), name);
        panel.note(self.peak, shown(self.peak[1]), colour);
    }
}

/// Every joint's deflection. The joints that move most and least are named.
pub(super) fn figure(model: &GirderModel, stations: &[GirderStation]) -> Figure {
    let mut curves: Vec<JointCurve> =
        (0..model.joint_names.len()).map(|joint| JointCurve::new(model, stations, joint)).collect();
    curves.sort_by(|a, b| b.peak[1].abs().total_cmp(&a.peak[1].abs()));

    let mut panel = Panel::new(say!("x, m", "x, м"), captions::deflection_axis()).downwards();
    if let [most, others @ .., least] = curves.as_slice() {
        for other in others {
            let name = say!("other joints", "остальные узлы");
            panel.line(other.points.iter().copied(), Stroke::thin(Colour::GREY), name);
        }
        least.draw_named(&mut panel, Colour::GREEN);
        most.draw_named(&mut panel, Colour::BLUE);
    }
    for support in model.bearings.iter().chain(&model.diaphragms) {
        panel.support([support.patch.centre, 0.0]);
    }
    panel.support([0.0, 0.0]);
    panel.support([model.girder.length, 0.0]);
    Figure {
        title: say!("Girder: deflection along the span", "Пролётное строение: прогибы по длине"),
        subtitle: Wording::default(),
        panels: vec![panel.with_height(700.0)],
    }
}
