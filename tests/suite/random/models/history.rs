//! Random members whose losses are worked out.

use super::draw::{Draw, add_line};

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Pre,
    Electrothermal,
    Post,
}

impl Draw {
    /// A whole model, by either code and any method.
    pub fn member_with_history(&mut self) {
        let is_pretensioned = self.one_in(2);
        let count = if self.one_in(3) { self.random.u32(2..4) } else { 1 };
        let span = (self.height * self.within(0.012, 0.025)).round();
        let has_topping = count == 1 && self.one_in(2);
        self.precast_section("a", has_topping);
        let has_zone = self.one_in(5);
        if has_zone {
            self.precast_section("b", has_topping);
        }
        let length = span * f64::from(count);
        add_line!(self, "[beam]\nspans = {:?}\nsection = 'a'", vec![span; count as usize]);
        if has_zone {
            let to = self.within(0.1, 0.6) * length;
            add_line!(self, "zones = [{{ from = 0, to = {to}, section = 'b' }}]");
        }
        if count > 1 && self.one_in(4) {
            let held = "'pinned', ".repeat(count as usize - 1);
            add_line!(self, "supports = ['fixed', {held}'pinned']");
        }
        self.staged_loads(span, length, has_topping);
        let is_heated = is_pretensioned && !self.is_european && self.rarely(3);
        let method = match is_pretensioned {
            true if is_heated => Method::Electrothermal,
            true => Method::Pre,
            false => Method::Post,
        };
        let rows = self.random.u32(1..4);
        add_line!(self, "tendons = [");
        for _ in 0..rows {
            self.jacked_tendon(length, method);
        }
        add_line!(self, "]");
        self.works(method);
    }

    fn precast_section(&mut self, name: &str, has_topping: bool) {
        let classes: &[_] =
            if self.is_european { &["C30/37", "C45/55", "C80/95"] } else { &["B25", "B40", "B50"] };
        let concrete = self.pick(classes);
        let steel = self.steel();
        let height = self.height;
        let width = height * self.within(0.5, 1.2);
        add_line!(self, "[sections.{name}]\nconcrete = '{concrete}'\nsteel = '{steel}'");
        add_line!(self, "width = {width}\nheight = {height}");
        let flanged = format!("top_flange = {}\nweb = {}", 0.2 * height, 0.3 * height);
        match self.random.u32(..3) {
            0 => add_line!(self, "shape = 'rectangle'"),
            1 => add_line!(self, "shape = 'tee'\n{flanged}"),
            _ => add_line!(self, "shape = 'i'\n{flanged}\nbottom_flange = {}", 0.2 * height),
        }
        let row = |face: &str| {
            format!("{{ count = 2, diameter = {}, {face} = {} }}", 0.02 * height, 0.06 * height)
        };
        let rows = [row("top"), row("bottom")];
        add_line!(self, "bars = [{}]", rows[..self.random.usize(..3)].join(", "));
        if has_topping {
            let bars = match self.one_in(2) {
                true if self.rarely(2) => self.topping_row(),
                true => rows[0].clone(),
                false => String::new(),
            };
            add_line!(
                self,
                "topping = {{ thickness = {}, width = {}, concrete = '{}', bars = [{bars}] }}",
                0.15 * height,
                width * self.within(0.8, 3.0),
                classes[0]
            );
        }
    }

    fn topping_row(&mut self) -> String {
        let face = self.pick(&["top", "bottom"]);
        self.rare_row(face, "rectangle")
    }

