//! Random decks. One is added to a model that is otherwise complete.

use super::draw::{Draw, add_line};
use super::section::Purpose;

/// The plan of a deck, in m.
#[derive(Clone, Copy)]
struct DeckSize {
    length: f64,
    width: f64,
    members: u32,
}

impl Draw {
    /// Returns the total load of its combination `plain`, in kN.
    pub fn deck(&mut self) -> f64 {
        let purpose = match self.random.u32(..40) {
            0 => Purpose::Twisted { shape: "box" },
            1..12 => Purpose::Beam,
            _ => Purpose::Checked,
        };
        self.section("member", purpose);
        self.section("other", if purpose == Purpose::Beam { purpose } else { Purpose::Checked });
        let usual_span = (self.height * 0.012 * 10.0).round() / 10.0;
        let spans: Vec<f64> = (0..self.random.u32(1..4))
            .map(|_| self.within(0.7 * usual_span, 1.5 * usual_span))
            .collect();
        let members = self.random.u32(2..7);
        let spacing = (self.height * self.within(2.1, 3.0)).round();
        let size = DeckSize {
            length: spans.iter().sum(),
            width: f64::from(members) * spacing / 1e3,
            members,
        };
        add_line!(
            self,
            "[deck]\nspans = {spans:?}\nsection = 'member'\nmembers = {members}\nspacing = {spacing}"
        );
        add_line!(self, "cells_per_span = {}", self.random.u32(4..16));
        self.deck_structure(size);

        let force = self.moment() / usual_span * self.within(0.1, 3.0);
        let load = self.deck_loads(size, force, force / usual_span / spacing * 1e3);
        let has_traffic = size.width > 3.7 && self.one_in(4);
        if has_traffic {
            let vehicle = self.pick(&["LM1", "HL-93", "A14", "N11"]);
            let factor = force / 500.0;
            add_line!(
                self,
                "traffic = [{{ name = 'v', vehicle = '{vehicle}', axle_factor = {factor}, lane_factor = {factor} }}]"
            );
        }
        self.deck_combinations(has_traffic, purpose != Purpose::Beam);
        load
    }

    fn deck_structure(&mut self, size: DeckSize) {
        if self.one_in(2) {
            add_line!(self, "skew = {}", self.within(-45.0, 45.0));
        }
        add_line!(self, "joints = '{}'", self.pick(&["slab", "slab", "keys"]));
        add_line!(
            self,
            "slab = {{ thickness = {}, modulus = 30000 }}",
            self.height * self.within(0.1, 0.3)
        );
        if self.one_in(3) {
            let inner = self.within(0.1 * size.length, 0.9 * size.length);
            add_line!(self, "cross_beams = [{{ at = [0, {inner}], section = 'other' }}]");
        }
        if self.one_in(3) {
            let from = self.within(0.0, 0.8 * size.length);
            let to = self.within(from + 0.1 * size.length, size.length);
            let member = self.random.u32(1..=size.members);
            add_line!(
                self,
                "zones = [{{ member = {member}, from = {from}, to = {to}, section = 'other' }}]"
            );
        }
    }

    fn deck_loads(&mut self, size: DeckSize, force: f64, pressure: f64) -> f64 {
        let pressure = pressure.min(90.0);
        add_line!(
            self,
            "loads = [{{ pressure = {pressure} }}, {{ pressure = {pressure}, case = 'live' }},"
        );
        let mut load = 2.0 * pressure * size.length * size.width;
        for _ in 0..self.random.u32(..4) {
            let x = self.within(0.1 * size.length, size.length);
            let y = self.within(-0.49 * size.width, 0.49 * size.width);
            let force = force * self.within(-0.5, 2.0);
            match self.one_in(2) {
                true => add_line!(self, "{{ at = {x}, across = '{y} m', force = {force} }},"),
                false => add_line!(
                    self,
                    "{{ from = 0, to = {x}, across = '{y} m', uniform = {} }},",
                    force / x
                ),
            }
            load += force;
        }
        add_line!(self, "]");
        load
    }

    fn deck_combinations(&mut self, has_traffic: bool, has_shapes: bool) {
        add_line!(self, "combinations = [{{ name = 'plain', state = '{}' }},", self.state());
        if has_traffic {
            add_line!(
                self,
                "{{ name = 'moving', state = '{}', factors = {{ dead = 1, v = 1 }} }},",
                self.state()
            );
        }
        let keys = match self.random.u32(..if has_shapes { 3 } else { 1 }) {
            0 => "state = 'strength', factors = { dead = 1.3, live = 1.5 }",
            1 => "state = 'service', precracked = true",
            _ => {
                "state = 'long-term', factors = { dead = 1, live = 0.3 }, short_term = { live = 0.7 }"
            }
        };
        add_line!(self, "{{ name = 'c', {keys}, patterned = ['live'] }}]");
        if has_shapes && self.one_in(2) {
            add_line!(self, "crack_width_limit = 0.3");
            add_line!(
                self,
                "stirrups = [{{ diameter = 8, spacing = 100, steel = '{}' }}]",
                self.steel()
            );
        }
    }
}
