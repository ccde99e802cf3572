//! The figure of load against deflection.

use super::captions;
use crate::analysis::beam::Case;
use crate::basics::Bounds;
use crate::beam::{Limits, PathPoint, Reached};
use crate::report::numbers::shown_ratio;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::wording::{Wording, say};

/// `None` if the loads have no path.
pub(super) fn figure(case: Case) -> Option<Figure> {
    let data = case.response.plot_data.as_ref().filter(|data| data.path.len() > 1)?;
    let path = &data.path;
    let plotted = |point: &PathPoint| [point.deflection * 1e3, point.factor];
    let mut panel = Panel::new(
        say!(
            "Largest deflection, mm (downwards positive)",
            "Наибольший прогиб, мм (положителен вниз)"
        ),
        say!("Factor on the loads", "Множитель к нагрузкам"),
    );
    let name = captions::governing_arrangement(case)
        .unwrap_or(say!("nonlinear analysis", "нелинейный расчёт"));
    panel.line(path.iter().map(plotted), Stroke::solid(Colour::BLUE), name);

    let mut mark = |factor: Option<f64>, name: Wording, colour: Colour| {
        let Some(factor) = factor else { return };
        let point = &path[path.partition_point(|point| point.factor < factor).min(path.len() - 1)];
        let text = say!(
            "{name}: × {factor}, {deflection}",
            "{name}: × {factor}; {deflection}",
            name,
            factor = shown_ratio(factor),
            deflection = captions::millimetres(point.deflection)
        );
        panel.note(plotted(point), text, colour);
    };
    let Limits { strain, first_yield, deflection } = data.limits;
    let factor = |limit: Option<Reached>| limit.map(|reached| reached.factor);
    let allowed = captions::deflection_limit(case, &data.limits);
    mark(factor(strain), say!("strain limit", "предельные деформации"), Colour::RED);
    mark(factor(first_yield), say!("first yield", "начало текучести"), Colour::ORANGE);
    mark(
        factor(deflection),
        say!("deflection {allowed}", "прогиб {allowed}", allowed),
        Colour::GREEN,
    );
    let given = case.response.solved().map(|_| 1.0);
    mark(given, say!("the given loads", "заданные нагрузки"), Colour::BLUE);

    if let Some(factor) = data.collapse_factor {
        let Bounds { least, greatest } =
            Bounds::of(path.iter().map(|point| point.deflection * 1e3));
        let name = say!(
            "rigid-plastic collapse, × {factor}",
            "предельное равновесие, × {factor}",
            factor = shown_ratio(factor)
        );
        panel.line([[least, factor], [greatest, factor]], Stroke::dashed(Colour::GREY), name);
    }
    Some(Figure::single(captions::title(case), subtitle(case), panel))
}

fn subtitle(case: Case) -> Wording {
    let mut subtitle = say!("Load against deflection", "Диаграмма «нагрузка — прогиб»");
    if case.response.is_envelope() {
        subtitle += say!(
            " of the arrangement nearest its limit. Another may deflect or yield sooner: the table has the worst of all.",
            " для схемы загружения, ближайшей к пределу. В таблице — худшие значения по всем схемам."
        );
    }
    subtitle
}
