//! Random beams.

use super::draw::{Draw, add_line};
use super::section::Purpose;
use super::traffic::{DIRECTION, VEHICLE};

/// A part of the beam, in m.
struct BeamPart {
    from: f64,
    to: f64,
}

/// The sizes from which the loads of one beam are drawn.
#[derive(Clone, Copy)]
struct LoadScale {
    /// In kN.
    force: f64,
    /// In m.
    span: f64,
}

impl Draw {
    pub fn beam(&mut self, purpose: Purpose) {
        self.any_beam(purpose, false);
    }

    pub fn beam_under_traffic(&mut self) {
        let purpose = match self.random.u32(..8) {
            0 => Purpose::Prestressed,
            1..4 => Purpose::Checked,
            _ => Purpose::Beam,
        };
        self.any_beam(purpose, true);
    }

    /// `is_driven_over` puts traffic in a combination, which is slow, and so keeps the beam short.
    fn any_beam(&mut self, purpose: Purpose, is_driven_over: bool) {
        self.section("a", purpose);
        let usual_span = (self.height * 0.012 * 10.0).round() / 10.0;
        let spans: Vec<f64> = (0..self.random.u32(1..if is_driven_over { 3 } else { 5 }))
            .map(|_| self.within(0.5 * usual_span, 1.5 * usual_span))
            .collect();
        let length: f64 = spans.iter().sum();
        let zone = self.one_in(4).then(|| self.part(length));
        if zone.is_some() {
            self.section("b", purpose);
        }
        add_line!(self, "[beam]\nspans = {spans:?}\nsection = 'a'");
        if let Some(BeamPart { from, to }) = zone {
            let place = if self.rarely(4) {
                "span = 1".into()
            } else {
                format!("from = {from}, to = {to}")
            };
            add_line!(self, "zones = [{{ {place}, section = 'b' }}]");
        }
        self.supports(&spans);
        let force = self.moment() / usual_span * self.within(0.1, 4.0);
        let scale = LoadScale { force, span: usual_span };
        self.loads(length, scale, purpose);
        let has_traffic = is_driven_over || self.one_in(10);
        if has_traffic {
            self.traffic(scale, purpose);
        }
        let is_checked = matches!(purpose, Purpose::Checked | Purpose::Prestressed);
        let has_moving = if self.has_rare_keys { is_driven_over } else { has_traffic };
        self.combinations(has_moving, is_checked);
        if is_checked {
            self.checks(length, purpose);
        }
        if purpose == Purpose::Prestressed {
            self.tendon(length);
        }
        match self.random.u32(..12) {
            0 => add_line!(self, "hinge_length = {}", self.within(0.1, 0.6)),
            1 => add_line!(self, "cells_per_span = {}", self.random.u32(2..200)),
            2 if self.has_rare_keys => {
                add_line!(self, "cells_per_span = {}", self.list("<2|7|30|100>", spans.len()));
            }
            _ => {}
        }
        if self.one_in(3) {
            add_line!(self, "support_width = {}", (0.2 * self.height).round());
        }
        if spans.len() > 1 && self.text.contains("'free'") && self.one_in(2) {
            add_line!(self, "overhang_limit = 'L/100'");
        }
        self.rare_service_keys();
        if self.rarely(8) {
            let others = self.list("<true|false>", spans.len());
            add_line!(self, "holds_twist = [true, {}", &others[1..]);
        }
        if has_traffic {
            self.add_some(&[&format!("influence_lines = [0, <0..{length}>]")]);
        }
        // The secant method is slow.
        if self.rarely(200) {
            let is_covered = purpose == Purpose::Beam && !is_driven_over;
            self.add_filled(if is_covered { "solver = 'secant'" } else { "solver = 'newton'" });
        }
    }

    fn part(&mut self, length: f64) -> BeamPart {
        let from = self.within(0.0, 0.8 * length);
        let to = self.within(from + 0.1 * length, length);
        BeamPart { from, to }
    }

    /// Only an end may be free, and a hinge lies only where the rest holds it.
    fn supports(&mut self, spans: &[f64]) {
        let mut supports: Vec<String> = (0..=spans.len()).map(|_| self.support()).collect();
        if (spans.len() > 1 || supports[0] == "'fixed'") && self.one_in(5) {
            supports[spans.len()] = "'free'".into();
        } else if spans.len() > 1 && self.one_in(5) {
            add_line!(self, "hinges = [{}]", spans[0] * 0.7931);
        }
        add_line!(self, "supports = [{}]", supports.join(", "));
    }

    fn support(&mut self) -> String {
        match self.random.u32(..10) {
            0 => "'fixed'".into(),
            1 => format!("{{ spring = {} }}", self.moment() * self.within(10.0, 5000.0)),
            2 => format!("{{ rotation_spring = {} }}", self.moment() * self.within(10.0, 5000.0)),
            3 if self.has_rare_keys => "'roller'".into(),
            _ => "'pinned'".into(),
        }
    }

