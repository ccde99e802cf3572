//! Random cracked lengths in torsion, and random girders of folded plates.

use super::draw::{Draw, add_line};
use super::section::Purpose;

impl Draw {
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
        add_line!(self, "[girder]\nsection = 'a'\nlength = {length}\nloads = [");
        for _ in 0..self.random.u32(1..4) {
            self.girder_load(length);
        }
        add_line!(self, "]");
        let place = format!("at = {}, length = {}", length * self.within(0.2, 0.8), 0.04 * length);
        match self.random.u32(..5) {
            0 => add_line!(self, "diaphragms = [{{ {place} }}]"),
            1 => add_line!(
                self,
                "bearings = [{{ joint = 'bottom-left', {place} }}, {{ joint = 'bottom-right', {place}, settlement = 1 }}]"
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
