//! The units that users may write, and their products and quotients.

/// The powers of force and of length in a unit.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Dimension {
    pub force: i32,
    pub length: i32,
}

impl Dimension {
    /// This dimension multiplied by a power of another.
    pub(super) fn times(self, factor: Self, power: i32) -> Self {
        Self {
            force: self.force + power * factor.force,
            length: self.length + power * factor.length,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct PhysicalUnit {
    /// In N and m.
    pub size: f64,
    pub dimension: Dimension,
}

struct UnitSymbol {
    spellings: &'static [&'static str],
    unit: PhysicalUnit,
}

/// Standard gravity, in m/s².
const GRAVITY: f64 = 9.806_65;
/// In N.
const POUND: f64 = 4.448_221_615_260_5;
/// In m.
const INCH: f64 = 0.0254;

const fn symbol(spellings: &'static [&'static str], unit: PhysicalUnit) -> UnitSymbol {
    UnitSymbol { spellings, unit }
}

pub(super) const fn ratio(size: f64) -> PhysicalUnit {
    PhysicalUnit { size, dimension: Dimension { force: 0, length: 0 } }
}

pub(super) const fn length(size: f64) -> PhysicalUnit {
    PhysicalUnit { size, dimension: Dimension { force: 0, length: 1 } }
}

pub(super) const fn force(size: f64) -> PhysicalUnit {
    PhysicalUnit { size, dimension: Dimension { force: 1, length: 0 } }
}

pub(super) const fn stress(size: f64) -> PhysicalUnit {
    PhysicalUnit { size, dimension: Dimension { force: 1, length: -2 } }
}

/// In lower case. Kilograms and tonnes are forces, as on drawings.
const SYMBOLS: &[UnitSymbol] = &[
    symbol(&["mm", "мм"], length(1e-3)),
    symbol(&["cm", "см"], length(1e-2)),
    symbol(&["m", "м"], length(1.0)),
    symbol(&["km", "км"], length(1e3)),
    symbol(&["in"], length(INCH)),
    symbol(&["ft"], length(12.0 * INCH)),
    symbol(&["n", "н"], force(1.0)),
    symbol(&["kn", "кн"], force(1e3)),
    symbol(&["mn", "мн"], force(1e6)),
    symbol(&["kgf", "kg", "кгс", "кг"], force(GRAVITY)),
    symbol(&["tf", "t", "тс", "т"], force(1e3 * GRAVITY)),
    symbol(&["lbf", "lb"], force(POUND)),
    symbol(&["kip", "kips"], force(1e3 * POUND)),
    symbol(&["pa", "па"], stress(1.0)),
    symbol(&["kpa", "кпа"], stress(1e3)),
    symbol(&["mpa", "мпа"], stress(1e6)),
    symbol(&["gpa", "гпа"], stress(1e9)),
    symbol(&["psi"], stress(POUND / (INCH * INCH))),
    symbol(&["ksi"], stress(1e3 * POUND / (INCH * INCH))),
    symbol(&["rad", "рад"], ratio(1.0)),
    symbol(&["%"], ratio(1e-2)),
    symbol(&["‰"], ratio(1e-3)),
];

impl PhysicalUnit {
    /// This unit multiplied by a power of metres.
    pub(super) const fn times_metres(mut self, power: i32) -> Self {
        self.dimension.length += power;
        self
    }

    /// This unit multiplied by a power of another.
    fn times(self, factor: Self, power: i32) -> Self {
        Self {
            size: self.size * factor.size.powi(power),
            dimension: self.dimension.times(factor.dimension, power),
        }
    }

    /// Reads products and quotients with powers, such as `kN m2`, `kNm`, `кгс/см²` or `m^-1`.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let text = text.to_lowercase().replace('²', "2").replace('³', "3").replace('⁴', "4");
        let text = text.replace("⁻¹", "-1").replace("per ", "/");
        let mut rest = if text.starts_with("1/") { &text[1..] } else { &text };
        let mut product = None;
        // 1 above the stroke of a fraction, and -1 below it.
        let mut direction = 1;
        loop {
            rest = rest
                .trim_start_matches(|mark: char| mark.is_whitespace() || "*·⋅∙×.-".contains(mark));
            if rest.is_empty() {
                return product;
            }
            if let Some(after) = rest.strip_prefix('/') {
                rest = after;
                direction = -1;
                continue;
            }
            let factor = take_symbol(&mut rest)?;
            let power = direction * take_power(&mut rest);
            product = Some(product.unwrap_or(ratio(1.0)).times(factor, power));
        }
    }
}

/// Removes the longest symbol from the start of a text, and gives its unit.
fn take_symbol(text: &mut &str) -> Option<PhysicalUnit> {
    let mut unit = None;
    let mut longest = 0;
    for symbol in SYMBOLS {
        for spelling in symbol.spellings {
            if spelling.len() > longest && text.starts_with(spelling) {
                unit = Some(symbol.unit);
                longest = spelling.len();
            }
        }
    }
    *text = &text[longest..];
    unit
}

/// Removes any power from the start of a text, and gives it.
fn take_power(text: &mut &str) -> i32 {
    *text = text.trim_start_matches('^');
    for (digits, power) in [("2", 2), ("3", 3), ("4", 4), ("-1", -1)] {
        if let Some(rest) = text.strip_prefix(digits) {
            *text = rest;
            return power;
        }
    }
    1
}
