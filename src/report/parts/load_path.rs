//! The figure of load against deflection.

use super::captions;
use crate::analysis::beam::Case;
use crate::basics::Bounds;
use crate::beam::PathPoint;
use crate::report::numbers::{shown, shown_ratio};
use crate::report::plot::{Colour, Figure, Panel, Stroke};

/// `None` if the loads have no path.
pub(super) fn figure(case: Case) -> Option<Figure> {
    let data = case.response.plot_data.as_ref().filter(|data| data.path.len() > 1)?;
    let path = &data.path;
    let plotted = |point: &PathPoint| [point.deflection * 1e3, point.factor];
    let mut panel =
        Panel::new("Largest deflection, mm (downwards positive)", "Factor on the loads");
    panel.line(path.iter().map(plotted), Stroke::solid(Colour::BLUE), "");
    let mut mark = |factor: Option<f64>, name: &str, colour: Colour| {
        let Some(factor) = factor else { return };
        let point = &path[path.partition_point(|point| point.factor < factor).min(path.len() - 1)];
        let text =
            format!("{name}: × {}, {} mm", shown_ratio(factor), shown(point.deflection * 1e3));
        panel.note(plotted(point), text, colour);
    };
    let deflection = format!("deflection {}", captions::deflection_limit(case));
    mark(data.limits.strain.map(|reached| reached.factor), "strain limit", Colour::RED);
    mark(data.limits.first_yield.map(|reached| reached.factor), "first yield", Colour::ORANGE);
    mark(data.limits.deflection.map(|reached| reached.factor), &deflection, Colour::GREEN);
    mark(case.response.solved().map(|_| 1.0), "the given loads", Colour::BLUE);
    if let Some(factor) = data.collapse_factor {
        let Bounds { least, greatest } =
            Bounds::of(path.iter().map(|point| point.deflection * 1e3));
        let name = format!("rigid-plastic collapse, × {}", shown_ratio(factor));
        panel.line([[least, factor], [greatest, factor]], Stroke::dashed(Colour::GREY), &name);
    }
    Some(Figure::single(captions::title(case), "Load against deflection", panel))
}
