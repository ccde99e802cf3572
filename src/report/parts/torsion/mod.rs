//! The torsion of a cracked length.

mod figures;

use super::{Fact, Part, Passage};
use crate::analysis::torsion::TorsionResponse;
use crate::basics::trim;
use crate::model::TorsionModel;
use crate::report::numbers::shown;
use crate::report::table::CellTable;
use crate::report::wording::Wording;
use crate::results::{TorsionSummary, TorsionTables};
use crate::section::Bending;

pub(super) fn part<'a>(model: &'a TorsionModel, response: &'a TorsionResponse) -> Part<'a> {
    let summary = TorsionSummary::new(model, response);
    let title = format!("Torsion of {} kN m, by {}", trim(model.torque / 1e3), model.method.name());
    let failure = match (&response.state, response.crack) {
        (Some(_), _) => "",
        (None, Some(_)) => ": BEYOND THE ESTIMATED STRENGTH",
        (None, None) => ": the moment is BEYOND THE SECTION'S LIMIT",
    };
    Part {
        heading: Wording::from(format!("{title}{failure}")),
        summary: vec![Passage::Facts(facts(&summary, response))],
        tables: Box::new(move || tables(&TorsionTables::new(model, response))),
        figures: Box::new(move || figures::all(&title, model, response)),
    }
}

fn facts(summary: &TorsionSummary, response: &TorsionResponse) -> Vec<Fact> {
    let uncracked = format!("{} kN m²", shown(summary.uncracked_stiffness_knm2));
    let mut facts = Vec::new();
    facts.extend(cracks(summary, response));
    facts.push(Fact::new("GJ uncracked", uncracked));
    facts.extend(across_cracks(summary, response).into_iter().flatten());
    facts.extend(twist(summary));
    facts.extend(ultimate_torque(summary));
    if let Some(bound) = summary.ligament_cracking_torque_knm {
        let text = format!("cracks at {} kN m as a free prism, a lower bound only", shown(bound));
        facts.push(Fact::new("Ligament alone", text));
    }
    if let Some(tearing) = summary.published.as_ref().and_then(|chain| chain.tearing_utilisation) {
        let utilisation = shown(tearing);
        let text =
            format!("utilisation {utilisation} by the published check, which is up to 31 % unsafe");
        facts.push(Fact::new("Tearing", text));
    }
    facts
}

fn cracks(summary: &TorsionSummary, response: &TorsionResponse) -> Option<Fact> {
    let depth = summary.crack_depth_mm?;
    let face = match response.crack?.bending {
        Bending::Sagging => "soffit",
        Bending::Hogging => "top",
    };
    let text = match summary.crack_spacing_mm {
        Some(spacing) if depth > 0.0 => {
            format!("{} mm deep from the {face}, every {} mm", shown(depth), shown(spacing))
        }
        _ => "none".into(),
    };
    Some(Fact::new("Cracks", text))
}

/// How the torque passes the cracks, if there are any and it is carried.
fn across_cracks(summary: &TorsionSummary, response: &TorsionResponse) -> Option<Vec<Fact>> {
    if summary.crack_depth_mm? == 0.0 {
        return None;
    }
    let stiffness = shown(summary.cracked_stiffness_knm2?);
    let ratio = shown(summary.stiffness_ratio?);
    let force = shown(summary.dowel_force_kn?);
    let bars = response.state.as_ref()?.dowels.len();
    let percent = 100.0 * summary.ligament_share?;
    Some(vec![
        Fact::new("GJ cracked", format!("{stiffness} kN m², which is {ratio} times less")),
        Fact::new("Dowel force", format!("{force} kN at most; bars in the crack: {bars}")),
        Fact::new("Ligament", format!("takes {percent:.1} % of the torque")),
    ])
}

fn twist(summary: &TorsionSummary) -> Option<Fact> {
    let mut text = format!("{} mrad/m", shown(summary.twist_rad_per_m? * 1e3));
    if let Some(twist) = summary.twist_rad {
        text += &format!(", {} mrad over one spacing", shown(twist * 1e3));
    }
    Some(Fact::new("Twist", text))
}

fn ultimate_torque(summary: &TorsionSummary) -> Option<Fact> {
    let ultimate = shown(summary.ultimate_torque_knm?);
    let mut estimates = Vec::new();
    if let Some(torque) = summary.flange_shear_torque_knm {
        estimates.push(format!("flange shear {}", shown(torque)));
    }
    if let Some(torque) = summary.bredt_torque_knm {
        estimates.push(format!("Bredt {}", shown(torque)));
    }
    let estimates = estimates.join("; ");
    let text = format!("{ultimate} kN m: a mean estimate, not a design resistance ({estimates})");
    Some(Fact::new("Ultimate torque", text))
}

fn tables(rows: &TorsionTables) -> Vec<(String, CellTable)> {
    let mut tables = vec![
        ("torsion".into(), CellTable::of(&rows.curve)),
        ("torsion-dowels".into(), CellTable::of(&rows.dowels)),
        ("torsion-edge".into(), CellTable::of(&rows.edge)),
        ("torsion-depth".into(), CellTable::of(&rows.depth)),
    ];
    tables.retain(|(_, table)| !table.rows.is_empty());
    tables
}
