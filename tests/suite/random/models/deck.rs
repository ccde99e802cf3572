//! Random decks. One is added to a model that is otherwise complete.

use super::draw::{Draw, add_line};
use super::section::Purpose;
use super::traffic::{DIRECTION, VEHICLE};

/// The plan of a deck, in m.
#[derive(Clone, Copy)]
struct DeckSize {
    length: f64,
    width: f64,
    members: u32,
    span_count: usize,
    /// In degrees.
    skew: f64,
}

const STIRRUPS: &str = "legs = <2|4>, diameter = <8|12>, spacing = <75..300>, steel = 'B500'";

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
        // Decks are slow, so those that are drawn by the thousand are small.
        let is_small = self.has_rare_keys && !self.one_in(10);
        let spans: Vec<f64> = (0..self.random.u32(1..if is_small { 3 } else { 4 }))
            .map(|_| self.within(0.7 * usual_span, 1.5 * usual_span))
            .collect();
        let members = self.random.u32(2..if is_small { 5 } else { 7 });
        let spacing = (self.height * self.within(2.1, 3.0)).round();
        let mut size = DeckSize {
            length: spans.iter().sum(),
            width: f64::from(members) * spacing / 1e3,
            members,
            span_count: spans.len(),
            skew: 0.0,
        };
        add_line!(self, "[deck]\nspans = {spans:?}\nspacing = {spacing}");
        if self.rarely(4) {
            add_line!(self, "members = {}", self.list("'<member|other>'", members as usize));
        } else {
            add_line!(self, "section = 'member'\nmembers = {members}");
        }
        if self.rarely(4) {
            size.width *= self.within(1.0, 1.3);
            add_line!(self, "width = '{} m'", size.width);
        }
        add_line!(self, "cells_per_span = {}", self.random.u32(4..16));
        if self.one_in(2) {
            size.skew = self.within(-45.0, 45.0);
            add_line!(self, "skew = {}", size.skew);
        }
        self.deck_structure(size, spacing);

        let force = self.moment() / usual_span * self.within(0.1, 3.0);
        let has_shapes = purpose != Purpose::Beam;
        let load = self.deck_loads(size, force, force / usual_span / spacing * 1e3, has_shapes);
        let has_traffic = size.width > 3.7 && self.one_in(4);
        if has_traffic && self.has_rare_keys {
            self.lanes(size, force);
        } else if has_traffic {
            let vehicle = self.pick(&["LM1", "HL-93", "A14", "N11"]);
            let factor = force / 500.0;
            add_line!(
                self,
                "traffic = [{{ name = 'v', vehicle = '{vehicle}', axle_factor = {factor}, lane_factor = {factor} }}]"
            );
        }
        self.deck_combinations(has_traffic, has_shapes);
        self.rare_service_keys();
        self.add_some(&[&format!("support_width = {}", (0.2 * self.height).round())]);
        load
    }

    fn lanes(&mut self, size: DeckSize, force: f64) {
        let factor = force / 500.0;
        let vehicle = match self.one_in(3) {
            true => format!(
                "axles = [{force}, {}], gaps = [<0.5..4>], lane = {}",
                0.4 * force,
                0.02 * force
            ),
            false => format!("{VEHICLE}, axle_factor = {factor}, lane_factor = {factor}"),
        };
        let rare = self.some(&[
            DIRECTION,
            &format!("carriageway = [-1850, '{} m']", size.width / 2.0),
            "lane_width = <3000..3600>",
            "track = <0..1900>",
            "remaining = <0..3>",
            "lanes = [[1, 1], [<0..1>, <0..1>]]",
        ]);
        self.add_filled(&format!("traffic = [{{ name = 'v', {vehicle}{rare} }}]"));
    }

    /// `spacing` is in mm.
    fn deck_structure(&mut self, size: DeckSize, spacing: f64) {
        let joints = self.pick(&["slab", "slab", "keys"]);
        add_line!(self, "joints = '{joints}'");
        if joints == "keys" {
            self.add_some(&["key_stiffness = <1e4|1e5|1e7>"]);
        }
        add_line!(
            self,
            "slab = {{ thickness = {}, modulus = 30000{} }}",
            self.height * self.within(0.1, 0.3),
            self.some(&["stiffness_factor = <0.1..1>", &format!("clear_span = {}", 0.7 * spacing)])
        );
        if self.rarely(6) {
            let others = self.list("<true|false>", size.span_count);
            add_line!(self, "holds_twist = [true, {}", &others[1..]);
        }
        if self.one_in(3) {
            let inner = self.within(0.1 * size.length, 0.9 * size.length);
            let stirrups = self.some(&[&format!("stirrups = {{ {STIRRUPS} }}")]);
            add_line!(self, "cross_beams = [{{ at = [0, {inner}], section = 'other'{stirrups} }}]");
        }
        if self.rarely(8) {
            add_line!(self, "zones = [{{ member = [1, 2], span = 1, section = 'other' }}]");
        } else if self.one_in(3) {
            let from = self.within(0.0, 0.8 * size.length);
            let to = self.within(from + 0.1 * size.length, size.length);
            let member = self.random.u32(1..=size.members);
            add_line!(
                self,
                "zones = [{{ member = {member}, from = {from}, to = {to}, section = 'other' }}]"
            );
        }
    }

    fn deck_loads(&mut self, size: DeckSize, force: f64, pressure: f64, has_shapes: bool) -> f64 {
        let pressure = pressure.min(90.0);
        add_line!(
            self,
            "loads = [{{ pressure = {pressure} }}, {{ pressure = {}, case = 'live' }},",
            self.scaled(pressure)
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
        if self.rarely(4) {
            let x = self.within(0.0, size.length);
            add_line!(self, "{{ at = {x}, member = [1, 2], force = {force} }},");
            add_line!(self, "{{ at = {x}, across = [0, 250], uniform = {force} }},");
            load += 2.0 * force + 0.25 / size.skew.to_radians().cos() * force;
        }
        if has_shapes && self.rarely(6) {
            self.add_filled("{ self_weight = 25<|, span = 1> },");
            self.has_self_weight = true;
        }
        add_line!(self, "]");
        load
    }

    fn deck_combinations(&mut self, has_traffic: bool, has_shapes: bool) {
        add_line!(self, "combinations = [{{ name = 'plain', state = '{}' }},", self.state());
        if has_traffic && self.has_rare_keys {
            add_line!(self, "{}", self.moving_combination("v", has_shapes));
        } else if has_traffic {
            add_line!(
                self,
                "{{ name = 'moving', state = '{}', factors = {{ dead = 1, v = 1 }} }},",
                self.state()
            );
        }
        let keys = self.checked_state(has_shapes);
        add_line!(self, "{{ name = 'c', {keys}, patterned = ['live'] }}]");
        if has_shapes && self.one_in(2) {
            add_line!(self, "crack_width_limit = 0.3");
            if self.rarely(2) {
                let place = "<span = 1|from = 0.2, to = 1.5|member = 1>";
                return self.add_filled(&format!("stirrups = [{{ {place}, {STIRRUPS} }}]"));
            }
            add_line!(
                self,
                "stirrups = [{{ diameter = 8, spacing = 100, steel = '{}' }}]",
                self.steel()
            );
        }
    }
}
