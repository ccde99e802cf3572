//! Shear: the strut (8.1.32), inclined sections (8.1.33 and 8.1.34) and the shift of the moment
//! diagram (8.1.35). Forces are magnitudes in N.

use super::{Sp63, clause};
use crate::basics::{Extent, Position, Side};
use crate::beam::Load;
use crate::codes::Unit::{
    Kilonewton, KilonewtonPerMetre, Megapascal, Metre, Millimetre, Ratio, SquareMillimetre,
};
use crate::codes::shear::{line_load_on, ratio};
use crate::codes::{
    Basis, InclinedUse, LoadedWeb, MaterialRules, ShearUse, Step, StirrupFault, Stirrups, Web,
    Working,
};
use crate::section::Bending;

/// Projections over h0 that are tried first. The utilisation has one peak in each of the two ranges.
const FIRST_TRIALS: [&[f64]; 2] = [&[0.6, 1.0, 1.5, 2.0], &[2.0, 2.5, 3.0]];
/// The steps over h0 by which the worst of those is then moved.
const REFINEMENTS: [f64; 4] = [0.25, 0.125, 0.0625, 0.03125];

/// φn (8.1.34), for an axial force and for prestress.
fn phi_n(web: &Web) -> f64 {
    phi_n_of_force(web) * phi_n_of_prestress(web)
}

/// With γsp = 0.9. Any axial compression brings the fall nearer, and adds nothing to the gain.
fn phi_n_of_prestress(web: &Web) -> f64 {
    if web.prestress == 0.0 {
        return 1.0;
    }
    let squash = web.design_strength * web.concrete_area;
    let m = 0.9 * web.prestress / squash;
    let fall = 2.5 * (1.0 - m + web.axial_force.min(0.0) / squash);
    (1.0 + m).min(1.25).min(fall).max(0.0)
}

/// The loss to an axial force. No gain is taken from its compression.
fn phi_n_of_force(web: &Web) -> f64 {
    if web.axial_force > 0.0 {
        let cracking = web.design_tensile_strength * web.concrete_area + 1e-4 * web.bar_stiffness;
        (1.0 - web.axial_force / cracking).max(0.0)
    } else {
        let squash = web.design_strength * web.concrete_area + 2e-3 * web.bar_stiffness;
        (5.0 * (1.0 + web.axial_force / squash)).clamp(0.0, 1.0)
    }
}

/// φn on the strut. Only compression lowers it, and nothing raises it.
fn phi_n_of_strut(web: &Web) -> f64 {
    let of_force = if web.axial_force < 0.0 { phi_n_of_force(web) } else { 1.0 };
    of_force * phi_n_of_prestress(web).min(1.0)
}

/// What the concrete between inclined cracks carries (8.55).
pub(super) fn strut(web: &Web) -> f64 {
    phi_n_of_strut(web) * 0.3 * web.design_strength * web.width * web.depth
}

/// qsw = Rsw Asw/sw, in N/m.
pub(crate) fn intensity(stirrups: &Stirrups) -> f64 {
    Sp63.stirrup_strength(&stirrups.steel) * stirrups.area / stirrups.spacing
}

/// sw,max = Rbt b h0²/Q: a crack can pass between stirrups that are further apart.
pub(super) fn widest_spacing(web: &Web, shear: f64) -> f64 {
    web.design_tensile_strength * web.width * web.depth.powi(2) / shear.abs()
}

/// One inclined section.
#[derive(Debug, Clone, Copy)]
struct InclinedSection {
    over: Extent,
    /// With the lesser sizes and strength of its two ends.
    web: Web,
    phi_n: f64,
    /// Q: the least shear within it, plus half of its patterned or lane load.
    shear: f64,
    /// That load, in N.
    variable_load: f64,
    c0: f64,
    q_sw: f64,
    q_b: f64,
    resistance: f64,
}

impl InclinedSection {
    fn new(beam: &LoadedWeb, over: Extent) -> Option<Self> {
        let left = &beam.web(Position::right_of(over.from))?;
        let right = &beam.web(Position::left_of(over.to))?;
        let web = Web {
            width: left.width.min(right.width),
            depth: left.depth.min(right.depth),
            design_tensile_strength: left
                .design_tensile_strength
                .min(right.design_tensile_strength),
            ..*left
        };
        let phi_n = phi_n(left).min(phi_n(right));
        let r_bt_b = web.design_tensile_strength * web.width;
        let h0 = web.depth;
        let c = over.length();
        let c0 = c.min(2.0 * h0);
        let q_sw = mean_intensity(beam, &web, Extent::new(over.from, over.from + c0))
            .min(mean_intensity(beam, &web, Extent::new(over.to - c0, over.to)));
        let q_b = phi_n * r_bt_b * h0 * (1.5 * h0 / c).clamp(0.5, 2.5);
        // Stirrups under 0.25 Rbt b count only with a part of Qb.
        let with_stirrups = q_b * (4.0 * q_sw / r_bt_b).min(1.0) + 0.75 * q_sw * c0;
        let variable_load = line_load_on(beam.variable_loads, over).abs();
        let shear = beam.least_shear(over) + 0.5 * variable_load;
        Some(Self {
            over,
            web,
            phi_n,
            shear,
            variable_load,
            c0,
            q_sw,
            q_b,
            resistance: q_b.max(with_stirrups),
        })
    }

