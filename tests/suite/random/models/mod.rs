//! The text of a random valid model.

use fastrand::Rng;

pub struct Drawn {
    pub text: String,
    /// In kN: the total on a girder, or on a beam in its combination `plain`.
    pub load: f64,
}

struct Draw {
    random: Rng,
    text: String,
    load: f64,
    /// Of every section, in mm.
    height: f64,
    is_european: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Use {
    Alone,
    Beam,
    Checked,
    Prestressed,
    /// The shape is given.
    Twisted(&'static str),
}

/// Each kind is about as rare as it is slow.
pub fn draw(seed: u64) -> Drawn {
    let mut random = Rng::with_seed(seed);
    let (height, is_european) = (f64::from(random.u32(20..150) * 10), random.u32(..3) == 0);
    let mut own = Draw { random, text: String::new(), load: 0.0, height, is_european };
    match own.random.u32(..2000) {
        0 => own.torsion("rectangle", "solid-nonlinear"),
        1..6 => {
            let shape = own.pick(&["rectangle", "tee", "i", "box"]);
            own.torsion(shape, "solid");
        }
        6..60 => own.torsion("box", "strips"),
        60..80 => own.torsion("box", "rods"),
        80..100 => own.torsion("box", "guided-strips"),
        100..180 => own.girder(),
        180..400 => own.section("a", Use::Alone),
        400..404 => own.beam(Use::Twisted("box")),
        404 => own.beam(Use::Twisted("tee")),
        405..480 => own.beam(Use::Prestressed),
        480..800 => own.beam(Use::Checked),
        _ => own.beam(Use::Beam),
    }
    Drawn { text: own.text, load: own.load }
}

macro_rules! line {
    ($own:ident, $($text:tt)*) => {{
        let line = format!($($text)*);
        $own.text += &(line + "\n");
    }};
}

impl Draw {
    /// With few digits, so that positions often coincide.
    fn within(&mut self, low: f64, high: f64) -> f64 {
        let scale = 10_f64.powf(1.0 - (high - low).log10().floor());
        (((low + (high - low) * self.random.f64()) * scale).round() / scale).clamp(low, high)
    }

    fn one_in(&mut self, count: u32) -> bool {
        self.random.u32(..count) == 0
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.random.usize(..choices.len())]
    }

    fn steel(&mut self) -> &'static str {
        self.pick(if self.is_european {
            &["B500A", "B500B", "B450C"]
        } else {
            &["A240", "A400", "A500", "B500", "A800"]
        })
    }

    /// A moment in kN m that the sections carry, roughly.
    fn moment(&self) -> f64 {
        1.5e-6 * self.height.powi(3)
    }

