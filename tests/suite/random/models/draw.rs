//! A model while it is being drawn, and the random choices that all its parts make.

use fastrand::Rng;

pub struct Draw {
    pub random: Rng,
    pub text: String,
    /// The total load so far, in kN.
    pub load: f64,
    /// The height of every section, in mm.
    pub height: f64,
    pub is_european: bool,
}

/// Appends a formatted line. Unlike a method's, its arguments may draw from the same model.
macro_rules! add_line {
    ($model:ident, $($text:tt)*) => {{
        let line = format!($($text)*);
        $model.text += &(line + "\n");
    }};
}
pub(super) use add_line;

impl Draw {
    pub fn new(seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let height = f64::from(random.u32(20..150) * 10);
        let is_european = random.u32(..3) == 0;
        Self { random, text: String::new(), load: 0.0, height, is_european }
    }

    /// A number with few digits, so that positions often coincide.
    pub fn within(&mut self, low: f64, high: f64) -> f64 {
        let scale = 10_f64.powf(1.0 - (high - low).log10().floor());
        (((low + (high - low) * self.random.f64()) * scale).round() / scale).clamp(low, high)
    }

    pub fn one_in(&mut self, count: u32) -> bool {
        self.random.u32(..count) == 0
    }

    pub fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.random.usize(..choices.len())]
    }

    pub fn steel(&mut self) -> &'static str {
        self.pick(if self.is_european {
            &["B500A", "B500B", "B450C"]
        } else {
            &["A240", "A400", "A500", "B500", "A800"]
        })
    }

    pub fn state(&mut self) -> &'static str {
        self.pick(&["service", "strength"])
    }

    /// A moment in kN m that the sections carry, roughly.
    pub fn moment(&self) -> f64 {
        1.5e-6 * self.height.powi(3)
    }
}
