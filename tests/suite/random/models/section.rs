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
const DIAGRAMS: [&str; 5] = ["trilinear", "bilinear", "karpenko", "parabola-rectangle", "sargin"];

impl Draw {
    pub fn section(&mut self, name: &str, purpose: Purpose) {
        if purpose == Purpose::Beam && self.one_in(2) {
            return self.section_without_shape(name);
        }
        self.concrete(name);
        let shape = match purpose {
            Purpose::Twisted { shape } => shape,
            _ => self.pick(&SHAPES),
        };
        self.shape(name, shape);
        self.bars(purpose);
        if self.one_in(5) {
            add_line!(self, "stiffening = '{}'", self.pick(&["sp63", "en1992", "none"]));
        }
        if matches!(purpose, Purpose::Twisted { .. }) {
            return;
        }
        add_line!(self, "torsional_stiffness = {}", 200.0 * self.moment());
        if self.one_in(8) {
            add_line!(self, "axial_force = {}", self.axial_force() * self.within(-1.0, 0.1));
        }
        if self.one_in(if purpose == Purpose::Alone { 3 } else { 25 }) {
            self.damage();
        }
        if purpose == Purpose::Alone {
            add_line!(self, "compare_cracking = {}", self.one_in(2));
            if self.one_in(4) {
                self.actions();
            }
        }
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

    fn concrete(&mut self, name: &str) {
        let class = self.pick(if self.is_european {
            &["C20/25", "C35/45", "C50/60", "C80/95"]
        } else {
            &["B15", "B25", "B40", "B60"]
        });
        add_line!(self, "[concretes.{name}]\nclass = '{class}'");
        if class != "C80/95" && self.one_in(5) {
            add_line!(self, "diagram = '{}'", self.pick(&DIAGRAMS));
        }
    }

    fn shape(&mut self, name: &str, shape: &str) {
        let height = self.height;
        let width = height * self.within(0.5, 1.6);
        let flange = height * self.within(0.14, 0.25);
        let web = height * self.within(0.1, 0.2);
        let steel = self.steel();
        add_line!(
            self,
            "[sections.{name}]\nshape = '{shape}'\nconcrete = '{name}'\nsteel = '{steel}'"
        );
        let size = format!("width = {width}\nheight = {height}");
        let flanged = format!("top_flange = {flange}\nweb = {web}");
        match shape {
            "rectangle" => add_line!(self, "{size}"),
            "tee" => add_line!(self, "{size}\n{flanged}"),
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

    fn bars(&mut self, purpose: Purpose) {
        let rows = ["bottom", "top"].map(|face| {
            let count = self.random.u32(1..6);
            let diameter = self.height * self.within(0.015, 0.05);
            let distance = self.height * self.within(0.05, 0.1);
            format!("{{ count = {count}, diameter = {diameter}, {face} = {distance} }}")
        });
        let may_lack_bars = matches!(purpose, Purpose::Alone | Purpose::Beam);
        let kept = if may_lack_bars && self.one_in(10) { self.random.usize(..2) } else { 2 };
        add_line!(self, "bars = [{}]\ndeduct_bars = {}", rows[..kept].join(", "), self.one_in(5));
    }

    fn damage(&mut self) {
        let face = self.pick(&["top", "bottom", "left"]);
        let depth = 0.04 * self.height;
        let strength_factor = self.within(0.4, 0.9);
        add_line!(
            self,
            "damage = [{{ faces = ['{face}'], depth = {depth}, modulus_factor = 0.9, strength_factor = {strength_factor} }}]"
        );
    }

    fn actions(&mut self) {
        let state = self.state();
        let force = self.axial_force() * self.within(-1.5, 0.1);
        let moment = self.moment() * self.within(-1.0, 1.0);
        let lateral = self.moment() * self.within(-0.5, 0.5);
        let curvature = self.within(-5.0, 5.0) / self.height;
        add_line!(self, "actions = [{{ name = 'm', curvature = {curvature} }},");
        add_line!(
            self,
            "{{ name = 'n', state = '{state}', axial_force = {force}, moment = {moment}, lateral_moment = {lateral} }}]"
        );
    }
}