    fn loads(&mut self, length: f64, scale: LoadScale, purpose: Purpose) {
        let intensity = scale.force / scale.span;
        let twists = matches!(purpose, Purpose::Twisted { .. }) || self.one_in(10);
        let lever = if twists { 0.1 * self.height } else { 0.0 };
        add_line!(
            self,
            "loads = [{{ uniform = {} }}, {{ uniform = {intensity}, case = 'live', eccentricity = {lever} }},",
            self.scaled(intensity)
        );
        self.load = 2.0 * intensity * length;
        for _ in 0..self.random.u32(..4) {
            let BeamPart { from, to } = self.part(length);
            let share = self.within(-0.5, 1.0);
            match self.random.u32(..6) {
                0 | 1 => {
                    let force = share * scale.force;
                    add_line!(self, "{{ at = {to}, force = {force} }},");
                    self.load += force;
                }
                2 => {
                    let peak = share * intensity;
                    add_line!(self, "{{ from = {from}, to = {to}, linear = [0, {peak}] }},");
                    self.load += peak * (to - from) / 2.0;
                }
                3 => {
                    let couple = 0.3 * share * self.moment();
                    add_line!(self, "{{ at = {from}, couple = {couple} }},");
                }
                4 => {
                    let curvature = 0.3 * share / self.height;
                    add_line!(self, "{{ from = {from}, to = {to}, curvature = {curvature} }},");
                }
                _ => add_line!(self, "{{ support = 1, settlement = {} }},", 10.0 * share),
            }
        }
        if self.rarely(8) {
            let torque = self.moment() * self.within(-0.05, 0.05);
            let place = self.fill(&format!(
                "<torque = {torque}, at = {}|span = 1, uniform_torque = {}>",
                0.3 * length,
                torque / scale.span
            ));
            add_line!(self, "{{ {place} }},");
        }
        if purpose != Purpose::Beam && self.rarely(6) {
            self.add_filled("{ self_weight = <18..26> },");
            self.has_self_weight = true;
        }
        add_line!(self, "]");
    }

    fn traffic(&mut self, scale: LoadScale, purpose: Purpose) {
        let front_axle = scale.force;
        let rear_axle = 0.4 * scale.force;
        let gap = self.within(0.5, 5.0);
        let lane = 0.3 * scale.force / scale.span;
        let vehicle = if self.rarely(3) {
            let factor = scale.force / 300.0;
            format!("{}, axle_factor = {factor}, lane_factor = {factor}", self.fill(VEHICLE))
        } else if self.one_in(4) {
            format!("vehicle = '{}'", self.pick(&["LM1", "HL-93", "A14", "N11"]))
        } else {
            format!("axles = [{front_axle}, {rear_axle}], gaps = [{gap}], lane = {lane}")
        };
        let is_central = (purpose == Purpose::Checked) != self.rarely(4);
        let eccentricity = if is_central { 0.0 } else { self.height };
        let rare = self.some(&["share = <0.2..2>", DIRECTION]);
        add_line!(
            self,
            "traffic = [{{ name = 't', {vehicle}, eccentricity = {eccentricity}{rare} }}]"
        );
    }

    fn combinations(&mut self, has_traffic: bool, is_checked: bool) {
        add_line!(self, "combinations = [{{ name = 'plain', state = '{}' }},", self.state());
        if has_traffic && self.has_rare_keys {
            add_line!(self, "{}", self.moving_combination("t", is_checked));
        } else if has_traffic && self.one_in(12) {
            add_line!(
                self,
                "{{ name = 'moving', state = '{}', factors = {{ dead = 0.5, t = 0.5 }} }},",
                self.state()
            );
        }
        if is_checked {
            let patterned = if self.one_in(4) { "['live']" } else { "[]" };
            let keys = self.checked_state(true);
            add_line!(self, "{{ name = 'c', {keys}, patterned = {patterned} }},");
        }
        add_line!(self, "]");
    }

    fn checks(&mut self, length: f64, purpose: Purpose) {
        let has_inclined_cracks = purpose == Purpose::Checked && self.one_in(3);
        add_line!(self, "crack_width_limit = 0.3");
        if has_inclined_cracks && self.rarely(2) {
            self.add_filled("inclined_cracks = { bearing_length = <0.02..0.3> }");
        } else {
            add_line!(self, "inclined_cracks = {has_inclined_cracks}");
        }
        self.add_some(&["detailing = <true|false>"]);
        let steel = self.steel();
        if self.rarely(3) {
            let keys = "legs = <1|2|4>, diameter = <6|8|12>, spacing = <50..400>";
            return self
                .add_filled(&format!("stirrups = [{{ span = 1, {keys}, steel = '{steel}' }}]"));
        }
        add_line!(
            self,
            "stirrups = [{{ from = 0, to = {}, diameter = 8, spacing = 150, steel = '{steel}' }}]",
            0.7 * length
        );
    }

    fn tendon(&mut self, length: f64) {
        let area = self.height.powi(2) * self.within(0.0003, 0.003);
        let BeamPart { from, to } =
            if self.one_in(4) { self.part(length) } else { BeamPart { from: 0.0, to: length } };
        let end_height = self.height * self.within(0.3, 0.8);
        let middle_height = self.height * self.within(0.1, 0.6);
        let profile = match self.pick(&["straight", "harped", "parabolic"]) {
            "straight" if self.rarely(4) => {
                format!("profile = 'straight', span = 1, bottom = {middle_height}")
            }
            "straight" => format!("from = {from}, to = {to}, bottom = {middle_height}"),
            name => format!(
                "profile = '{name}', points = [[{from}, {end_height}], [{}, {middle_height}], [{to}, {end_height}]]",
                (from + to) / 2.0
            ),
        };
        let steel = self.pick(&["Y1860", "K1500", "Bp1400"]);
        let force = area * self.within(0.3, 1.2);
        add_line!(
            self,
            "tendons = [{{ steel = '{steel}', area = {area}, force = {force}, {profile} }}]"
        );
        if self.is_european {
            self.add_some(&["prestressing = { method = '<pre|post>', exposure = '<XC2|XD1>' }"]);
        }
    }
}
