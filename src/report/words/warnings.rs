//! Warnings in English.

use super::labels::bending_name;
use super::reasons::stretch;
use crate::basics::trim;
use crate::codes::StirrupFault;
use crate::input::InputWarning;
use crate::notes::{GridResult, Warning};
use crate::report::table::shown;

#[rustfmt::skip]
pub(crate) fn warning(warning: &Warning) -> String {
    use Warning::*;
    match warning {
        Input(warning) => input(warning),
        Schedule(warning) => super::schedule::warning(warning),
        UnusedParameter { name } => format!("The parameter `{name}` is not used: no value is \"${name}\"."),
        UnmatchedColumn { heading, nearest } => {
            let hint = nearest.as_ref().map(|name| format!(" Did you mean `{name}`?")).unwrap_or_default();
            format!("The column `{heading}` matches no parameter, so it is only carried through.{hint}")
        }
        EmptyCell { heading } => format!("The cell under `{heading}` is empty, so the model's default is used."),
        TotalRow { line } => format!("Row {line} is a total, not a member, and is left out."),

        WeakerThanClass { material, lowered } => super::materials::weaker_than_class(material, lowered),
        TestSpecimen { concrete } => format!(
            "Concrete \"{concrete}\" has no class, design_strength or partial_factor, so it is taken as a test \
             specimen: its strengths are unfactored, and its resistances are no design values."),
        UnfactoredSteel { steel } => format!(
            "Steel \"{steel}\" has no class, design_strength or partial_factor, so its strength is unfactored, and \
             resistances that count on it are no design values."),
        BarsOnOneSide { section } => format!(
            "Section \"{section}\": its bars lie to one side. A beam bends about the horizontal axis alone, so its \
             resistance holds only if it is restrained sideways. Check a free one under `actions`."),
        LongTermWithoutDeadLoad { combination } => format!(
            "The long-term combination \"{combination}\" leaves out the load case \"dead\"."),
        BondNotConsidered { section } => format!(
            "Section \"{section}\": area_loss only makes the bars smaller. Corrosion also weakens their bond, anchorage \
             and ductility and spalls the cover, which is not considered."),
        UnusualUnitWeight { unit_weight } => format!(
            "A self_weight of {} kN/m3 is far from the unit weight of concrete, about 25 kN/m3. It is multiplied by \
             the area of the section; on a beam, give a weight in kN/m as `uniform`.",
            trim(unit_weight / 1e3)),
        BarsDoNotFit { section, count, diameter, width } => format!(
            "Section \"{section}\": {count} bars of {} mm do not fit side by side in {} mm of concrete; they are taken \
             at the one level given.",
            trim(diameter * 1e3), trim(width * 1e3)),
        TooMuchSteel { section, ratio } => format!(
            "Section \"{section}\": the bars are {:.0} % of the concrete's area; check their sizes.", 100.0 * ratio),
        RjazanovTable { section, is_capped: false } => format!(
            "Section \"{section}\": the rjazanov table lets bars carry more than their strength, so it overstates \
             strength (by 11 % in the paper's example). Use it only to compare with the paper."),
        RjazanovTable { section, is_capped: true } => format!(
            "Section \"{section}\": the rjazanov-capped table counts on the concrete's tension in the strength state \
             too. Use it only to compare with the paper."),
        CurveDips { section } => format!(
            "Section \"{section}\": the curve dips, and the dip is bridged at the moment reached before it. That gives \
             the stiffest solution; a member that has already cracked deflects more."),
        CurveFalls { section } => format!(
            "Section \"{section}\": the curve falls at its end, so it is cut at its peak, which is taken as the limit."),
        AxialForceNotCarried { section, state } => format!(
            "Section \"{section}\" cannot carry its axial force at its centroid in the {} state.", state.name()),
        StrainInCrackingJump { action } => format!(
            "Action \"{action}\": the measured strain lies in the jump at cracking, so the state just before cracking \
             is given."),

        SecondOrderLeftOut { section } => format!(
            "Section \"{section}\" is compressed, but the beam leaves out second-order moments and buckling."),
        CellsDivided => "Cells longer than hinge_length would act as longer hinges, so they were divided.".into(),
        DynamicAllowanceReplaced { traffic, allowance, axle_factor } => format!(
            "Traffic \"{traffic}\": axle_factor = {} replaces the dynamic allowance of {}, and does not multiply it. \
             For this girder's part of a lane, give `share` instead.",
            trim(*axle_factor), trim(*allowance)),
        UnusedTraffic { traffic } => format!(
            "No combination has a factor for the traffic \"{traffic}\", so only its elastic envelope is given and the \
             checks leave it out."),
        UnusedCase { case } => format!(
            "No combination uses the load case \"{case}\", so nothing is checked under its loads."),
        FailsAsItCracks { combination, x } => format!(
            "Combination \"{combination}\": at x = {x:.2} m the bars cannot take over the cracking moment, so the beam \
             fails as it cracks, without warning."),
        GridTooCoarse { combination, result, change, is_users_grid } => {
            let result = match result {
                GridResult::Deflection => "deflection",
                GridResult::LimitFactor => "limit factor",
            };
            let remedy = match is_users_grid {
                true => "remove cells_per_span for a converged result",
                false => "the beam is very near collapse",
            };
            format!("Combination \"{combination}\": halving the cells changes the {result} by {:+.1} %; {remedy}.", 100.0 * change)
        }
        Uplift { combination, supports } => format!(
            "Combination \"{combination}\": {} {} to hold the beam down.",
            numbered("support", supports), if supports.len() > 1 { "have" } else { "has" }),
        DeepSpans { spans } => format!(
            "The length of {} is under three times the depth, where plane sections do not stay plane. Check it as a \
             deep beam or a corbel, by struts and ties.",
            numbered("span", spans)),
        YieldInService { x } => format!(
            "Bars yield in service near x = {x:.2} m. That leaves a set and open cracks, which the deflections and \
             crack widths of lighter loads do not include."),

        UnfactoredStrength =>
            "No combinations are given, so the strength is checked under unfactored loads. Give `combinations` with \
             their factors, unless the loads are design values already.".into(),
        CaseNotInStrength { case } => format!("The load case \"{case}\" is in no strength combination."),
        TrafficNotInStrength { traffic } => format!("The traffic \"{traffic}\" is in no strength combination."),
        StirrupsDoNotCount { over, spacing, fault } => format!(
            "The stirrups at {} mm {} do not count {}.",
            trim(spacing * 1e3), stretch(*over),
            match fault {
                StirrupFault::TooFarApart => "in shear, at least in places: a crack can pass between them",
                StirrupFault::TooLight => "in shear, at least in places: they are lighter than the code's least ratio",
                StirrupFault::OneLeg => "in torsion: one leg is no closed stirrup",
                StirrupFault::TooFarApartForTorsion => "in torsion: a spiral crack can pass between them",
            }),
        DeepWithoutStirrups { combination, x, shear, resistance, eurocode } => format!(
            "Combination \"{combination}\": near x = {x:.2} m a web 600 mm deep or more has no stirrups that count. A \
             third of such tests failed below SP 63's design resistance, here {} kN against a shear of {} kN. \
             Eurocode 2's VRd,c, which allows for depth, is {} kN.",
            shown(resistance / 1e3), shown(shear / 1e3), shown(eurocode / 1e3)),
        BrittleFace { section, bending } => format!(
            "Section \"{section}\" is brittle in {}: its bars cannot take over the cracking moment, so it fails as it \
             cracks, without warning.",
            bending_name(*bending)),
        LargeRedistribution { combination, x, delta, least_delta } => format!(
            "Combination \"{combination}\": at x = {x:.2} m redistribution leaves {delta:.2} of the elastic moment, \
             below the {least_delta:.2} that needs no check of rotation. The strain limit serves as that check; look \
             at the cracks there in service."),
        HingeTooLong { length, x, longest } => format!(
            "A hinge_length of {} m is more than the {longest:.2} m that the rotation of the section at x = {x:.2} m \
             justifies. The bending factor uses it, but it does not count as a check of rotation.",
            trim(*length)),
        TorsionNeedsStirrups { combination } => format!(
            "Combination \"{combination}\": design the stirrups for torsion. With `stirrups`, a strength combination is \
             checked against their design resistance."),
        TorsionOfHighStrength =>
            "The concrete is stronger than 50 MPa, and a fifth of such beams tested in torsion failed below the design \
             resistance of Eurocode 2.".into(),
        ShearLeavesOutPrestress =>
            "The shear check does not cover prestress. It leaves out the tendons' compression and slope, which mostly \
             help, and their ducts, which weaken the web.".into(),

        TorqueAboveEstimate { combination, x } => format!(
            "Combination \"{combination}\": at x = {x:.2} m the torque is above the estimated strength without \
             stirrups, so no twist is given."),
        TorqueAboveHalfEstimate { combination, x } => format!(
            "Combination \"{combination}\": at x = {x:.2} m the torque is above half the estimated strength, where \
             spiral cracks begin. The true twist is larger than shown."),
        EstimateTestedOnSmallBoxes =>
            "The estimate of the strength in torsion was tested only on 200 mm boxes without stirrups.".into(),
        LengthWithoutEstimate { combination } => format!(
            "Combination \"{combination}\": some length has no estimate of its strength in torsion, so spiral cracking \
             is not looked for there."),

        GuidedStripsMethod =>
            "Torsion: guided-strips is for comparison only. Its block ends cannot warp, as real crack faces do, so it \
             is too stiff. Use strips for design values.".into(),
        RodsMethod =>
            "Torsion: rods is for comparison only. It treats each plate as a rod and only estimates the slip that a \
             dowel force causes. Use strips for design values.".into(),
        PublishedChain =>
            "Torsion: the published chain takes four plates of the outer size and the top flange's thickness, about \
             doubles the twist, and freezes the dowel law at 1 kN. It serves only to reproduce the dissertation.".into(),
        NoTorsionEstimate =>
            "Torsion: there is no strength estimate, since it needs a tensile strength and, if cracked, bars that \
             cross the crack.".into(),
        EstimateOutsideTestedRange =>
            "Torsion: the strength estimate is outside its tested range (200 mm square boxes, cracked up to a flange \
             of 25 to 50 mm, with one bar and no stirrups).".into(),
        PlasticCurveEnds { torque } => format!(
            "Torsion: the plastic curve levels off or stops converging at {} kN m, and is shown only that far.",
            trim(torque / 1e3)),
        InclinedCracksGrow { above } => format!(
            "Torsion: above half the estimated strength ({} kN m) inclined cracks grow, and the true twist is larger \
             than shown.",
            trim(above / 1e3)),
        ThickWalls =>
            "Torsion: the walls are thick beside the crack spacing, where thin plates are too stiff; check with \
             method = \"solid\".".into(),
    }
}

fn input(warning: &InputWarning) -> String {
    match warning {
        InputWarning::GuessedEncoding { file, encoding } => format!(
            "{file} is not in UTF-8 and was read as {encoding}; if names look wrong, use --encoding."
        ),
        InputWarning::ChosenWorksheet { file, chosen } => {
            format!("{file} has several worksheets; only \"{chosen}\" was read.")
        }
    }
}

/// "support 2", or "supports 1 and 3".
fn numbered(noun: &str, numbers: &[usize]) -> String {
    let numbers: Vec<String> = numbers.iter().map(usize::to_string).collect();
    match numbers.split_last() {
        Some((last, others)) if !others.is_empty() => {
            format!("{noun}s {} and {last}", others.join(", "))
        }
        _ => format!("{noun} {}", numbers.concat()),
    }
}