    fn section(&mut self, name: &str, purpose: Use) {
        let (height, is_free) = (self.height, matches!(purpose, Use::Alone | Use::Beam));
        if purpose == Use::Beam && self.one_in(2) {
            let (moment, [dip, last]) =
                (self.moment(), [self.within(0.1, 0.3), self.within(0.9, 1.2)]);
            line!(self, "[sections.{name}]\ntorsional_stiffness = {}", 200.0 * moment);
            return match self.one_in(3) {
                true => line!(self, "stiffness = {}", moment * self.within(100.0, 900.0)),
                false => line!(
                    self,
                    "curve = [[0.0004, {}], [0.001, {}], [0.007, {moment}], [0.04, {}]]",
                    0.2 * moment,
                    dip * moment,
                    last * moment
                ),
            };
        }
        let class = self.pick(if self.is_european {
            &["C20/25", "C35/45", "C50/60", "C80/95"]
        } else {
            &["B15", "B25", "B40", "B60"]
        });
        line!(self, "[concretes.{name}]\nclass = '{class}'");
        if class != "C80/95" && self.one_in(5) {
            line!(
                self,
                "diagram = '{}'",
                self.pick(&["trilinear", "bilinear", "karpenko", "parabola-rectangle", "sargin"])
            );
        }
        let shape = match purpose {
            Use::Twisted(shape) => shape,
            _ => self.pick(&[
                "rectangle",
                "rectangle",
                "tee",
                "i",
                "box",
                "hollow-core",
                "circle",
                "polygon",
            ]),
        };
        let [width, flange, web] = [(0.5, 1.6), (0.14, 0.25), (0.1, 0.2)]
            .map(|(low, high)| height * self.within(low, high));
        line!(
            self,
            "[sections.{name}]\nshape = '{shape}'\nconcrete = '{name}'\nsteel = '{}'",
            self.steel()
        );
        let (size, flanged) = (
            format!("width = {width}\nheight = {height}"),
            format!("top_flange = {flange}\nweb = {web}"),
        );
        match shape {
            "rectangle" => line!(self, "{size}"),
            "tee" => line!(self, "{size}\n{flanged}"),
            "i" | "box" => line!(self, "{size}\n{flanged}\nbottom_flange = {flange}"),
            "hollow-core" => line!(
                self,
                "width = {}\nheight = {height}\nvoids = 2\nvoid_diameter = {}",
                1.6 * height,
                0.6 * height
            ),
            "circle" => line!(self, "diameter = {height}"),
            _ => line!(
                self,
                "outline = [[0, 0], [{width}, 0], [{}, {height}], [{}, {height}]]",
                width + flange,
                -web
            ),
        }
        let rows = ["bottom", "top"].map(|face| {
            let (count, diameter) = (self.random.u32(1..6), height * self.within(0.015, 0.05));
            format!(
                "{{ count = {count}, diameter = {diameter}, {face} = {} }}",
                height * self.within(0.05, 0.1)
            )
        });
        let kept = if is_free && self.one_in(10) { self.random.usize(..2) } else { 2 };
        line!(self, "bars = [{}]\ndeduct_bars = {}", rows[..kept].join(", "), self.one_in(5));
        if self.one_in(5) {
            line!(self, "stiffening = '{}'", self.pick(&["sp63", "en1992", "none"]));
        }
        if matches!(purpose, Use::Twisted(_)) {
            return;
        }
        line!(self, "torsional_stiffness = {}", 200.0 * self.moment());
        let squash = 0.005 * height * height;
        if self.one_in(8) {
            line!(self, "axial_force = {}", squash * self.within(-1.0, 0.1));
        }
        if self.one_in(if purpose == Use::Alone { 3 } else { 25 }) {
            let face = self.pick(&["top", "bottom", "left"]);
            line!(
                self,
                "damage = [{{ faces = ['{face}'], depth = {}, modulus_factor = 0.9, strength_factor = {} }}]",
                0.04 * height,
                self.within(0.4, 0.9)
            );
        }
        if purpose == Use::Alone {
            line!(self, "compare_cracking = {}", self.one_in(2));
        }
        if purpose == Use::Alone && self.one_in(4) {
            let (state, force) =
                (self.pick(&["service", "strength"]), squash * self.within(-1.5, 0.1));
            let [moment, lateral] = [1.0, 0.5].map(|size| self.moment() * self.within(-size, size));
            let curvature = self.within(-5.0, 5.0) / height;
            line!(self, "actions = [{{ name = 'm', curvature = {curvature} }},");
            line!(
                self,
                "{{ name = 'n', state = '{state}', axial_force = {force}, moment = {moment}, lateral_moment = {lateral} }}]"
            );
        }
    }

    fn torsion(&mut self, shape: &'static str, method: &str) {
        self.section("a", Use::Twisted(shape));
        let flange = self
            .text
            .split("top_flange = ")
            .nth(1)
            .map_or(0.2 * self.height, |rest| rest.lines().next().unwrap().parse().unwrap());
        let size = if method == "solid-nonlinear" { 0.002 } else { 0.05 };
        line!(
            self,
            "[torsion]\nsection = 'a'\nmethod = '{method}'\ntorque = {}",
            self.moment() * self.within(-size, size)
        );
        if method == "solid" && self.one_in(2) {
            return line!(self, "moment = {}", self.moment() * self.within(-0.8, 0.8));
        }
        let depth = if ["rods", "guided-strips"].contains(&method) {
            self.height - flange
        } else {
            self.height * self.within(0.25, 0.75)
        };
        line!(
            self,
            "crack_depth = {depth}\ncrack_spacing = {}",
            self.height * self.within(0.1, 2.0)
        );
        line!(self, "crack_from = '{}'", self.pick(&["bottom", "top"]));
    }

