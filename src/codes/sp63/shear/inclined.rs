//! The worst inclined section that starts at a position (8.1.33). Forces are magnitudes in N.

use super::web::{intensity, intensity_step, phi_n};
use crate::basics::{Extent, Position, Side};
use crate::beam::Load;
use crate::codes::Unit::{Kilonewton, Megapascal, Metre, Millimetre, Ratio};
use crate::codes::shear::{line_load_on, ratio};
use crate::codes::sp63::clause;
use crate::codes::{Basis, LoadedWeb, Step, Stirrups};

/// Projections over h0 that are tried first. The utilisation has one peak in each of the two ranges.
const FIRST_TRIALS: [&[f64]; 2] = [&[0.6, 1.0, 1.5, 2.0], &[2.0, 2.5, 3.0]];
/// The steps over h0 by which the worst of those is then moved.
const REFINEMENTS: [f64; 4] = [0.25, 0.125, 0.0625, 0.03125];

/// What an inclined section takes from the web at one of its ends.
#[derive(Debug, Clone, Copy)]
struct SectionEnd {
    b: f64,
    h0: f64,
    r_bt: f64,
    phi_n: f64,
}

impl SectionEnd {
    fn at(beam: &LoadedWeb, at: Position) -> Option<Self> {
        let web = &beam.web(at)?;
        Some(Self {
            b: web.width,
            h0: web.depth,
            r_bt: web.design_tensile_strength,
            phi_n: phi_n(web),
        })
    }

    fn lesser(self, other: Self) -> Self {
        Self {
            b: self.b.min(other.b),
            h0: self.h0.min(other.h0),
            r_bt: self.r_bt.min(other.r_bt),
            phi_n: self.phi_n.min(other.phi_n),
        }
    }
}

/// One inclined section.
#[derive(Debug, Clone, Copy)]
pub(super) struct InclinedSection {
    pub over: Extent,
    /// The lesser values of its two ends.
    ends: SectionEnd,
    /// Q: the least shear within it, plus half of its patterned or lane load.
    pub shear: f64,
    /// That load, in N.
    variable_load: f64,
    c0: f64,
    q_sw: f64,
    pub q_b: f64,
    pub resistance: f64,
    pub utilisation: f64,
}

impl InclinedSection {
    fn new(beam: &LoadedWeb, over: Extent, ends: SectionEnd) -> Self {
        let SectionEnd { b, h0, r_bt, phi_n } = ends;
        let r_bt_b = r_bt * b;
        let c = over.length();
        let c0 = c.min(2.0 * h0);
        let shears = beam.shear_magnitudes(over);
        let mean_over =
            |from: f64, to: f64| mean_intensity(beam, ends, Extent::new(from, to), shears.greatest);
        let q_sw = if c0 < c {
            mean_over(over.from, over.from + c0).min(mean_over(over.to - c0, over.to))
        } else {
            mean_over(over.from, over.to)
        };
        let q_b = phi_n * r_bt_b * h0 * (1.5 * h0 / c).clamp(0.5, 2.5);
        // Stirrups under 0.25 Rbt b count only with a part of Qb.
        let with_stirrups = q_b * (4.0 * q_sw / r_bt_b).min(1.0) + 0.75 * q_sw * c0;
        let variable_load = line_load_on(beam.variable_loads, over).abs();
        let shear = shears.least + 0.5 * variable_load;
        let resistance = q_b.max(with_stirrups);
        Self {
            over,
            ends,
            shear,
            variable_load,
            c0,
            q_sw,
            q_b,
            resistance,
            utilisation: ratio(shear, resistance),
        }
    }

    /// The end with the greater shear.
    pub(super) fn heavier_end(&self, beam: &LoadedWeb) -> Position {
        let left = Position::right_of(self.over.from);
        let right = Position::left_of(self.over.to);
        let shear = |at: Position| beam.shear(at).abs();
        if shear(left) >= shear(right) { left } else { right }
    }

    /// Of two sections without shear, the weaker counts as the worse.
    pub(super) fn is_worse_than(&self, other: &Self) -> bool {
        (self.utilisation, -self.resistance) > (other.utilisation, -other.resistance)
    }
}

/// The mean qsw over a length. Stirrups give none where they are further apart than sw,max.
/// No shear on the length is above `greatest_shear`.
fn mean_intensity(beam: &LoadedWeb, ends: SectionEnd, over: Extent, greatest_shear: f64) -> f64 {
    let mut force = 0.0;
    for stirrups in beam.stirrups {
        let part = stirrups.over.overlap(over);
        if part.length() <= 0.0 {
            continue;
        }
        // sw = sw,max at this shear.
        let limit = ends.r_bt * ends.b * ends.h0.powi(2) / stirrups.spacing;
        let counted = if greatest_shear <= limit {
            part.length()
        } else {
            beam.length_with_shear_within(part, limit)
        };
        force += intensity(stirrups) * counted;
    }
    force / over.length()
}

