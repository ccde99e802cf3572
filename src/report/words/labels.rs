//! The names of checks, arrangements, units and the like, in English.

use crate::analysis::arrangements::{Placement, VehiclePair, VehiclePlace};
use crate::analysis::beam::Incapacity;
use crate::basics::{Side, trim};
use crate::beam::DeflectionRule;
use crate::checks::{Check, CheckKind, Subject};
use crate::codes::{Basis, Code, HistorySource, Step, Unit};
use crate::section::{Bending, Governs};

pub(crate) fn bending_name(bending: Bending) -> &'static str {
    match bending {
        Bending::Sagging => "sagging",
        Bending::Hogging => "hogging",
    }
}

pub(crate) fn governs_name(governs: Governs) -> &'static str {
    match governs {
        Governs::Concrete => "concrete",
        Governs::Steel => "steel",
        Governs::Cracking => "cracking",
        Governs::Peak => "peak",
        Governs::LastRow => "curve",
    }
}

pub(crate) fn governs_phrase(governs: Governs) -> &'static str {
    match governs {
        Governs::Concrete => "the concrete crushes",
        Governs::Steel => "the bars reach their ultimate strain",
        Governs::Cracking => "the section fails as it cracks",
        Governs::Peak => "the moment reaches its peak",
        Governs::LastRow => "the given curve ends",
    }
}

pub(crate) fn side_name(side: Side) -> &'static str {
    match side {
        Side::Left => "left",
        Side::Right => "right",
    }
}

pub(crate) fn at(x: f64) -> String {
    format!("at x = {x:.2} m")
}

pub(crate) fn incapacity(incapacity: &Incapacity) -> String {
    match incapacity {
        Incapacity::Prestress { section, x } => {
            format!("section \"{section}\" cannot carry its prestress {}", at(*x))
        }
        Incapacity::Section { section, cause } => format!("section \"{section}\": {cause}"),
    }
}

pub(crate) fn placement(placement: &Placement) -> String {
    match placement {
        Placement::Only => String::new(),
        Placement::Spans(spans) if spans.is_empty() => "no span loaded".into(),
        Placement::Spans(spans) => {
            let numbers: Vec<String> = spans.iter().map(|span| (span + 1).to_string()).collect();
            format!("span{} {} loaded", if spans.len() > 1 { "s" } else { "" }, numbers.join("+"))
        }
        Placement::NoTraffic => "no traffic".into(),
        Placement::LaneAlone => "lane load alone".into(),
        Placement::Vehicle(place) => {
            let VehiclePlace { front_axle, heading, .. } = place;
            let front = format!("front axle at {front_axle:.2} m heading {}", side_name(*heading));
            [vec![front], vehicle_remarks(place)].concat().join(", ")
        }
    }
}

/// How the vehicles of a placing differ from one whole vehicle.
pub(crate) fn vehicle_remarks(place: &VehiclePlace) -> Vec<String> {
    let mut remarks = Vec::new();
    if let Some(VehiclePair { clear, factor }) = place.pair {
        remarks.push(format!("two vehicles {} m apart times {}", trim(clear), trim(factor)));
    }
    let numbers: Vec<String> = place.left_out.iter().map(|axle| (axle + 1).to_string()).collect();
    if !numbers.is_empty() {
        let plural = if numbers.len() > 1 { "s" } else { "" };
        remarks.push(format!("without axle{plural} {}", numbers.join("+")));
    }
    remarks
}

pub(crate) fn kind(kind: CheckKind) -> &'static str {
    match kind {
        CheckKind::Section => "section",
        CheckKind::Bending => "bending",
        CheckKind::Shear => "shear",
        CheckKind::Torsion => "torsion",
        CheckKind::Curtailment => "curtailment",
        CheckKind::Redistribution => "redistribution",
        CheckKind::TorqueEstimate => "torque against its mean estimate",
        CheckKind::CrackWidth => "crack width",
        CheckKind::Deflection => "deflection",
    }
}

pub(crate) fn subject(subject: &Subject) -> String {
    match subject {
        Subject::AxialForce { section } => format!("axial force of section {section}"),
        Subject::SectionAction { section, action } => format!("section {section} under {action}"),
        Subject::Deflection { span } => format!("deflection of span {span}"),
        Subject::TotalCrackWidth => "crack width with short-term loads".into(),
        Subject::Bending(_)
        | Subject::Shear
        | Subject::Curtailment
        | Subject::Redistribution
        | Subject::Torsion
        | Subject::TorqueEstimate
        | Subject::CrackWidth => kind(subject.kind()).into(),
    }
}

/// A check's subject with its combination, arrangement and position.
pub(crate) fn check_name(check: &Check) -> String {
    let mut name = subject(&check.subject);
    name.extend(check.combination.as_ref().map(|combination| format!(" under {combination}")));
    name.extend(check.placement.as_ref().map(|loads| format!(" ({})", placement(loads))));
    name.extend(check.x.map(|x| format!(" {}", at(x))));
    name
}

fn code(code: Code) -> &'static str {
    match code {
        Code::Sp63 => "SP 63",
        Code::En1992 => "EN 1992",
    }
}

pub(crate) fn basis(basis: Basis) -> String {
    match basis {
        Basis::Clause(standard, number) => format!("{}, {number}", code(standard)),
        Basis::WithoutPrestress(standard, number) => {
            format!("{}, {number}, without prestress", code(standard))
        }
        Basis::Model => "the model".into(),
        Basis::Analysis => "the analysis".into(),
        Basis::StrainLimits => "strain limits".into(),
        Basis::GivenCurve => "the given curve".into(),
        Basis::DeflectionLimit => "deflection_limit".into(),
        Basis::OverhangLimit => "overhang_limit".into(),
        Basis::Sp20 => "SP 20, appendix D".into(),
        Basis::History(HistorySource::ServiceCombinations) => "the service combinations".into(),
        Basis::History(HistorySource::ThisCombination) => {
            "the first loading by this combination".into()
        }
        Basis::History(HistorySource::EveryCase) => "every load case once".into(),
        Basis::Uncracked => "a face that is not cracked".into(),
        Basis::BrittleSection => "a section that fails as it cracks".into(),
        Basis::MeanEstimate => "no code: not a design resistance".into(),
    }
}

/// A step's formula in symbols or, for a value that is looked up, where it comes from.
pub(crate) fn formula(step: &Step) -> String {
    step.formula.map_or_else(
        || format!("from {}", basis(step.basis)),
        |formula| formula.replace(['{', '}'], ""),
    )
}

pub(crate) fn unit(unit: Unit) -> &'static str {
    match unit {
        Unit::Ratio => "",
        Unit::Metre => "m",
        Unit::Millimetre => "mm",
        Unit::SquareMillimetre => "mm2",
        Unit::SquareMillimetrePerMetre => "mm2/m",
        Unit::PerMetre => "1/m",
        Unit::Megapascal => "MPa",
        Unit::Kilonewton => "kN",
        Unit::KilonewtonPerMetre => "kN/m",
        Unit::KilonewtonMetre => "kN m",
        Unit::TimesLoads => "× the loads",
        Unit::TimesActions => "× the actions",
        Unit::TimesForce => "× the force",
    }
}

pub(crate) fn deflection_rule(rule: DeflectionRule) -> String {
    match rule {
        DeflectionRule::SpanOver(divisor) => format!("L/{}", trim(divisor)),
        DeflectionRule::Absolute(limit) => format!("{} mm", trim(limit * 1e3)),
    }
}
