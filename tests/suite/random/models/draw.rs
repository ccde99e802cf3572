//! A model while it is being drawn, and the random choices that all its parts make.

use fastrand::Rng;

pub struct Drawn {
    pub text: String,
    /// In kN: the total on a girder, or on a beam in its combination `plain`, if it is known.
    pub load: Option<f64>,
    /// Likewise on a deck.
    pub deck_load: Option<f64>,
}

pub struct Draw {
    pub random: Rng,
    pub text: String,
    /// The total load so far, in kN.
    pub load: f64,
    /// Whether there is a self-weight, which `load` leaves out.
    pub has_self_weight: bool,
    /// Without this, nothing is drawn for the rarer keys, so that the kept seeds name the same models.
    pub has_rare_keys: bool,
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
        Self {
            random,
            text: String::new(),
            load: 0.0,
            has_self_weight: false,
            has_rare_keys: false,
            height,
            is_european,
        }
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

    /// As [`Self::one_in`], for a rare key.
    pub fn rarely(&mut self, count: u32) -> bool {
        self.has_rare_keys && self.one_in(count)
    }

    /// A template with a number for each `<low..high>`, and a choice for each `<one|other>`.
    pub fn fill(&mut self, template: &str) -> String {
        let Some((before, rest)) = template.split_once('<') else { return template.into() };
        let (range, after) = rest.split_once('>').unwrap();
        let value = match range.split_once("..") {
            Some((low, high)) => {
                self.within(low.parse().unwrap(), high.parse().unwrap()).to_string()
            }
            None => self.random.choice(range.split('|').collect::<Vec<_>>()).unwrap().into(),
        };
        format!("{before}{value}{}", self.fill(after))
    }

    pub fn add_filled(&mut self, template: &str) {
        add_line!(self, "{}", self.fill(template));
    }

    /// About a quarter of some templates of rare keys, each on its line.
    pub fn add_some(&mut self, templates: &[&str]) {
        for template in templates {
            if self.rarely(4) {
                self.add_filled(template);
            }
        }
    }

    /// Likewise, as further keys of an inline table.
    pub fn some(&mut self, templates: &[&str]) -> String {
        let mut keys = String::new();
        for template in templates {
            if self.rarely(4) {
                keys += &format!(", {}", self.fill(template));
            }
        }
        keys
    }

    /// A list of items that are filled in one by one.
    pub fn list(&mut self, template: &str, count: usize) -> String {
        let items: Vec<String> = (0..count).map(|_| self.fill(template)).collect();
        format!("[{}]", items.join(", "))
    }

    /// A load that the rows of a table can scale.
    pub fn scaled(&self, load: f64) -> String {
        if self.has_rare_keys { format!("'$scale * {load}'") } else { load.to_string() }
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