    fn girder(&mut self) {
        self.section("a", Use::Twisted("box"));
        let length = self.height * self.within(0.008, 0.03);
        line!(self, "[girder]\nsection = 'a'\nlength = {length}\nloads = [");
        for _ in 0..self.random.u32(1..4) {
            let target = self.pick(&[
                "joint = 'top-left'",
                "joint = 'bottom-right'",
                "plate = ['top-left', 'top-right']",
            ]);
            let [at, patch, force, lateral] =
                [(0.1, 0.9), (0.03, 0.2), (-50.0, 300.0), (-20.0, 20.0)]
                    .map(|(low, high)| self.within(low, high));
            line!(
                self,
                "{{ {target}, at = {}, length = {}, force = {force}, lateral = {lateral} }},",
                at * length,
                patch * length
            );
            self.load += force;
        }
        line!(self, "]");
        let place = format!("at = {}, length = {}", length * self.within(0.2, 0.8), 0.04 * length);
        match self.random.u32(..5) {
            0 => line!(self, "diaphragms = [{{ {place} }}]"),
            1 => line!(
                self,
                "bearings = [{{ joint = 'bottom-left', {place} }}, {{ joint = 'bottom-right', {place}, settlement = 1 }}]"
            ),
            _ => {}
        }
    }

    fn beam(&mut self, purpose: Use) {
        self.section("a", purpose);
        let usual = (self.height * 0.012 * 10.0).round() / 10.0;
        let spans: Vec<f64> =
            (0..self.random.u32(1..5)).map(|_| self.within(0.5 * usual, 1.5 * usual)).collect();
        let length: f64 = spans.iter().sum();
        let zone = self.one_in(4).then(|| self.stretch(length));
        zone.iter().for_each(|_| self.section("b", purpose));
        line!(self, "[beam]\nspans = {spans:?}\nsection = 'a'");
        zone.iter().for_each(|[from, to]| {
            line!(self, "zones = [{{ from = {from}, to = {to}, section = 'b' }}]")
        });
        self.supports(&spans);
        let force = self.moment() / usual * self.within(0.1, 4.0);
        self.loads(length, [force, force / usual], purpose);
        let has_traffic = self.one_in(10);
        if has_traffic {
            let axles = format!(
                "axles = [{force}, {}], gaps = [{}], lane = {}",
                0.4 * force,
                self.within(0.5, 5.0),
                0.3 * force / usual
            );
            let vehicle = if self.one_in(4) {
                format!("vehicle = '{}'", self.pick(&["LM1", "HL-93", "A14", "N11"]))
            } else {
                axles
            };
            line!(
                self,
                "traffic = [{{ name = 't', {vehicle}, eccentricity = {} }}]",
                if purpose == Use::Checked { 0.0 } else { self.height }
            );
        }
        line!(
            self,
            "combinations = [{{ name = 'plain', state = '{}' }},",
            self.pick(&["service", "strength"])
        );
        if has_traffic && self.one_in(12) {
            line!(
                self,
                "{{ name = 'moving', state = '{}', factors = {{ dead = 0.5, t = 0.5 }} }},",
                self.pick(&["service", "strength"])
            );
        }
        if matches!(purpose, Use::Checked | Use::Prestressed) {
            let patterned = if self.one_in(4) { "patterned = ['live']" } else { "patterned = []" };
            match self.random.u32(..3) {
                0 => line!(
                    self,
                    "{{ name = 'c', state = 'strength', factors = {{ dead = 1.3, live = 1.5 }}, {patterned} }},"
                ),
                1 => line!(
                    self,
                    "{{ name = 'c', state = 'service', precracked = true, {patterned} }},"
                ),
                _ => line!(
                    self,
                    "{{ name = 'c', state = 'long-term', factors = {{ dead = 1, live = 0.3 }}, short_term = {{ live = 0.7 }}, {patterned} }},"
                ),
            }
            line!(
                self,
                "]\ncrack_width_limit = 0.3\ninclined_cracks = {}",
                purpose == Use::Checked && self.one_in(3)
            );
            line!(
                self,
                "stirrups = [{{ from = 0, to = {}, diameter = 8, spacing = 150, steel = '{}' }}]",
                0.7 * length,
                self.steel()
            );
        } else {
            line!(self, "]");
        }
        if purpose == Use::Prestressed {
            self.tendon(length);
        }
        match self.random.u32(..12) {
            0 => line!(self, "hinge_length = {}", self.within(0.1, 0.6)),
            1 => line!(self, "cells_per_span = {}", self.random.u32(2..200)),
            _ => {}
        }
    }