    fn staged_loads(&mut self, span: f64, length: f64, has_topping: bool) {
        let intensity = self.moment() / (span * span) * self.within(0.5, 5.0);
        let later = if has_topping { ", stage = 'topping'" } else { "" };
        add_line!(self, "loads = [{{ uniform = {intensity}, stage = 'transfer' }},");
        add_line!(self, "{{ at = {}, force = {intensity}{later} }},", self.within(0.0, length));
        if self.rarely(3) {
            self.add_filled("{ self_weight = 25 },");
            self.has_self_weight = true;
        }
        add_line!(self, "{{ uniform = {}, case = 'live' }}]", self.scaled(intensity));
        self.load = intensity * (2.0 * length + 1.0);
        let has_traffic = span == length && self.rarely(20);
        if has_traffic {
            add_line!(self, "traffic = [{{ name = 't', axles = [{}] }}]", intensity * span / 2.0);
        }
        let patterned = if self.one_in(4) { "['live']" } else { "[]" };
        add_line!(self, "combinations = [{{ name = 'plain', state = 'service' }},");
        if has_traffic {
            add_line!(self, "{}", self.moving_combination("t", true));
        }
        self.add_some(&["{ name = 'f', state = 'service', frequent = true, factors = { dead = 1, live = 0.5 } },"]);
        add_line!(
            self,
            "{{ name = 'l', state = 'long-term', factors = {{ dead = 1, live = 0.3 }} }},"
        );
        add_line!(
            self,
            "{{ name = 'u', state = 'strength', factors = {{ dead = 1.3, live = 1.5 }}, patterned = {patterned} }}]"
        );
        match self.random.u32(..3) {
            0 => add_line!(self, "stirrups = []"),
            1 => add_line!(
                self,
                "stirrups = [{{ diameter = 8, spacing = 150, steel = '{}' }}]",
                self.steel()
            ),
            _ => {}
        }
        self.rare_service_keys();
        self.add_some(&["support_width = <50..300>", "crack_width_limit = <0.1..0.3>"]);
    }

    fn jacked_tendon(&mut self, length: f64, method: Method) {
        let steel =
            if self.is_european { "Y1860" } else { self.pick(&["K1500", "Bp1400", "A1000"]) };
        let area = self.height.powi(2) * self.within(0.0003, 0.0015);
        let stress = self.within(700.0, 980.0);
        let low = self.height * self.within(0.1, 0.4);
        let high = self.height * self.within(0.3, 0.8);
        let mut keys = if method != Method::Post {
            let debonded =
                if self.one_in(3) { self.within(0.0, 0.3 * length).min(20.0) } else { 0.0 };
            let level = if self.one_in(5) { high } else { low };
            format!(
                "diameter = {}, bottom = {level}, debonded = {debonded}",
                self.pick(&["5", "12", "15"])
            )
        } else {
            let from = if self.one_in(5) { self.within(0.0, 0.4 * length) } else { 0.0 };
            format!(
                "duct = {}, jacked = '{}', profile = '{}', points = [[{from}, {high}], [{}, {low}], [{length}, {high}]]",
                (0.07 * self.height).ceil(),
                self.pick(&["left", "right", "both"]),
                self.pick(&["harped", "parabolic"]),
                from.midpoint(length)
            )
        };
        if method != Method::Electrothermal {
            keys += ", draw_in = 1";
        }
        if method == Method::Post {
            keys += &self.some(&[
                "count = <1|2>",
                "friction = <0..0.4>",
                "wobble = <0..0.02>",
                "plastic_duct = <true|false>",
            ]);
        }
        if self.is_european {
            keys += &self.some(&["relaxation_class = <1|2|3>", "relaxation = <0.5..10>"]);
        }
        add_line!(
            self,
            "{{ steel = '{steel}', area = {area}, jacking_stress = {stress}, {keys} }},"
        );
    }

    fn works(&mut self, method: Method) {
        add_line!(self, "[beam.prestressing]\ntransfer_strength = 25");
        match method {
            Method::Pre => {
                add_line!(
                    self,
                    "method = 'pre'\nbed_length = 150\nheat = {}",
                    self.pick(&["0", "40"])
                );
                add_line!(self, "end_length = {}", self.pick(&["0", "0.05", "1"]));
                let release =
                    if self.is_european { "release = 'sudden'" } else { "release = 'gradual'" };
                self.add_some(&["form_loss = <0..60>", release]);
            }
            Method::Electrothermal => add_line!(self, "method = 'electrothermal'"),
            Method::Post => add_line!(self, "method = 'post'"),
        }
        self.add_some(&["scatter = <0..0.2>", "sustained = 'l'"]);
        if self.is_european {
            add_line!(self, "transfer_age = {}", self.pick(&["1", "7", "40"]));
            if self.rarely(2) {
                self.add_filled("exposure = '<XC1|XC2|XC4|XD1|XD2|XD3|XS2|XS3>'");
            } else {
                add_line!(self, "exposure = '{}'", self.pick(&["X0", "XC3", "XS1"]));
            }
            self.add_some(&["cement = '<S|N|R>'", "decompression_depth = <10..100>"]);
        }
    }
}
