//! Random sections.

use super::draw::{Draw, add_line};

/// What a section is for, which limits what it may be.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Alone,
    Beam,
    Checked,
    Prestressed,
    Twisted { shape: &'static str },
}

const SHAPES: [&str; 8] =
    ["rectangle", "rectangle", "tee", "i", "box", "hollow-core", "circle", "polygon"];

impl Draw {
    pub fn section(&mut self, name: &str, purpose: Purpose) {
        if purpose == Purpose::Beam && self.one_in(2) {
            return self.section_without_shape(name);
        }
        self.concrete(name);
        let shape = match purpose {
            Purpose::Twisted { shape } => shape,
            _ if self.rarely(8) => self.pick(&["ell", "slab"]),
            _ => self.pick(&SHAPES),
        };
        self.shape(name, shape);
        let is_twisted = matches!(purpose, Purpose::Twisted { .. });
        if !is_twisted {
            self.rare_dimensions(shape);
        }
        self.bars(purpose, shape);
        if matches!(purpose, Purpose::Alone | Purpose::Beam) && self.rarely(12) {
            self.add_filled("stiffening = '<rjazanov|rjazanov-capped>'");
            self.add_some(&[&format!("cracking_moment = {}", 0.1 * self.moment())]);
            return self.torsional_stiffness();
        }
        if self.one_in(5) {
            add_line!(self, "stiffening = '{}'", self.pick(&["sp63", "en1992", "none"]));
        }
        if is_twisted {
            return;
        }
        self.torsional_stiffness();
        if self.one_in(8) {
            let greatest = if self.rarely(2) { 0.8 } else { 0.1 };
            add_line!(self, "axial_force = {}", self.axial_force() * self.within(-1.0, greatest));
        }
        if self.one_in(if purpose == Purpose::Alone { 3 } else { 25 }) {
            self.damage();
        }
        if self.rarely(if purpose == Purpose::Alone { 6 } else { 25 }) {
            self.region();
        }
        if purpose == Purpose::Alone {
            add_line!(self, "compare_cracking = {}", self.one_in(2));
            if self.one_in(4) {
                self.actions();
            }
        }
    }

    fn torsional_stiffness(&mut self) {
        let uncracked = 200.0 * self.moment();
        if !self.rarely(6) {
            return add_line!(self, "torsional_stiffness = {uncracked}");
        }
        let cracked = uncracked * self.within(0.1, 0.9);
        let cracking = 0.2 * self.moment();
        add_line!(
            self,
            "torsional_stiffness = [[{cracking}, {uncracked}], [{}, {cracked}]]",
            2.0 * cracking
        );
    }

    /// An axial force in kN that the sections carry, roughly.
    fn axial_force(&self) -> f64 {
        0.005 * self.height * self.height
    }

    /// A stiffness, or a curve that may dip after cracking and fall after yield.
    fn section_without_shape(&mut self, name: &str) {
        let yielding = self.moment();
        let cracking = 0.2 * yielding;
        let cracked = self.within(0.1, 0.3) * yielding;
        let ultimate = self.within(0.9, 1.2) * yielding;
        add_line!(self, "[sections.{name}]\ntorsional_stiffness = {}", 200.0 * yielding);
        if self.one_in(3) {
            add_line!(self, "stiffness = {}", yielding * self.within(100.0, 900.0));
        } else {
            add_line!(
                self,
                "curve = [[0.0004, {cracking}], [0.001, {cracked}], [0.007, {yielding}], [0.04, {ultimate}]]"
            );
        }
    }

    fn shape(&mut self, name: &str, shape: &str) {
        let height = self.height;
        let width = height * self.within(0.5, 1.6);
        let flange = height * self.within(0.14, 0.25);
        let web = height * self.within(0.1, 0.2);
        let steel = self.class_or_table_of_steel(name);
        add_line!(
            self,
            "[sections.{name}]\nshape = '{shape}'\nconcrete = '{name}'\nsteel = '{steel}'"
        );
        let size = format!("width = {width}\nheight = {height}");
        let flanged = format!("top_flange = {flange}\nweb = {web}");
        match shape {
            "rectangle" | "slab" => add_line!(self, "{size}"),
            "tee" | "ell" => add_line!(self, "{size}\n{flanged}"),
            "i" | "box" => add_line!(self, "{size}\n{flanged}\nbottom_flange = {flange}"),
            "hollow-core" => add_line!(
                self,
                "width = {}\nheight = {height}\nvoids = 2\nvoid_diameter = {}",
                1.6 * height,
                0.6 * height
            ),
            "circle" => add_line!(self, "diameter = {height}"),
            _ => add_line!(
                self,
                "outline = [[0, 0], [{width}, 0], [{}, {height}], [{}, {height}]]",
                width + flange,
                -web
            ),
        }
    }

