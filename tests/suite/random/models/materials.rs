//! Random concretes and steels.

use super::draw::{Draw, add_line};

const DIAGRAMS: [&str; 5] = ["trilinear", "bilinear", "karpenko", "parabola-rectangle", "sargin"];

impl Draw {
    pub(super) fn concrete(&mut self, name: &str) {
        add_line!(self, "[concretes.{name}]");
        if self.rarely(4) {
            return self.measured_concrete();
        }
        let class = self.pick(if self.is_european {
            &["C20/25", "C35/45", "C50/60", "C80/95"]
        } else {
            &["B15", "B25", "B40", "B60"]
        });
        add_line!(self, "class = '{class}'");
        if class != "C80/95" && self.one_in(5) {
            add_line!(self, "diagram = '{}'", self.pick(&DIAGRAMS));
        }
    }

    fn measured_concrete(&mut self) {
        if self.is_european {
            self.add_filled("class = 'C30/37'");
            self.add_some(&["partial_factor = <1.2..1.6>", "alpha_cc = <0.8..1>"]);
        } else if self.one_in(3) {
            self.add_filled("strength = <15..40>");
            self.add_some(&["design_strength = <8..14>"]);
            return;
        } else {
            self.add_filled("class = 'B30'");
            self.add_some(&["gamma_b1 = <0.85..1>"]);
        }
        self.add_some(&[
            "strength = <18..40>",
            "design_strength = <9..17>",
            "tensile_strength = <1.2..3>",
            "design_tensile_strength = <0.6..1.1>",
            "modulus = <30000..40000>",
            "poisson = <0..0.3>",
            "tension_diagram = '<trilinear|bilinear|koskov|linear|karpenko>'",
        ]);
        match self.random.u32(..4) {
            0 => self.add_filled("diagram = [[0.0005, <13..17>], [0.002, 25], [0.0035, <18..25>]]"),
            1 => self
                .add_some(&["peak_strain = <0.002..0.0024>", "ultimate_strain = <0.003..0.0035>"]),
            _ => {}
        }
    }

    /// The name of a class, or of a table that it adds.
    pub(super) fn class_or_table_of_steel(&mut self, name: &str) -> String {
        if !self.rarely(6) {
            return self.steel().into();
        }
        add_line!(
            self,
            "[steels.{name}]\nclass = '{}'",
            if self.is_european { "B500B" } else { "A500" }
        );
        self.add_some(&[
            "strength = <400..600>",
            "design_strength = <300..400>",
            "design_compressive_strength = <250..400>",
            "stirrup_strength = <200..400>",
            "partial_factor = <1..1.3>",
            "modulus = <180000..210000>",
            "ultimate_strain = <0.01..0.075>",
        ]);
        name.into()
    }
}