/// The search for the worst inclined section that runs from one position towards one side.
pub(super) struct Search<'a> {
    beam: LoadedWeb<'a>,
    start: Position,
    near_end: SectionEnd,
    /// How far a section may run: 3 h0, but past no rigid support.
    reach: f64,
    worst: Option<InclinedSection>,
}

impl<'a> Search<'a> {
    pub(super) fn run(beam: &LoadedWeb<'a>, start: Position) -> Option<InclinedSection> {
        let near_end = SectionEnd::at(beam, start)?;
        let h0 = near_end.h0;
        let end = beam.layout.next_rigid_support(start);
        let reach = (end - start.x).abs().min(3.0 * h0);
        let mut search = Self { beam: *beam, start, near_end, reach, worst: None };
        search.beam = beam.near(search.extent(reach));
        if search.reach >= 0.6 * h0 {
            FIRST_TRIALS.into_iter().for_each(|trials| search.find_peak(trials));
        }
        // The shear drops at a point load or under a patch, so a section may be worst just short of one. From a
        // support it may then be shorter than 0.6 h0.
        let shortest = if beam.layout.support_at(start.x).holds_up() {
            beam.layout.tolerance
        } else {
            0.6 * h0
        };
        let tip = (!beam.layout.support_at(end).holds_up()).then_some(end);
        let reach = search.extent(search.reach);
        let patches =
            beam.loads.iter().flat_map(Load::positions).filter(|&x| reach.contains(x) && x != end);
        for x in beam.solution.shear_jumps(reach).chain(patches).chain(tip) {
            let c = (x - start.x).abs();
            if (shortest..=search.reach).contains(&c) {
                search.try_projection(c);
            }
        }
        search.worst
    }

    fn extent(&self, c: f64) -> Extent {
        match self.start.side {
            Side::Left => Extent::new(self.start.x - c, self.start.x),
            Side::Right => Extent::new(self.start.x, self.start.x + c),
        }
    }

    /// Returns the utilisation of the section.
    fn try_projection(&mut self, c: f64) -> f64 {
        let over = self.extent(c.min(self.reach));
        let far = match self.start.side {
            Side::Left => Position::right_of(over.from),
            Side::Right => Position::left_of(over.to),
        };
        let Some(far_end) = SectionEnd::at(&self.beam, far) else { return 0.0 };
        let section = InclinedSection::new(&self.beam, over, self.near_end.lesser(far_end));
        if self.worst.as_ref().is_none_or(|worst| section.is_worse_than(worst)) {
            self.worst = Some(section);
        }
        section.utilisation
    }

    fn find_peak(&mut self, trials: &[f64]) {
        let range = trials[0]..=trials[trials.len() - 1];
        let mut peak = trials[0];
        let mut highest = 0.0;
        let mut climb = |search: &mut Self, share: f64| {
            let utilisation = if range.contains(&share) {
                search.try_projection(share * search.near_end.h0)
            } else {
                0.0
            };
            if utilisation > highest {
                highest = utilisation;
                peak = share;
            }
            peak
        };
        let mut centre = trials.iter().fold(0.0, |_, &share| climb(self, share));
        for step in REFINEMENTS {
            climb(self, centre - step);
            centre = climb(self, centre + step);
        }
    }
}

impl InclinedSection {
    /// The primed values are the lesser of the section's two ends.
    #[rustfmt::skip]
    pub(super) fn steps(&self, stirrups: Option<&Stirrups>) -> Vec<Step> {
        let basis = clause("8.1.33");
        let resistance = "max({Qb}, {Qb}·min(4·{qsw}/({Rbt′}·{b′}), 1) + {Qsw})";
        vec![
            Step::given("x1", self.over.from, Metre, Basis::Analysis),
            Step::given("x2", self.over.to, Metre, Basis::Analysis),
            Step::worked("c", "{x2} − {x1}", self.over.length(), Millimetre, basis),
            Step::given("b′", self.ends.b, Millimetre, Basis::Model),
            Step::given("h0′", self.ends.h0, Millimetre, Basis::Model),
            Step::given("Rbt′", self.ends.r_bt, Megapascal, Basis::Model),
            Step::given("φn′", self.ends.phi_n, Ratio, clause("8.1.34")),
            Step::worked("c0", "min({c}, 2·{h0′})", self.c0, Millimetre, basis),
            intensity_step(self.q_sw, stirrups),
            Step::given("Qmin", self.shear - 0.5 * self.variable_load, Kilonewton, Basis::Analysis),
            Step::given("Fv", self.variable_load, Kilonewton, Basis::Model),
            Step::worked("Q", "{Qmin} + 0.5·{Fv}", self.shear, Kilonewton, basis),
            Step::worked("Qb", "{φn′}·{Rbt′}·{b′}·{h0′}·min(max(1.5·{h0′}/{c}, 0.5), 2.5)", self.q_b, Kilonewton, clause("(8.57)")),
            Step::worked("Qsw", "0.75·{qsw}·{c0}", 0.75 * self.q_sw * self.c0, Kilonewton, clause("(8.58)")),
            Step::worked("Qult", resistance, self.resistance, Kilonewton, clause("(8.56)")),
        ]
    }
}
