//! What the reader must be told of a member that is described as on a floor plan. Sizes are in m.

use crate::codes::Code;
use crate::codes::combinations::ActionCase;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum FloorAssumption {
    EllAsTee,
    TributaryWidth(f64),
    /// A self-weight has been turned into a uniform load.
    Weighed,
    /// The code's, for each bay.
    EffectiveWidths {
        code: Code,
        widths: Vec<f64>,
    },
    GivenFlangeWidth,
    WebAloneNearSupports,
    /// How bars are placed across a beam.
    BarPlaces {
        cover: f64,
    },
    /// `shift` is a, which follows from the `nominal_depth` d0.
    BarLengths {
        nominal_depth: f64,
        shift: f64,
    },
    UsualTopLengths,
    Combinations {
        code: Code,
        cases: Vec<ActionCase>,
    },
    Anchorage(Code),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum FloorWarning {
    /// The member carries more floor than its self-weight covers.
    FloorNotWeighed { tributary_width: f64 },
    /// The code counts only the `allowed` width as effective, in the bay where that is least.
    FlangeTooWide { given: f64, allowed: f64, code: Code },
    /// The concrete makes the member follow `code`.
    SteelOfOtherCode { steel: String, steel_code: Code, code: Code },
    /// Top bars were typed to stop short of the tip. Bearings count from 1.
    TopBarsRunToTip { bearing: usize },
    /// Those of the `left` bearing and the next are more than one layer holds.
    TopBarsOverlap { left: usize },
}
