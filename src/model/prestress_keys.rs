//! The keys of `[beam.prestressing]`, with their kinds and meanings.

use crate::input::syntax::Kind::{Choice, Quantity, Text};
use crate::input::syntax::units::*;
use crate::input::syntax::{Key, key};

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