    fn rare_dimensions(&mut self, shape: &str) {
        let share = |share: f64| (share * self.height).round();
        let key = match shape {
            "i" => format!("bottom_width = <{}..{}>", share(0.3), share(1.5)),
            "box" => format!("deck_width = <{}..{}>", share(1.65), share(2.0)),
            "hollow-core" => format!("void_spacing = <{}..{}>", share(0.7), share(0.9)),
            "circle" => format!("wall = <{}..{}>", share(0.2), share(0.4)),
            "polygon" => {
                let [near, far] = [share(0.3), share(0.45)];
                format!("holes = [[[{near}, {near}], [{far}, {near}], [{near}, {far}]]]")
            }
            _ => return,
        };
        self.add_some(&[&key]);
    }

    fn bars(&mut self, purpose: Purpose, shape: &str) {
        let rows = ["bottom", "top"].map(|face| {
            if !matches!(purpose, Purpose::Twisted { .. }) && self.rarely(4) {
                return self.rare_row(face, shape);
            }
            let count = self.random.u32(1..6);
            let diameter = self.height * self.within(0.015, 0.05);
            let distance = self.height * self.within(0.05, 0.1);
            format!("{{ count = {count}, diameter = {diameter}, {face} = {distance} }}")
        });
        let may_lack_bars = matches!(purpose, Purpose::Alone | Purpose::Beam);
        let kept = if may_lack_bars && self.one_in(10) { self.random.usize(..2) } else { 2 };
        add_line!(self, "bars = [{}]\ndeduct_bars = {}", rows[..kept].join(", "), self.one_in(5));
    }

    /// A row by its area, in a ring, or with the place of each bar.
    pub(super) fn rare_row(&mut self, face: &str, shape: &str) -> String {
        let diameter = self.height * self.within(0.015, 0.04);
        let distance = 0.07 * self.height;
        let amount = match self.one_in(2) {
            true => format!("area = {}, {face} = {distance}", 3.0 * diameter * diameter),
            false if shape == "circle" => {
                self.fill(&format!("count = <3|6|11>, diameter = {diameter}, around = {distance}"))
            }
            false => {
                let y = 0.025 * self.height;
                format!("across = [-{y}, {y}], diameter = {diameter}, {face} = {distance}")
            }
        };
        let steel = if self.is_european { "steel = 'B500C'" } else { "steel = 'A600'" };
        format!("{{ {}{} }}", amount, self.some(&[steel, "area_loss = <0..0.6>"]))
    }

    fn region(&mut self) {
        let depth = self.height * self.within(0.1, 0.5);
        let corner = self.height;
        let place = self.fill(&format!(
            "<top = {depth}|bottom = {depth}|outline = [[0, 0], [{corner}, 0], [0, {corner}]]>"
        ));
        let concrete = self.pick(&["C25/30", "B20"]);
        add_line!(self, "regions = [{{ concrete = '{concrete}', {place} }}]");
    }

    fn damage(&mut self) {
        let face = if self.rarely(4) { "right" } else { self.pick(&["top", "bottom", "left"]) };
        let depth = 0.04 * self.height;
        let strength_factor = self.within(0.4, 0.9);
        add_line!(
            self,
            "damage = [{{ faces = ['{face}'], depth = {depth}, modulus_factor = 0.9, strength_factor = {strength_factor}{} }}]",
            self.some(&["tensile_strength_factor = <0.1..1>"])
        );
    }

    fn actions(&mut self) {
        let state = self.state();
        let force = self.axial_force() * self.within(-1.5, 0.1);
        let moment = self.moment() * self.within(-1.0, 1.0);
        let lateral = self.moment() * self.within(-0.5, 0.5);
        let curvature = self.within(-5.0, 5.0) / self.height;
        add_line!(self, "actions = [{{ name = 'm', curvature = {curvature} }},");
        if self.rarely(2) {
            self.add_filled("{ name = 'g', strain = <-0.002..0.003>, <bottom|top> = <0..100> },");
        }
        add_line!(
            self,
            "{{ name = 'n', state = '{state}', axial_force = {force}, moment = {moment}, lateral_moment = {lateral} }}]"
        );
    }
}
