//! The closed forms of the codes for a rectangle, as one would work them by hand, in N, mm and MPa.

use std::f64::consts::PI;

pub const ES: f64 = 200_000.0;

pub fn bar_area(count: u32, diameter: u32) -> f64 {
    f64::from(count) * PI / 4.0 * f64::from(diameter).powi(2)
}

/// EN 1992-1-1, table 3.1, up to C50/60.
pub fn fctm(fck: f64) -> f64 {
    0.3 * fck.powf(2.0 / 3.0)
}

/// EN 1992-1-1, table 3.1.
pub fn ecm(fck: f64) -> f64 {
    22_000.0 * ((fck + 8.0) / 10.0).powf(0.3)
}

/// Bars at a depth below the compressed face.
#[derive(Clone, Copy)]
pub struct Level {
    pub area: f64,
    pub depth: f64,
}

pub fn level(count: u32, diameter: u32, depth: f64) -> Level {
    Level { area: bar_area(count, diameter), depth }
}

/// The first of its levels is the main bars.
pub struct Rectangle {
    pub b: f64,
    pub h: f64,
    pub levels: Vec<Level>,
}

/// A transformed section, in units of concrete.
pub struct Transformed {
    /// The depth of the neutral axis.
    pub x: f64,
    pub inertia: f64,
    /// The first moment of the bars' own area about that axis.
    pub bar_moment: f64,
}

impl Rectangle {
    fn sum(&self, term: impl Fn(&Level) -> f64) -> f64 {
        self.levels.iter().map(term).sum()
    }

    fn about(&self, x: f64, concrete: f64, ratio: f64) -> Transformed {
        Transformed {
            x,
            inertia: concrete + ratio * self.sum(|bars| bars.area * (bars.depth - x).powi(2)),
            bar_moment: self.sum(|bars| bars.area * (bars.depth - x)),
        }
    }

    /// `ratio` is that of the moduli.
    pub fn uncracked(&self, ratio: f64) -> Transformed {
        let area = self.b * self.h;
        let x = (area * self.h / 2.0 + ratio * self.sum(|bars| bars.area * bars.depth))
            / (area + ratio * self.sum(|bars| bars.area));
        self.about(x, area * (self.h.powi(2) / 12.0 + (x - self.h / 2.0).powi(2)), ratio)
    }

    pub fn cracked(&self, ratio: f64) -> Transformed {
        let area = ratio * self.sum(|bars| bars.area) / self.b;
        let moment = ratio * self.sum(|bars| bars.area * bars.depth) / self.b;
        let x = (area * area + 2.0 * moment).sqrt() - area;
        self.about(x, self.b * x.powi(3) / 3.0, ratio)
    }

    /// The section modulus W for the stretched face.
    pub fn section_modulus(&self, ratio: f64) -> f64 {
        let section = self.uncracked(ratio);
        section.inertia / (self.h - section.x)
    }

    pub fn bar_stress(&self, moment: f64, ratio: f64) -> f64 {
        let section = self.cracked(ratio);
        ratio * moment * (self.levels[0].depth - section.x) / section.inertia
    }

    /// EN 1992-1-1, (6.2), with σcp positive in compression.
    pub fn v_rd_c(&self, fck: f64, sigma_cp: f64) -> f64 {
        let Level { area, depth } = self.levels[0];
        let k = (1.0 + (200.0 / depth).sqrt()).min(2.0);
        let rho = (area / (self.b * depth)).min(0.02);
        (0.12 * k * (100.0 * rho * fck).cbrt() + 0.15 * sigma_cp) * self.b * depth
    }
}

/// The mid-span deflection of a simple span, from its curvature as a function of the share of the
/// greatest moment of a uniform load.
pub fn integrate_deflection(span: f64, curvature: impl Fn(f64) -> f64) -> f64 {
    let steps = 20_000;
    let strip = span / 2.0 / f64::from(steps);
    let places = (0..steps).map(|step| (f64::from(step) + 0.5) * strip);
    places.map(|x| curvature(4.0 * x * (span - x) / (span * span)) * x * strip).sum()
}