    fn stretch(&mut self, length: f64) -> [f64; 2] {
        let from = self.within(0.0, 0.8 * length);
        [from, self.within(from + 0.1 * length, length)]
    }

    /// Only an end may be free, and a hinge lies only where the rest holds it.
    fn supports(&mut self, spans: &[f64]) {
        let mut supports: Vec<String> = (0..=spans.len())
            .map(|_| match self.random.u32(..10) {
                0 => "'fixed'".into(),
                1 => format!("{{ spring = {} }}", self.moment() * self.within(10.0, 5000.0)),
                2 => {
                    format!("{{ rotation_spring = {} }}", self.moment() * self.within(10.0, 5000.0))
                }
                _ => "'pinned'".into(),
            })
            .collect();
        if (spans.len() > 1 || supports[0] == "'fixed'") && self.one_in(5) {
            supports[spans.len()] = "'free'".into();
        } else if spans.len() > 1 && self.one_in(5) {
            line!(self, "hinges = [{}]", spans[0] * 0.7931);
        }
        line!(self, "supports = [{}]", supports.join(", "));
    }

    fn loads(&mut self, length: f64, [force, intensity]: [f64; 2], purpose: Use) {
        let twists = matches!(purpose, Use::Twisted(_)) || self.one_in(10);
        let lever = if twists { 0.1 * self.height } else { 0.0 };
        line!(
            self,
            "loads = [{{ uniform = {intensity} }}, {{ uniform = {intensity}, case = 'live', eccentricity = {lever} }},"
        );
        self.load = 2.0 * intensity * length;
        for _ in 0..self.random.u32(..4) {
            let ([from, to], share) = (self.stretch(length), self.within(-0.5, 1.0));
            match self.random.u32(..6) {
                0 | 1 => {
                    line!(self, "{{ at = {to}, force = {} }},", share * force);
                    self.load += share * force;
                }
                2 => {
                    line!(
                        self,
                        "{{ from = {from}, to = {to}, linear = [0, {}] }},",
                        share * intensity
                    );
                    self.load += share * intensity * (to - from) / 2.0;
                }
                3 => line!(self, "{{ at = {from}, couple = {} }},", 0.3 * share * self.moment()),
                4 => line!(
                    self,
                    "{{ from = {from}, to = {to}, curvature = {} }},",
                    0.3 * share / self.height
                ),
                _ => line!(self, "{{ support = 1, settlement = {} }},", 10.0 * share),
            }
        }
        line!(self, "]");
    }

    fn tendon(&mut self, length: f64) {
        let (height, area) = (self.height, self.height.powi(2) * self.within(0.0003, 0.003));
        let [from, to] = if self.one_in(4) { self.stretch(length) } else { [0.0, length] };
        let (end, middle) = (height * self.within(0.3, 0.8), height * self.within(0.1, 0.6));
        let profile = match self.pick(&["straight", "harped", "parabolic"]) {
            "straight" => format!("from = {from}, to = {to}, bottom = {middle}"),
            name => format!(
                "profile = '{name}', points = [[{from}, {end}], [{}, {middle}], [{to}, {end}]]",
                (from + to) / 2.0
            ),
        };
        let steel = self.pick(&["Y1860", "K1500", "Bp1400"]);
        line!(
            self,
            "tendons = [{{ steel = '{steel}', area = {area}, force = {}, {profile} }}]",
            area * self.within(0.3, 1.2)
        );
    }
}
