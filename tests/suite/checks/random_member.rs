//! A seeded random beam, and the changes that can be made to it.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::members::{bottom, rectangle, top, utilisation};
use crate::support::summary;

/// A beam that asks for every check. Positions are in dm, so that mirroring them is exact.
#[derive(Clone)]
pub struct RandomMember {
    is_european: bool,
    /// Counts up the classes of concrete.
    pub concrete: usize,
    pub has_weak_steel: bool,
    height: u32,
    axial_force: i32,
    bars: Vec<String>,
    zone_bars: Vec<String>,
    zone_end: u32,
    spans: Vec<u32>,
    supports: Vec<&'static str>,
    /// In kN/m; the point load is the same number of kN times 2.
    pub load: f64,
    point: u32,
    eccentricity: u32,
    stirrup_spacing: u32,
    support_width: u32,
    /// If so its twist is held at one end alone, since cracks would shift a torque that is shared.
    is_determinate: bool,
    pub is_mirrored: bool,
    pub is_reordered: bool,
}

impl RandomMember {
    pub fn draw(seed: u64, is_determinate: bool) -> Self {
        let mut random = Rng::with_seed(seed);
        let height = 50 * random.u32(7..15);
        let mut spans = vec![random.u32(35..70)];
        let mut supports = vec!["pinned", "pinned"];
        if random.bool() {
            let is_overhang = is_determinate || random.bool();
            spans.push(if is_overhang { random.u32(10..20) } else { random.u32(35..70) });
            supports.push(if is_overhang { "free" } else { "pinned" });
        }
        if !is_determinate && random.u32(..3) == 0 {
            supports[0] = "fixed";
        }
        let [outer, inner, upper] = [(); 3].map(|()| [12, 16, 20, 25][random.usize(..4)]);
        let bars =
            |most: u32| vec![bottom(most, outer, 45), bottom(2, inner, 95), top(most, upper, 45)];
        Self {
            bars: bars(4),
            zone_bars: bars(2),
            has_weak_steel: false,
            is_european: random.bool(),
            concrete: random.usize(1..4),
            height,
            axial_force: [0, 0, 0, 60, -300][random.usize(..5)],
            zone_end: random.u32(4..12),
            point: random.u32(3..spans[0] - 3),
            spans,
            supports,
            load: f64::from(height * random.u32(10..50)) / 1e3,
            // Twist is slow to solve.
            eccentricity: if seed.is_multiple_of(8) { 150 } else { 0 },
            // Lighter stirrups may count in weaker concrete alone, whose ρw,min is lower (9.5N).
            stirrup_spacing: 50 * random.u32(2..7),
            support_width: 300 * random.u32(..2),
            is_determinate,
            is_mirrored: false,
            is_reordered: false,
        }
    }

    fn x(&self, position: u32) -> f64 {
        let length: u32 = self.spans.iter().sum();
        f64::from(if self.is_mirrored { length - position } else { position }) / 10.0
    }

    fn section(&self, bars: &[String]) -> String {
        let concrete = if self.is_european {
            ["C20/25", "C25/30", "C30/37", "C40/50"][self.concrete]
        } else {
            ["B20", "B25", "B30", "B40"][self.concrete]
        };
        let keys = format!(
            "concrete = '{concrete}'\nsteel = '{}'\naxial_force = {}",
            self.steel(),
            self.axial_force
        );
        rectangle(300, self.height, &keys, &reversed_if(self.is_reordered, bars.to_vec()))
    }

    fn steel(&self) -> &str {
        match (self.is_european, self.has_weak_steel) {
            (true, false) => "B500B",
            (true, true) => "B400B",
            (false, false) => "A500",
            (false, true) => "A400",
        }
    }

    pub fn text(&self) -> String {
        // The other names are words that the results use, and sort the other way.
        let [main, zone, live, strength, service, long] = if self.is_reordered {
            ["shear", "bending", "crack width", "service", "long-term", "deflection"]
        } else {
            ["a", "b", "live", "c1", "c2", "c3"]
        };
        let listed = |rows: Vec<String>| reversed_if(self.is_reordered, rows).join(", ");
        let Self { load, eccentricity, stirrup_spacing, support_width, .. } = self;
        let loads = listed(vec![
            format!("{{ uniform = {load} }}"),
            format!("{{ uniform = {}, case = '{live}' }}", load / 2.0),
            format!(
                "{{ at = {}, force = {}, eccentricity = {eccentricity} }}",
                self.x(self.point),
                2.0 * load
            ),
        ]);
        let combinations = listed(vec![
            format!(
                "{{ name = '{strength}', state = 'strength', factors = {{ dead = 1.35, '{live}' = 1.5 }}, patterned = ['{live}'] }}"
            ),
            format!("{{ name = '{service}', state = 'service' }}"),
            format!(
                "{{ name = '{long}', state = 'long-term', factors = {{ dead = 1, '{live}' = 0.3 }} }}"
            ),
        ]);
        let spans: Vec<f64> = self.spans.iter().map(|&span| f64::from(span) / 10.0).collect();
        let holds_twist: Vec<bool> = (self.supports.iter().enumerate())
            .map(|(index, &support)| index == 0 || support != "free" && !self.is_determinate)
            .collect();
        format!(
            "[sections.'{main}']\n{}\n[sections.'{zone}']\n{}\n[beam]\nsection = '{main}'
            spans = {:?}\nsupports = {:?}\nsupport_width = {support_width}\ncrack_width_limit = 0.3
            zones = [{{ from = {}, to = {}, section = '{zone}' }}]
            stirrups = [{{ diameter = 8, spacing = {stirrup_spacing}, steel = '{}' }}]
            loads = [{loads}]\ncombinations = [{combinations}]\nholds_twist = {:?}",
            self.section(&self.bars),
            self.section(&self.zone_bars),
            reversed_if(self.is_mirrored, spans),
            reversed_if(self.is_mirrored, self.supports.clone()),
            self.x(0).min(self.x(self.zone_end)),
            self.x(0).max(self.x(self.zone_end)),
            self.steel(),
            reversed_if(self.is_mirrored, holds_twist),
        )
    }

    /// The highest utilisation of each kind.
    pub fn utilisations(&self) -> BTreeMap<String, f64> {
        let mut highest = BTreeMap::new();
        for check in summary(&self.text())["checks"].as_array().unwrap() {
            let kept = highest.entry(check["kind"].as_str().unwrap().to_owned()).or_insert(0.0);
            *kept = utilisation(check).max(*kept);
        }
        highest
    }
}

fn reversed_if<T>(is_reversed: bool, mut items: Vec<T>) -> Vec<T> {
    if is_reversed {
        items.reverse();
    }
    items
}
