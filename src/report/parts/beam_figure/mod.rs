//! The diagrams of a beam under one combination.

mod cracks;
mod deflection;
mod effect;
mod limit;
mod resistance;

use super::along::{Callout, along, call_out, diagram, peak};
use super::{captions, elevation, prestress};
use crate::analysis::beam::{BeamResponse, Case};
use crate::beam::Solution;
use crate::model::State;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::wording::{Wording, say};
use crate::results::CheckedCase;
use effect::Effect;

pub(super) fn diagrams(checked: CheckedCase) -> Figure {
    let case = checked.case;
    let mut panels = vec![elevation::loaded(checked)];
    panels.extend(elevation::torques(case, case.response.governing));
    // Limits beside a force need room, and the whole must fit on a page.
    let has_limits = case.combination.state == State::Strength || case.prestress.is_some();
    panels.push(moments(case).with_height(if has_limits { 460.0 } else { 320.0 }));
    let has_resistances = !checked.checks.shear_resistances.is_empty();
    panels.push(shears(checked).with_height(if has_resistances { 420.0 } else { 300.0 }));
    panels.extend(deflection::panels(case).into_iter().map(|panel| panel.with_height(310.0)));
    let cracks = checked.checks.cracks.as_ref().filter(|cracks| cracks.is_complete);
    panels.extend(cracks.map(|cracks| cracks::panel(case, cracks).with_height(310.0)));
    panels.extend(
        case.response.solution().map(|solution| stiffnesses(case, solution).with_height(290.0)),
    );
    along(&case.member.model.layout, captions::title(case), subtitle(checked), panels)
}

fn subtitle(checked: CheckedCase) -> Wording {
    let remark = match checked.case.response.state {
        BeamResponse::Solved(_) => captions::tension_side(),
        BeamResponse::BeyondLimit => say!(
            "The forces at failure are scaled up to the full loads.",
            "Усилия при разрушении приведены к полной нагрузке."
        ),
        BeamResponse::Incapable(_) => {
            say!("The forces are elastic.", "Усилия — по упругому расчёту.")
        }
    };
    say!(alike "{state}. {remark}", state = captions::state(checked).capitalised(), remark)
}

fn moments(case: Case) -> Panel {
    let mut panel = Effect::MOMENT.panel(case, captions::moment_axis()).downwards();
    if case.combination.state == State::Strength {
        resistance::draw_for_moment(&mut panel, case);
    } else if let Some(response) = case.prestress {
        prestress::draw_service_limits(&mut panel, case.member, response);
    }
    panel
}

fn shears(checked: CheckedCase) -> Panel {
    let mut panel = Effect::SHEAR.panel(checked.case, captions::shear_axis());
    resistance::draw_for_shear(&mut panel, checked);
    panel
}

fn stiffnesses(case: Case, solution: &Solution) -> Panel {
    let mut panel = diagram(say!("Stiffness, MN m²", "Жёсткость, МН·м²"));
    let line = effect::line(solution, |station| station.stiffness / 1e6);
    let softest = peak(&line, -1.0).map(|at| Callout::value(at, Colour::BLUE));
    call_out(&mut panel, &case.member.model.layout, softest);
    let mut name = say!("secant stiffness", "секущая жёсткость");
    name.extend(captions::governing_arrangement(case).map(|loads| say!(alike ": {loads}", loads)));
    panel.area(line.clone(), Colour::BLUE);
    panel.line(line, Stroke::solid(Colour::BLUE), name);
    panel
}
