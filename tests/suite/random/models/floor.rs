//! A described member, whose bars are typed or are to be chosen.

use super::draw::{Draw, add_line};

/// What the bars of a member depend on.
#[derive(Clone, Copy)]
struct FloorOutline {
    is_slab: bool,
    bays: usize,
}

const CATEGORIES: &str = "<permanent|finishes|A|residential|B|office|C|assembly|D|shop|E|storage|F|parking|G|H|roof|snow|wind>";

impl Draw {
    pub(super) fn floor_member(&mut self) {
        let outline = self.floor_outline(3);
        self.floor_bars(outline);
    }

    /// Design is slow, so the member is short.
    pub(super) fn member_to_design(&mut self) {
        let outline = self.floor_outline(2);
        if !outline.is_slab {
            self.add_some(&["hanger_bars = '2H12'", "stirrups = 'H10@100'"]);
        }
        add_line!(self, "[design]");
        self.add_some(&[
            "diameters = <[16]|[14, 18, 22, 28]|[12, 25, 40]>",
            "slab_diameters = <[12]|[6, 10, 14, 18]>",
            "stirrup_diameters = <[10]|[6, 8, 14]>",
            if self.is_european { "stirrup_steel = 'B500A'" } else { "stirrup_steel = 'A240'" },
        ]);
    }

    fn floor_outline(&mut self, most_bays: usize) -> FloorOutline {
        let shape = self.pick(&["slab", "rectangle", "tee", "ell"]);
        let is_slab = shape == "slab";
        let concrete = self.pick(match self.is_european {
            true => &["C20/25", "C30/37", "C70/85"],
            false => &["B15", "B25", "B50"],
        });
        if self.text.is_empty() {
            add_line!(self, "[parameters]");
        }
        add_line!(self, "imposed = {}\nwall = ''", self.within(0.5, 6.0));
        add_line!(self, "[sections.a]\nshape = '{shape}'\ncover = {}", self.random.u32(20..45));
        add_line!(self, "concrete = '{concrete}'\nsteel = '{}'", self.steel());
        match shape {
            "slab" => add_line!(self, "height = {}", self.random.u32(140..300)),
            "rectangle" => add_line!(self, "height = {}\nwidth = 350", self.random.u32(400..900)),
            _ => add_line!(
                self,
                "height = {}\nweb = 300\ntop_flange = 150",
                self.random.u32(400..900)
            ),
        }

        let spans: Vec<f64> =
            (0..self.random.usize(1..most_bays + 1)).map(|_| self.within(2.5, 7.0)).collect();
        add_line!(self, "[beam]\nsection = 'a'\nspans = {spans:?}");
        add_line!(
            self,
            "overhangs = [{}, {}]",
            self.pick(&["0", "0", "0.4"]),
            self.pick(&["0", "1.5"])
        );
        let mut supports = vec!["pinned"; spans.len() + 1];
        supports[0] = self.pick(&["pinned", "pinned", "fixed"]);
        add_line!(self, "supports = {supports:?}");
        if !self.one_in(3) {
            add_line!(self, "support_width = {}", self.random.u32(100..500));
        }
        if !is_slab {
            add_line!(self, "tributary_width = {}", self.within(0.5, 5.0));
        }
        self.floor_loads(spans[0]);
        self.rare_service_keys();
        self.add_some(&["crack_width_limit = <0.2..0.4>"]);
        FloorOutline { is_slab, bays: spans.len() }
    }

    fn floor_loads(&mut self, first_span: f64) {
        add_line!(
            self,
            "loads = [{{ self_weight = 25, of = 'web' }}, {{ self_weight = 25, of = 'slab' }},"
        );
        add_line!(
            self,
            "{{ uniform = '$wall' }}, {{ area = '($imposed + 0.5) * 1.1', case = 'live' }},"
        );
        add_line!(
            self,
            "{{ force = {}, at = {}, case = 'other' }}]",
            self.scaled(8.0),
            self.within(0.0, first_span)
        );
        if self.rarely(2) {
            let other = self.fill(&format!("'{CATEGORIES}'"));
            return self.add_filled(&format!(
                "cases = {{ live = {{ category = '{CATEGORIES}' }}, other = {other} }}"
            ));
        }
        let live = self.pick(match self.is_european {
            true => {
                &["'A'", "'storage'", "{ category = 'B', factor = 1.6, psi = [0.7, 0.6, 0.4] }"]
            }
            false => &["'A'", "'storage'", "{ category = 'B', factor = 1.3, sustained = 0.5 }"],
        });
        let other = self.pick(&["finishes", "finishes", "snow", "roof"]);
        add_line!(self, "cases = {{ live = {live}, other = '{other}' }}");
    }

    fn floor_bars(&mut self, FloorOutline { is_slab, bays }: FloorOutline) {
        let sets: &[&str] = match is_slab {
            true => &["H12@150", "Ø10 шаг 100", "H16@200", "H12@250 + H10@250 (0.9)"],
            false => &["4H20", "3Ø25 / 2Ø16", "2d25 + 2d12 (0.4 1.1)", "2H16 + 2H20 (1)", "6T20"],
        };
        let mut entries = |count: usize| (0..count).map(|_| self.pick(sets)).collect::<Vec<_>>();
        let [bottom, top] = [entries(bays), entries(bays + 1)];
        add_line!(self, "bottom_bars = '{}'\ntop_bars = {top:?}", bottom.join("; "));
        if !is_slab {
            let stirrups =
                self.pick(&["H8@150", "4H6@200", "H10@100 (0.8) + H8@250 + H10@125", "0"]);
            add_line!(
                self,
                "hanger_bars = '{}'\nstirrups = '{stirrups}'",
                self.pick(&["2H12", "0"])
            );
        }
    }
}