    fn utilisation(&self) -> f64 {
        ratio(self.shear, self.resistance)
    }

    /// The end with the greater shear.
    fn heavier_end(&self, beam: &LoadedWeb) -> Position {
        let left = Position::right_of(self.over.from);
        let right = Position::left_of(self.over.to);
        let shear = |at: Position| beam.shear(at).abs();
        if shear(left) >= shear(right) { left } else { right }
    }

    /// Of two sections without shear, the weaker counts as the worse.
    fn is_worse_than(&self, other: &Self) -> bool {
        (self.utilisation(), -self.resistance) > (other.utilisation(), -other.resistance)
    }
}

/// The mean qsw over a length. Stirrups give none where they are further apart than sw,max.
fn mean_intensity(beam: &LoadedWeb, web: &Web, over: Extent) -> f64 {
    let mut force = 0.0;
    for stirrups in beam.stirrups {
        let part = stirrups.over.overlap(over);
        if part.length() <= 0.0 {
            continue;
        }
        // sw = sw,max at this shear.
        let limit = widest_spacing(web, 1.0) / stirrups.spacing;
        force += intensity(stirrups) * beam.length_with_shear_within(part, limit);
    }
    force / over.length()
}

/// The search for the worst inclined section that runs from one position towards one side.
struct Search<'a> {
    beam: &'a LoadedWeb<'a>,
    start: Position,
    h0: f64,
    /// How far a section may run: 3 h0, but past no rigid support.
    reach: f64,
    worst: Option<InclinedSection>,
}

impl<'a> Search<'a> {
    fn run(beam: &'a LoadedWeb<'a>, start: Position) -> Option<InclinedSection> {
        let h0 = beam.web(start)?.depth;
        let end = beam.layout.next_rigid_support(start);
        let mut search =
            Self { beam, start, h0, reach: (end - start.x).abs().min(3.0 * h0), worst: None };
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
        let Some(section) = InclinedSection::new(self.beam, self.extent(c.min(self.reach))) else {
            return 0.0;
        };
        if self.worst.is_none_or(|worst| section.is_worse_than(&worst)) {
            self.worst = Some(section);
        }
        section.utilisation()
    }

