//! Random cracked lengths in torsion, and random girders of folded plates.

use super::draw::{Draw, add_line};
use super::section::Purpose;

impl Draw {
    /// Each method is about as rare as it is slow.
    pub fn torsion_by_any_method(&mut self) {
        match self.random.u32(..100) {
            0 => self.torsion("rectangle", "solid-nonlinear"),
            1..6 => {
                let shape = self.pick(&["rectangle", "tee", "i", "box"]);
                self.torsion(shape, "solid");
                self.add_some(&["refinement = <1..1.2>"]);
            }
            6..50 => self.torsion("box", "strips"),
            50..70 => self.torsion("box", "guided-strips"),
            _ => {
                self.torsion("box", "rods");
                self.add_some(&["published = false"]);
                for plate in ["top", "right", "bottom", "left"] {
                    self.stiffness_factors(plate);
                }
            }
        }
    }

    fn stiffness_factors(&mut self, plate: &str) {
        let others = self.some(&[
            "in_plane_bending = <0.1..1>",
            "torsion = <0.1..1>",
            "axial = <0.1..1>",
            "shear = <0.1..1>",
            "transverse_bending = <0.1..1>",
            "transverse_axial = <0.1..1>",
        ]);
        let factors = match self.one_in(3) {
            true => "<0.1..1>".into(),
            false => format!("{{ bending = <0.1..1>{others} }}"),
        };
        self.add_some(&[&format!("stiffness_factors.{plate} = {factors}")]);
    }

    pub fn torsion(&mut self, shape: &'static str, method: &str) {
        self.section("a", Purpose::Twisted { shape });
        let greatest_share = if method == "solid-nonlinear" { 0.002 } else { 0.05 };
        let torque = self.moment() * self.within(-greatest_share, greatest_share);
        add_line!(self, "[torsion]\nsection = 'a'\nmethod = '{method}'\ntorque = {torque}");
        if method == "solid" && self.one_in(2) {
            return add_line!(self, "moment = {}", self.moment() * self.within(-0.8, 0.8));
        }
        let depth = if ["rods", "guided-strips"].contains(&method) {
            self.height - self.top_flange()
        } else {
            self.height * self.within(0.25, 0.75)
        };
        let spacing = self.height * self.within(0.1, 2.0);
        add_line!(self, "crack_depth = {depth}\ncrack_spacing = {spacing}");
        add_line!(self, "crack_from = '{}'", self.pick(&["bottom", "top"]));
    }

    /// The thickness of the top flange of the section that has been drawn, in mm.
    fn top_flange(&self) -> f64 {
        let given = self.text.lines().find_map(|line| line.strip_prefix("top_flange = "));
        given.unwrap().parse().unwrap()
    }

    pub fn girder(&mut self) {
        self.section("a", Purpose::Twisted { shape: "box" });
        let length = self.height * self.within(0.008, 0.03);
        add_line!(self, "[girder]\nsection = 'a'");
        self.girder_along(length);
    }

    /// A cell whose webs slope, with one cantilever.
    pub fn girder_of_plates(&mut self) {
        let height = self.height;
        let top = height * self.within(0.8, 2.0);
        let bottom = top * self.within(0.5, 1.0);
        self.add_filled("[concretes.a]\nmodulus = <20000..45000>\n[girder]\nconcrete = '<a|B40>'");
        add_line!(
            self,
            "joints.top-left = [-{top}, {height}]\njoints.top-right = [{top}, {height}]"
        );
        add_line!(self, "joints.bottom-left = [-{bottom}, 0]\njoints.bottom-right = [{bottom}, 0]");
        add_line!(self, "joints.tip = [{}, {height}]\nplates = [", top + height);
        let joints = ["tip", "top-right", "bottom-right", "bottom-left", "top-left", "top-right"];
        for [from, to] in joints.array_windows() {
            let thickness = height * self.within(0.08, 0.2);
            add_line!(self, "{{ from = '{from}', to = '{to}', thickness = {thickness} }},");
        }
        add_line!(self, "]");
        let length = height * self.within(0.01, 0.03);
        self.girder_along(length);
    }

    fn girder_along(&mut self, length: f64) {
        add_line!(self, "length = {length}\nloads = [");
        for _ in 0..self.random.u32(1..4) {
            self.girder_load(length);
        }
        if self.rarely(6) {
            self.add_filled("{ self_weight = 25 },");
            self.has_self_weight = true;
        }
        add_line!(self, "]");
        self.add_some(&[&format!("stations = [0, <0..{length}>]")]);
        let place = format!("at = {}, length = {}", length * self.within(0.2, 0.8), 0.04 * length);
        match self.random.u32(..5) {
            0 => add_line!(
                self,
                "diaphragms = [{{ {place}{} }}]",
                self.some(&["holds = '<joints|cells>'"])
            ),
            1 => add_line!(
                self,
                "bearings = [{{ joint = 'bottom-left', {place} }}, {{ joint = 'bottom-right', {place}, settlement = 1{} }}]",
                self.some(&["guided = <true|false>"])
            ),
            _ => {}
        }
    }

    fn girder_load(&mut self, girder_length: f64) {
        let target = self.pick(&[
            "joint = 'top-left'",
            "joint = 'bottom-right'",
            "plate = ['top-left', 'top-right']",
        ]);
        let at = self.within(0.1, 0.9) * girder_length;
        let length = self.within(0.03, 0.2) * girder_length;
        let force = self.within(-50.0, 300.0);
        let lateral = self.within(-20.0, 20.0);
        add_line!(
            self,
            "{{ {target}, at = {at}, length = {length}, force = {force}, lateral = {lateral} }},"
        );
        self.load += force;
    }
}
