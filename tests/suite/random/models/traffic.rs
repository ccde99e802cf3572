//! The keys of traffic and of combinations that beams and decks share.

use super::draw::Draw;

pub(super) const VEHICLE: &str = "vehicle = '<LM1|HL-93|A14|A11|N14|N11>'";
pub(super) const DIRECTION: &str = "direction = '<both|left|right>'";

impl Draw {
    /// A combination that has a traffic, in any state. Only sections with a shape can creep.
    pub(super) fn moving_combination(&mut self, traffic: &str, has_shapes: bool) -> String {
        let factor = self.pick(&["<0.5..1.5>", "{ axles = <0..1.5>, lane = <0..1.5> }"]);
        let factor = self.fill(factor);
        let keys = match self.random.u32(..if has_shapes { 4 } else { 3 }) {
            0 => self.fill("state = 'service', frequent = <true|false>"),
            3 => format!("state = 'long-term', short_term = {{ {traffic} = {factor} }}"),
            _ => "state = 'strength'".into(),
        };
        format!("{{ name = 'moving', {keys}, factors = {{ dead = 1, {traffic} = {factor} }} }},")
    }

    /// The state and the factors of a combination. Only sections with a shape crack and creep.
    pub(super) fn checked_state(&mut self, has_shapes: bool) -> &'static str {
        match self.random.u32(..if has_shapes { 3 } else { 1 }) {
            0 => "state = 'strength', factors = { dead = 1.3, live = 1.5 }",
            1 => "state = 'service', precracked = true",
            _ => {
                "state = 'long-term', factors = { dead = 1, live = 0.3 }, short_term = { live = 0.7 }"
            }
        }
    }

    /// The keys that a beam and a deck have alike, once their combinations are drawn.
    pub(super) fn rare_service_keys(&mut self) {
        self.add_some(&["deflection_limit = <'L/250'|'L/500'|20>"]);
        if self.text.contains("'long-term'") && self.rarely(2) {
            let keys = self.some(&[
                "creep = <0..2.5>",
                "shrinkage = <0..0.0008>",
                "loading_age = <40..400>",
            ]);
            self.add_filled(&format!("long_term = {{ humidity = <20..100>{keys} }}"));
        }
    }
}
