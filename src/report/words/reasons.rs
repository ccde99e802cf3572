//! What was not checked, and why, in English.

use crate::basics::Extent;
use crate::checks::{Omission, Topic, Unchecked};
use crate::notes::Reason;

fn reason(reason: Reason) -> &'static str {
    match reason {
        Reason::NotAsked => "the model does not ask for it",
        Reason::NotCovered => "the program has no such check",
        Reason::FailsInBending => "the beam fails in bending",
        Reason::NoLimit => "the loads bring no section to a limit",
        Reason::GivenCurve => "the section is a given curve",
        Reason::NoStrength => "the section there is elastic, and has no strength",
        Reason::NoShape => "it needs a section with a shape",
        Reason::NoWeb => "it needs a section with a shape and bars",
        Reason::NoBarSizes => "it needs the count and diameter of the bars, not their area alone",
        Reason::CrackedPrestress => {
            "the beam cracks where it is prestressed, which the formula does not cover"
        }
        Reason::NoTorsionShape => "it needs a rectangle, a tee, an I or a box",
        Reason::NoClosedStirrups => "it needs stirrups that count, with two legs or more",
        Reason::LeftOut => "no strength combination has a positive factor for all of it",
        Reason::NoStrengthCombination => {
            "`stirrups` asks for it, but no combination is in the strength state"
        }
        Reason::RowInDoubt => "how its row is read is in doubt; see the warnings",
        Reason::NoServiceCombination => {
            "`crack_width_limit` asks for it, but no combination is in service or long-term"
        }
    }
}

pub(crate) fn topic(topic: &Topic) -> String {
    let words = match topic {
        Topic::StrengthUnderCase(case) => {
            return format!("strength under the load case \"{case}\"");
        }
        Topic::StrengthUnderTraffic(traffic) => {
            return format!("strength under the traffic \"{traffic}\"");
        }
        Topic::BendingStrength => "bending strength",
        Topic::Deflection => "deflection",
        Topic::Shear => "shear",
        Topic::Curtailment => "curtailment",
        Topic::Redistribution => "redistribution",
        Topic::CrackWidths => "crack widths",
        Topic::CreepAndShrinkage => "creep and shrinkage",
        Topic::PatternedLoading => "patterned loading",
        Topic::Traffic => "traffic",
        Topic::PrestressLosses => "losses of prestress, transfer, stress limits",
        Topic::TorsionResistance => "design resistance in torsion",
        Topic::GirderPlates => "strength and cracking of the girder's plates",
        Topic::ServiceStresses => "service stress limits",
        Topic::LeastEccentricity => "least eccentricity",
        Topic::Anchorage => "anchorage",
        Topic::Detailing => "detailing",
        Topic::Stability => "stability",
        Topic::Fire => "fire",
        Topic::Fatigue => "fatigue",
        Topic::ScheduledMember => "the member as scheduled",
    };
    words.into()
}

pub(super) fn stretch(over: Extent) -> String {
    format!("from x = {:.2} to {:.2} m", over.from, over.to)
}

/// The topic of an omission, with its combination and stretch.
fn place(omission: &Omission) -> String {
    let mut text = topic(&omission.topic);
    text.extend(omission.combination.as_ref().map(|name| format!(" under {name}")));
    text.extend(omission.over.map(|over| format!(" {}", stretch(over))));
    text
}

/// An omission with its reason.
pub(crate) fn omission(omission: &Omission) -> String {
    format!("{}: {}", place(omission), reason(omission.reason))
}

pub(crate) fn unchecked(entry: &Unchecked) -> String {
    match entry {
        Unchecked::Topic(what) => topic(what),
        Unchecked::Stretch(omission) => place(omission),
    }
}

pub(crate) fn unchecked_list(entries: &[Unchecked]) -> String {
    entries.iter().map(unchecked).collect::<Vec<_>>().join(", ")
}