    fn find_peak(&mut self, trials: &[f64]) {
        let range = trials[0]..=trials[trials.len() - 1];
        let mut peak = trials[0];
        let mut highest = 0.0;
        let mut climb = |search: &mut Self, share: f64| {
            let utilisation =
                if range.contains(&share) { search.try_projection(share * search.h0) } else { 0.0 };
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

/// The strut at a position, and the inclined sections that have an end there.
pub(super) fn check(beam: &LoadedWeb, at: Position, working: &mut Working) -> Option<ShearUse> {
    let web = &beam.web(at)?;
    let shear = beam.shear(at).abs();
    let strut = strut(web);
    // A support or a point load parts the two sides, and each is then a position of its own.
    let is_parted = beam.layout.support_at(at.x).holds_up()
        || beam.solution.shear_jumps(Extent::new(at.x, at.x)).next().is_some();
    let behind = Position { side: at.side.opposite(), ..at };
    let starts = [at]
        .into_iter()
        .chain((!is_parted && beam.layout.inside(behind) == behind).then_some(behind));
    let sections = starts.filter_map(|start| Search::run(beam, start));
    let section = sections.reduce(|kept, next| if next.is_worse_than(&kept) { next } else { kept });
    let stirrups = beam.stirrups_at(at);

    let stirrup_fault = stirrups.and_then(|stirrups| {
        if stirrups.spacing > widest_spacing(web, shear) {
            return Some(StirrupFault::TooFarApart);
        }
        let is_light = intensity(stirrups) < 0.25 * web.design_tensile_strength * web.width;
        section
            .filter(|section| is_light && section.resistance == section.q_b)
            .map(|_| StirrupFault::TooLight)
    });
    let governing = section.filter(|section| {
        section.utilisation() >= ratio(shear, strut) && section.resistance + section.shear > 0.0
    });
    let (demand, resistance) =
        governing.map_or((shear, strut), |section| (section.shear, section.resistance));
    working.add(|| {
        // A checker looks for the strut where the shear is greatest: at the support, as a rule.
        let shown = governing.map_or(at, |section| section.heavier_end(beam));
        let mut steps = Vec::from_iter(beam.tendon_steps(shown, clause("8.1.34")));
        steps.extend(strut_steps(beam, shown).unwrap_or_default());
        steps.extend(section.iter().flat_map(|section| section.steps(beam.stirrups_at(shown))));
        steps
    });
    Some(ShearUse {
        demand,
        resistance,
        has_stirrups_that_count: stirrups.is_some() && stirrup_fault.is_none(),
        stirrup_fault,
        inclined: section
            .map(|section| InclinedUse { over: section.over, utilisation: section.utilisation() }),
    })
}

/// al in m: how far bars must run past the section that no longer needs them (8.1.35, in the form
/// of the Posobie to SP 52-101-2003).
pub(super) fn shift(
    beam: &LoadedWeb,
    at: Position,
    bending: Bending,
    working: &mut Working,
) -> Option<f64> {
    let web = &beam.web_towards(at, bending)?;
    let h0 = web.depth;
    let shear = beam.shear(at).abs();
    let stirrups =
        beam.stirrups_at(at).filter(|stirrups| stirrups.spacing <= widest_spacing(web, shear));
    let q_sw = stirrups.map_or(0.0, intensity);
    let (formula, a_l) = match ratio(shear, 2.0 * q_sw) {
        a_l if a_l <= h0 => ("{Q}/(2·{qsw})", a_l),
        _ => ("2·{h0}·(1 − {qsw}·{h0}/{Q})", 2.0 * h0 * (1.0 - q_sw * h0 / shear)),
    };
    working.add(|| stirrups.into_iter().flat_map(stirrup_steps));
    working.add(|| {
        [
            Step::given("Q", shear, Kilonewton, Basis::Analysis),
            Step::given("h0", h0, Millimetre, Basis::Model),
            intensity_step(q_sw, stirrups),
            Step::worked("al", formula, a_l, Millimetre, clause("8.1.35")),
        ]
    });
    Some(a_l)
}

fn stirrup_steps(stirrups: &Stirrups) -> [Step; 3] {
    [
        Step::given("Rsw", Sp63.stirrup_strength(&stirrups.steel), Megapascal, Basis::Model),
        Step::given("Asw", stirrups.area, SquareMillimetre, Basis::Model),
        Step::given("sw", stirrups.spacing, Millimetre, Basis::Model),
    ]
}

/// qsw follows from the `stirrups` that have been shown if those alone count, all along the crack.
fn intensity_step(q_sw: f64, stirrups: Option<&Stirrups>) -> Step {
    let is_uniform = stirrups.is_some_and(|shown| (intensity(shown) - q_sw).abs() <= 1e-9 * q_sw);
    Step {
        formula: is_uniform.then_some("{Rsw}·{Asw}/{sw}"),
        ..Step::given("qsw", q_sw, KilonewtonPerMetre, clause("8.1.33"))
    }
}

#[rustfmt::skip]
fn strut_steps(beam: &LoadedWeb, at: Position) -> Option<Vec<Step>> {
    let web = &beam.web(at)?;
    let shear = beam.shear(at).abs();
    let is_lowered = web.axial_force < 0.0 || phi_n_of_strut(web) < 1.0;
    let formula = if is_lowered { "{φn}·0.3·{Rb}·{b}·{h0}" } else { "0.3·{Rb}·{b}·{h0}" };
    let mut steps = vec![
        Step::given("Qmax", shear, Kilonewton, Basis::Analysis),
        Step::given("b", web.width, Millimetre, Basis::Model),
        Step::given("h0", web.depth, Millimetre, Basis::Model),
        Step::given("Rb", web.design_strength, Megapascal, Basis::Model),
        Step::given("Rbt", web.design_tensile_strength, Megapascal, Basis::Model),
        Step::given("φn", if is_lowered { phi_n_of_strut(web) } else { phi_n(web) }, Ratio, clause("8.1.34")),
        Step::worked("Qstrut", formula, strut(web), Kilonewton, clause("(8.55)")),
    ];
    if let Some(stirrups) = beam.stirrups_at(at) {
        steps.extend(stirrup_steps(stirrups));
        steps.push(Step::worked("sw,max", "{Rbt}·{b}·{h0}^2/{Qmax}", widest_spacing(web, shear), Millimetre, clause("8.1.33")));
    }
    Some(steps)
}

impl InclinedSection {
    /// The primed values are the lesser of the section's two ends.
    #[rustfmt::skip]
    fn steps(&self, stirrups: Option<&Stirrups>) -> Vec<Step> {
        let basis = clause("8.1.33");
        let resistance = "max({Qb}, {Qb}·min(4·{qsw}/({Rbt′}·{b′}), 1) + {Qsw})";
        vec![
            Step::given("x1", self.over.from, Metre, Basis::Analysis),
            Step::given("x2", self.over.to, Metre, Basis::Analysis),
            Step::worked("c", "{x2} − {x1}", self.over.length(), Millimetre, basis),
            Step::given("b′", self.web.width, Millimetre, Basis::Model),
            Step::given("h0′", self.web.depth, Millimetre, Basis::Model),
            Step::given("Rbt′", self.web.design_tensile_strength, Megapascal, Basis::Model),
            Step::given("φn′", self.phi_n, Ratio, clause("8.1.34")),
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
