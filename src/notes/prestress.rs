//! The assumptions and warnings of prestressed members. Units are m and Pa, and tendons count from 1.

use crate::codes::{
    Code, Environment, Maturing, Production, TendonSteel, TimeEffects, TransferConcrete,
};
use crate::prestress::Jack;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum PrestressAssumption {
    // The history.
    History {
        code: Code,
        production: Production,
        humidity: f64,
        sustained: String,
    },
    /// The sustained combination has patterns or traffic.
    AgesUnderAllSpans,
    Bed {
        bed_length: Option<f64>,
        form_loss: f64,
        end_length: f64,
        production: Production,
    },
    /// A pretensioned member is not one simple span.
    UnlikeBed,
    BedTendon {
        number: usize,
        draw_in: f64,
    },
    DuctTendon {
        number: usize,
        jack: Jack,
    },
    TendonSteel {
        name: String,
        code: Code,
        steel: TendonSteel,
    },
    Concrete {
        section: String,
        code: Code,
        transfer: TransferConcrete,
        maturing: Maturing,
    },
    Topping {
        section: String,
        code: Code,
        effects: TimeEffects,
    },
    Bond(Code),

    // The checks.
    ServiceStresses {
        scatter: f64,
    },
    /// The code knows a loading age.
    TwoAges,
    Exposure {
        class: &'static str,
        environment: Environment,
        depth: f64,
    },
    CrackWidth,
    Shear(Code),
    FromMemory(Code),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum PrestressWarning {
    NoLoadAtTransfer,
    NoWeightOfTopping,
    /// The `transfer_strength` is above the class.
    StrengthCapped {
        concrete: String,
        given: f64,
        taken: f64,
    },
    /// Each with the stress, and the tensile strength that it exceeds.
    CracksAtTransfer(Overstress),
    CracksWhileAgeing(Overstress),
    ToppingCracks(Overstress),
    /// A pretensioned member is between 0.6 and 0.7 fck(t0).
    TestsMayJustifyTransfer,
    /// No exposure is given.
    Decompresses {
        combination: String,
        x: f64,
        code: Code,
    },
    /// A tendon with a given force names no duct.
    ForceInShear,
    /// A load case or a traffic.
    NotInService {
        name: String,
    },
    /// Likewise, in service but not among the characteristic loads.
    NotCharacteristic {
        name: String,
    },
    /// A load case that no combination in service has in full.
    OnlyInPart {
        name: String,
    },
    /// The ducts or strands of one tendon are together wider than the concrete at x.
    Crowded {
        number: usize,
        x: f64,
    },
    /// The width that the rules for shear take off for ducts is all of the web at x.
    NoWebLeft {
        x: f64,
        duct_width: f64,
    },
}

/// The magnitude of a stress at a position, beside the strength of the concrete.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Overstress {
    pub x: f64,
    pub stress: f64,
    pub strength: f64,
}
