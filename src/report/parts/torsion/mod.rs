//! The torsion of a cracked length.

mod figures;

use super::{Fact, Part, PartFile, Passage};
use crate::analysis::torsion::TorsionResponse;
use crate::basics::trim;
use crate::model::{Method, TorsionModel};
use crate::report::numbers::shown;
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::results::{TorsionSummary, TorsionTables};
use crate::section::Bending;

pub(super) fn part<'a>(model: &'a TorsionModel, response: &'a TorsionResponse) -> Part<'a> {
    let summary = TorsionSummary::new(model, response);
    let title = say!(
        "Torsion of {torque} kN m, by {method}",
        "Кручение моментом {torque} кН·м, {method}",
        torque = trim(model.torque / 1e3),
        method = method_name(model.method)
    );
    let failure = match (&response.state, response.crack) {
        (Some(_), _) => Wording::default(),
        (None, Some(_)) => say!(": BEYOND THE ESTIMATED STRENGTH", ": ОЦЕНКА ПРОЧНОСТИ ПРЕВЫШЕНА"),
        (None, None) => say!(
            ": the moment is BEYOND THE SECTION'S LIMIT",
            ": изгибающий момент ПРЕВЫШАЕТ ПРЕДЕЛЬНЫЙ"
        ),
    };
    Part {
        heading: title.clone() + failure,
        summary: vec![Passage::Facts(facts(&summary, response))],
        tables: Box::new(move || tables(&TorsionTables::new(response))),
        figures: Box::new(move || figures::all(&title, model, response)),
    }
}

fn method_name(method: Method) -> Wording {
    match method {
        Method::Strips => say!("strips", "метод полос"),
        Method::GuidedStrips => say!("guided strips", "метод полос по Улицкому"),
        Method::Rods { .. } => say!("rods", "стержневая модель"),
        Method::Solid { nonlinear: false, .. } => {
            say!("solid elements", "объёмные конечные элементы")
        }
        Method::Solid { nonlinear: true, .. } => {
            say!("nonlinear solid elements", "нелинейные объёмные конечные элементы")
        }
    }
}

fn facts(summary: &TorsionSummary, response: &TorsionResponse) -> Vec<Fact> {
    let stiffness = shown(summary.uncracked_stiffness_knm2);
    let mut facts = Vec::new();
    facts.extend(cracks(summary, response));
    facts.push(Fact::new(
        say!("GJ uncracked", "GJ без трещин"),
        say!("{stiffness} kN m²", "{stiffness} кН·м²", stiffness),
    ));
    facts.extend(across_cracks(summary, response).into_iter().flatten());
    facts.extend(twist(summary));
    facts.extend(ultimate_torque(summary));
    if let Some(bound) = summary.ligament_cracking_torque_knm {
        let text = say!(
            "cracks at {bound} kN m as a free prism, a lower bound only",
            "трещины в ней, как в свободном брусе, при {bound} кН·м; это лишь оценка снизу",
            bound = shown(bound)
        );
        facts.push(Fact::new(say!("Ligament alone", "Сжатая зона отдельно"), text));
    }
    if let Some(tearing) = summary.published.as_ref().and_then(|chain| chain.tearing_utilisation) {
        let text = say!(
            "utilisation {utilisation} by the published check, which is up to 31 % unsafe",
            "коэффициент использования {utilisation} по опубликованной методике, которая ошибается до 31 % не в запас",
            utilisation = shown(tearing)
        );
        facts.push(Fact::new(say!("Tearing", "Отрыв"), text));
    }
    facts
}

fn cracks(summary: &TorsionSummary, response: &TorsionResponse) -> Option<Fact> {
    let depth = summary.crack_depth_mm?;
    let face = match response.crack?.bending {
        Bending::Sagging => say!("soffit", "нижней грани"),
        Bending::Hogging => say!("top", "верхней грани"),
    };
    let text = match summary.crack_spacing_mm {
        Some(spacing) if depth > 0.0 => say!(
            "{depth} mm deep from the {face}, every {spacing} mm",
            "высотой {depth} мм от {face}, с шагом {spacing} мм",
            depth = shown(depth),
            face,
            spacing = shown(spacing)
        ),
        _ => say!("none", "нет"),
    };
    Some(Fact::new(say!("Cracks", "Трещины"), text))
}

/// How the torque passes the cracks, if there are any and it is carried.
fn across_cracks(summary: &TorsionSummary, response: &TorsionResponse) -> Option<Vec<Fact>> {
    if summary.crack_depth_mm? == 0.0 {
        return None;
    }
    let stiffness = say!(
        "{stiffness} kN m², which is {ratio} times less",
        "{stiffness} кН·м², то есть в {ratio} раза меньше",
        stiffness = shown(summary.cracked_stiffness_knm2?),
        ratio = shown(summary.stiffness_ratio?)
    );
    let dowels = say!(
        "{force} kN at most; bars in the crack: {bars}",
        "не более {force} кН; стержней в трещине: {bars}",
        force = shown(summary.dowel_force_kn?),
        bars = response.state.as_ref()?.dowels.len()
    );
    let ligament = say!(
        "takes {percent:.1} % of the torque",
        "воспринимает {percent:.1} % крутящего момента",
        percent = 100.0 * summary.ligament_share?
    );
    Some(vec![
        Fact::new(say!("GJ cracked", "GJ с трещинами"), stiffness),
        Fact::new(say!("Dowel force", "Нагельная сила"), dowels),
        Fact::new(say!("Ligament", "Сжатая зона"), ligament),
    ])
}

fn twist(summary: &TorsionSummary) -> Option<Fact> {
    let mut text =
        say!("{rate} mrad/m", "{rate} мрад/м", rate = shown(summary.twist_rad_per_m? * 1e3));
    if let Some(twist) = summary.twist_rad {
        text += say!(
            ", {twist} mrad over one spacing",
            "; {twist} мрад на шаг трещин",
            twist = shown(twist * 1e3)
        );
    }
    Some(Fact::new(say!("Twist", "Угол закручивания"), text))
}

fn ultimate_torque(summary: &TorsionSummary) -> Option<Fact> {
    let ultimate = shown(summary.ultimate_torque_knm?);
    let mut estimates = Vec::new();
    if let Some(torque) = summary.flange_shear_torque_knm.map(shown) {
        estimates.push(say!("flange shear {torque}", "по срезу полки {torque}", torque));
    }
    if let Some(torque) = summary.bredt_torque_knm.map(shown) {
        estimates.push(say!("Bredt {torque}", "по Бредту {torque}", torque));
    }
    let text = say!(
        "{ultimate} kN m: a mean estimate, not a design resistance ({estimates})",
        "{ultimate} кН·м: средняя оценка, а не расчётная несущая способность ({estimates})",
        ultimate,
        estimates = Wording::join(estimates, "; ")
    );
    Some(Fact::new(say!("Ultimate torque", "Предельный момент"), text))
}

fn tables(rows: &TorsionTables) -> Vec<PartFile<CellTable>> {
    let mut tables = vec![
        PartFile::new("torsion", CellTable::of(&rows.curve)),
        PartFile::new("torsion-dowels", CellTable::of(&rows.dowels)),
        PartFile::new("torsion-edge", CellTable::of(&rows.edge)),
        PartFile::new("torsion-depth", CellTable::of(&rows.depth)),
    ];
    tables.retain(|file| !file.contents.rows.is_empty());
    tables
}
