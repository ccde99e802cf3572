//! The classes of heavy concrete (tables 6.7, 6.8 and 6.11), what lies between them, and Soviet marks.

use crate::codes::classes::class_number;
use crate::codes::{ClassOrigin, ConcreteClass, MPA, NamedClass};

/// One row of the tables, or a point between two. Stresses are in Pa.
#[derive(Clone, Copy)]
struct TabulatedConcrete {
    /// B: the guaranteed cube strength in MPa.
    number: f64,
    rb: f64,
    rbt: f64,
    rb_ser: f64,
    rbt_ser: f64,
    eb: f64,
}

/// A class from its values in MPa.
const fn row(
    number: f64,
    rb: f64,
    rbt: f64,
    rb_ser: f64,
    rbt_ser: f64,
    eb: f64,
) -> TabulatedConcrete {
    TabulatedConcrete {
        number,
        rb: rb * MPA,
        rbt: rbt * MPA,
        rb_ser: rb_ser * MPA,
        rbt_ser: rbt_ser * MPA,
        eb: eb * MPA,
    }
}

/// In order of strength: B, Rb, Rbt, Rb,ser, Rbt,ser and Eb.
const CLASSES: [TabulatedConcrete; 12] = [
    row(10.0, 6.0, 0.56, 7.5, 0.85, 19000.0),
    row(12.5, 7.5, 0.66, 9.5, 1.00, 21500.0),
    row(15.0, 8.5, 0.75, 11.0, 1.10, 24000.0),
    row(20.0, 11.5, 0.90, 15.0, 1.35, 27500.0),
    row(25.0, 14.5, 1.05, 18.5, 1.55, 30000.0),
    row(30.0, 17.0, 1.15, 22.0, 1.75, 32500.0),
    row(35.0, 19.5, 1.30, 25.5, 1.95, 34500.0),
    row(40.0, 22.0, 1.40, 29.0, 2.10, 36000.0),
    row(45.0, 25.0, 1.50, 32.0, 2.25, 37000.0),
    row(50.0, 27.5, 1.60, 36.0, 2.45, 38000.0),
    row(55.0, 30.0, 1.70, 39.5, 2.60, 39000.0),
    row(60.0, 33.0, 1.80, 43.0, 2.75, 39500.0),
];
const WEAKEST: TabulatedConcrete = CLASSES[0];
const STRONGEST: TabulatedConcrete = CLASSES[CLASSES.len() - 1];

/// The classes and the marks to list for a name that is not known.
pub(super) const NAMES: [&str; 20] = [
    "B10", "B12.5", "B15", "B20", "B25", "B30", "B35", "B40", "B45", "B50", "B55", "B60", "M150",
    "M200", "M250", "M300", "M350", "M400", "M500", "M600",
];

impl TabulatedConcrete {
    /// The point of the table at which a `column` has a value. `None` outside the table.
    fn interpolated(column: fn(&Self) -> f64, value: f64) -> Option<Self> {
        let weaker = CLASSES.iter().rfind(|class| column(class) <= value)?;
        let stronger = CLASSES.iter().find(|class| column(class) >= value)?;
        if weaker.number == stronger.number {
            return Some(*weaker);
        }
        let share = (value - column(weaker)) / (column(stronger) - column(weaker));
        let between = |low: f64, high: f64| low + share * (high - low);
        Some(Self {
            number: between(weaker.number, stronger.number),
            rb: between(weaker.rb, stronger.rb),
            rbt: between(weaker.rbt, stronger.rbt),
            rb_ser: between(weaker.rb_ser, stronger.rb_ser),
            rbt_ser: between(weaker.rbt_ser, stronger.rbt_ser),
            eb: between(weaker.eb, stronger.eb),
        })
    }

    /// Outside the table, the nearest class is scaled by the powers 0.3 and 2/3 of EN 1992-1-1:2004,
    /// table 3.1. No design strength is extrapolated above B60.
    fn at_strength(rb_ser: f64) -> Self {
        if let Some(within) = Self::interpolated(|class| class.rb_ser, rb_ser) {
            return within;
        }
        let nearest = if rb_ser < WEAKEST.rb_ser { WEAKEST } else { STRONGEST };
        let ratio = rb_ser / nearest.rb_ser;
        let tensile_ratio = ratio.powf(2.0 / 3.0);
        Self {
            number: nearest.number * ratio,
            rb: nearest.rb * ratio.min(1.0),
            rbt: nearest.rbt * tensile_ratio.min(1.0),
            rb_ser,
            rbt_ser: nearest.rbt_ser * tensile_ratio,
            eb: nearest.eb * ratio.powf(0.3),
        }
    }

    fn values(self) -> ConcreteClass {
        ConcreteClass {
            strength: self.rb_ser,
            characteristic_strength: self.rb_ser,
            design_strength: self.rb,
            tensile_strength: self.rbt_ser,
            design_tensile_strength: self.rbt,
            modulus: self.eb,
        }
    }
}

/// A class from B10 to B60, interpolated by its number, or a mark such as `M300` within that range.
pub(super) fn class(name: &str) -> Option<NamedClass<ConcreteClass>> {
    let mark = name.strip_prefix('M').and_then(|digits| digits.parse().ok());
    let number = match mark {
        Some(mark) => class_of_mark(mark),
        None => class_number(name.strip_prefix('B')?)?,
    };
    let origin = match mark {
        Some(mark) => ClassOrigin::Mark(mark),
        None if CLASSES.iter().any(|class| class.number == number) => ClassOrigin::Code,
        None => ClassOrigin::Interpolated,
    };
    let values = TabulatedConcrete::interpolated(|class| class.number, number)?.values();
    Some(NamedClass { name: format!("B{number}"), origin, values })
}

/// B = 0.0764 M, rounded down to 2.5 MPa. M is the mean cube strength in kgf/cm², and B its 5 %
/// fractile at a variation of 13.5 % (from memory).
fn class_of_mark(mark: u32) -> f64 {
    (0.0764 * f64::from(mark) / 2.5).floor() * 2.5
}

/// The values that go with a strength in service, in Pa.
pub(super) fn at_strength(rb_ser: f64) -> ConcreteClass {
    TabulatedConcrete::at_strength(rb_ser).values()
}

/// The values of the class with a number B, or of the nearest in the table.
pub(super) fn at_number(number: f64) -> ConcreteClass {
    let nearest = if number < WEAKEST.number { WEAKEST } else { STRONGEST };
    TabulatedConcrete::interpolated(|class| class.number, number).unwrap_or(nearest).values()
}

/// The number B of the class that has a strength in service, in Pa.
pub(super) fn number_at(rb_ser: f64) -> f64 {
    TabulatedConcrete::at_strength(rb_ser).number
}
