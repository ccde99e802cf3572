//! The keys of a beam's `tendons`, and of `[beam.prestressing]`.

use super::MOST_SPANS;
use crate::input::syntax::Kind::{Choice, Count, Flag, List, Pair, Quantity, Text};
use crate::input::syntax::units::*;
use crate::input::syntax::{Key, key};

pub(super) const TENDON: &[Key] = &[
    key("area", Quantity(&AREA), "Of its steel."),
    key("steel", Text, "A class such as Y1860 or K1500, or a name."),
    key("force", Quantity(&FORCE), "After every loss, elastic shortening included."),
    key(
        "jacking_stress",
        Quantity(&STEEL_STRENGTH),
        "In place of `force`: the losses are then worked out.",
    ),
    key("count", Count(1, 1000), "Strands in the row, or ducts side by side; 1 by default."),
    key("diameter", Quantity(&THICKNESS), "Of one pretensioned strand, wire or bar."),
    key(
        "draw_in",
        Quantity(&MILLIMETRES),
        "At each jacked end, or in all on a bed; 6, or 2 under SP 63.",
    ),
    key(
        "debonded",
        Quantity(&SHORT_LENGTH),
        "Pretensioned: the sleeves from each end of the concrete.",
    ),
    key("jacked", Choice(&["left", "right", "both"]), "Post-tensioned: the ends; left by default."),
    key("friction", Quantity(&NUMBER), "Post-tensioned: μ; 0.19, or 0.35 under SP 63."),
    key("wobble", Quantity(&NUMBER), "Post-tensioned: k in rad/m; 0.0075, or 0.0086 under SP 63."),
    key("duct", Quantity(&THICKNESS), "Post-tensioned: the outer diameter of one duct."),
    key("plastic_duct", Flag, "Whether the `duct` is not of metal; false by default."),
    key("relaxation_class", Count(1, 3), "Under Eurocode 2; 2 by default."),
    key(
        "relaxation",
        Quantity(&PERCENTAGE),
        "Under Eurocode 2: ρ1000; 8, 2.5 or 4 % by the class.",
    ),
    key(
        "profile",
        Choice(&["straight", "harped", "parabolic"]),
        "How it runs through its points; straight by default.",
    ),
    key("bottom", Quantity(&THICKNESS), "The height of a straight tendon above the soffit."),
    key(
        "points",
        List(&Pair(&[Quantity(&POSITION), Quantity(&THICKNESS)]), 501),
        "Each is [x, height above the soffit].",
    ),
    key(
        "from",
        Quantity(&POSITION),
        "Where a straight tendon starts; by default it runs the whole length.",
    ),
    key("to", Quantity(&POSITION), "Where it ends."),
    key("span", Count(1, MOST_SPANS), "A whole span, in place of `from` and `to`."),
];

const EXPOSURES: &[&str] =
    &["X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3"];

pub(super) const PRESTRESSING: &[Key] = &[
    key(
        "method",
        Choice(&["pre", "post", "electrothermal"]),
        "Pretensioned on a bed, post-tensioned and grouted, or by SP 63 pretensioned by heating.",
    ),
    key("transfer_age", Quantity(&NUMBER), "Under Eurocode 2: the age at transfer, in days."),
    key("cement", Choice(&["S", "N", "R"]), "Under Eurocode 2: its class; N by default."),
    key(
        "transfer_strength",
        Quantity(&CONCRETE_STRENGTH),
        "fck at transfer, or SP 63's Rbp. Under Eurocode 2 it follows from an age above 3 days.",
    ),
    key("bed_length", Quantity(&SPAN), "Pretensioned: between the abutments of the bed."),
    key("heat", Quantity(&NUMBER), "Pretensioned: the rise of heat curing, in K; 0 by default."),
    key(
        "form_loss",
        Quantity(&STRESS),
        "Pretensioned: the loss as the form yields; 0 by default, but 30 under SP 63.",
    ),
    key("release", Choice(&["gradual", "sudden"]), "Pretensioned; gradual by default."),
    key(
        "end_length",
        Quantity(&SHORT_LENGTH),
        "Pretensioned: the concrete beyond each end of the beam, for bond; 0.05 by default.",
    ),
    key(
        "scatter",
        Quantity(&STRAIN),
        "In service the prestress is 1 ± this times its mean; by default the code's.",
    ),
    key("exposure", Choice(EXPOSURES), "Under Eurocode 2: for decompression; XC1 by default."),
    key(
        "decompression_depth",
        Quantity(&THICKNESS),
        "The concrete around a tendon that must stay compressed; 25 by default, 100 in bridges.",
    ),
    key(
        "sustained",
        Text,
        "The long-term combination under which the member ages; by default the first.",
    ),
];
