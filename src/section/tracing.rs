//! Traces the moment-curvature table of a section by the deformation model.
//!
//! The section is uncracked until its extreme fibre reaches the cracking strain, at (κcrc, Mcrc).
//! Beyond κcrc the concrete's tension is dropped and stretched bars are stiffened by ψ, which
//! gives a moment Mp. The jump between the two is bridged by M = max(Mcrc, min(Mp, Mcrc κ/κcrc)).
//!
//! A prestressed section may be cracked or crushed under no moment. Its table therefore starts
//! from no curvature, and counts moments from the one that holds it straight.

use super::equilibrium::{Behaviour, Equilibrium, Psi};
use super::forces::Phase;
use super::start::{TableStart, start};
use super::{
    Bending, Governs, RepairedTable, Section, SectionError, Stiffening, Table, TablePoint,
};

/// A step is halved while its chord misses the true moment by more than this share. The midpoint
/// that was tested becomes a row too, which leaves about a quarter of the error.
const CHORD_TOLERANCE: f64 = 5e-4;
const MOST_HALVINGS: u32 = 16;
/// Beyond a few for each layer and each row that is asked for. More come only from halving round-off.
const MOST_ROWS: usize = 20_000;
/// The share of f A h within which a prestressed table may be level, as while a crack closes.
const NOISE: f64 = 1e-7;

pub(super) fn table(
    section: &Section,
    bending: Bending,
    rows: usize,
) -> Result<Table, SectionError> {
    trace(section, bending, rows, start(section)?, Psi::One)
}

/// The table of a section whose concrete carries no tension. With a cracking moment, as a magnitude,
/// its bars are stiffened by ψ from no moment on.
pub(super) fn cracked_table(
    section: &Section,
    bending: Bending,
    cracking_moment: Option<f64>,
) -> Result<Table, SectionError> {
    let mut first = start(section)?;
    let psi = cracking_moment
        .map_or(Psi::One, |moment| Psi::ByMoment { cracking_moment: bending.sign() * moment });
    if section.axial_force != 0.0 && first.state.moment == 0.0 {
        let stiffened = Behaviour { section, phase: Phase::Cracked, psi }.under(0.0);
        first.state = stiffened.unwrap_or(first.state);
    }
    trace(section, bending, 0, first, psi)
}

/// `psi` is for a section that starts cracked.
fn trace(
    section: &Section,
    bending: Bending,
    rows: usize,
    first: TableStart,
    psi: Psi,
) -> Result<Table, SectionError> {
    let TableStart { phase, state: start } = first;
    let squash_moment = section.concrete.strength * section.area() * section.height();
    let mut tracer = Tracer {
        section,
        sign: bending.sign(),
        datum: if section.is_prestressed() { start.moment } else { 0.0 },
        decompression: 0.0,
        noise: if section.is_prestressed() { NOISE * squash_moment } else { 0.0 },
        least_rows: rows,
        rows: Vec::with_capacity(rows.max(64) * 2),
        cracking: None,
        yielding: None,
    };
    tracer.rows.push(tracer.row(&start));
    if section.is_prestressed() && phase == Phase::Uncracked {
        let moment = section.decompression_moment(bending);
        tracer.decompression = moment.map_or(0.0, |moment| tracer.sign * (moment - tracer.datum));
    }
    let governs = match phase {
        Phase::Uncracked => tracer.trace_from_uncracked(&start),
        _ => tracer.trace_cracked(Behaviour { section, phase, psi }, &start),
    };
    let governs = governs.ok_or(SectionError::NoConvergence)?;
    if tracer.rows.len() < 2 || tracer.rows[tracer.rows.len() - 1].moment <= 0.0 {
        return Err(SectionError::AxialForce);
    }
    tracer
        .rows
        .dedup_by(|next, kept| next.curvature <= kept.curvature + 1e-12 * kept.curvature.abs());
    let RepairedTable { table, repairs } = Table::repaired(&tracer.rows, governs);
    let last = table.ultimate();
    let governs = if repairs.cut && governs != Governs::Cracking { Governs::Peak } else { governs };
    let cracking = tracer.cracking.map(|point| TablePoint {
        curvature: point.curvature.min(last.curvature),
        moment: point.moment.min(last.moment),
    });
    let yielding = tracer.yielding.filter(|row| row.curvature <= last.curvature);
    Ok(Table { cracking, yielding, governs, datum: tracer.datum, ..table })
}

struct Tracer<'a> {
    section: &'a Section,
    sign: f64,
    /// The sagging moment from which the rows count.
    datum: f64,
    /// The moment, as in a row, from which the stress at a crack grows.
    decompression: f64,
    /// A moment that is lost in the rounding of the datum.
    noise: f64,
    least_rows: usize,
    rows: Vec<TablePoint>,
    cracking: Option<TablePoint>,
    yielding: Option<TablePoint>,
}

impl Tracer<'_> {
    fn curvature(&self, state: &Equilibrium) -> f64 {
        self.sign * state.plane.curvature
    }

    fn moment(&self, state: &Equilibrium) -> f64 {
        self.sign * (state.moment - self.datum)
    }

    /// The table's row for a state, bridged if the section has cracked on the way there.
    fn row(&self, state: &Equilibrium) -> TablePoint {
        let curvature = self.curvature(state);
        let moment = self.moment(state);
        let Some(cracking) = self.cracking else { return TablePoint { curvature, moment } };
        let Stiffening::Zeta { beta } = self.section.stiffening else {
            let moment = moment.min(self.secant(curvature)).max(cracking.moment);
            return TablePoint { curvature, moment };
        };
        // EN 1992-1-1:2004, 7.18 and 7.19, with moments counted from decompression.
        let rest = self.rows[0].curvature;
        let excess = (moment / cracking.moment).max(1.0);
        let opening = (cracking.moment - self.decompression)
            / (excess * cracking.moment - self.decompression);
        let uncracked_share = beta * opening * opening;
        let uncracked = rest + excess * (cracking.curvature - rest);
        TablePoint {
            curvature: curvature + uncracked_share * (uncracked - curvature),
            moment: moment.max(cracking.moment),
        }
    }

    /// The moment on the line from the first row through the cracking point.
    fn secant(&self, curvature: f64) -> f64 {
        let rest = self.rows[0].curvature;
        self.cracking.map_or(f64::INFINITY, |cracking| {
            cracking.moment * (curvature - rest) / (cracking.curvature - rest)
        })
    }

    fn trace_from_uncracked(&mut self, start: &Equilibrium) -> Option<Governs> {
        let section = self.section;
        let uncracked = Behaviour::plain(section, Phase::Uncracked);
        let step = 2.0 * section.concrete.cracking_strain / section.height();
        let end = uncracked.until(start, self.sign, step, |state| {
            section.cracking_ratio(state.plane).max(section.strain_ratio(state.plane).ratio)
        })?;
        self.fill(&uncracked, start, &end, 2)?;
        let limit = section.strain_ratio(end.plane);
        if limit.ratio > section.cracking_ratio(end.plane) {
            return Some(limit.governs);
        }
        self.cracking = Some(self.row(&end));
        let Some(psi) = self.psi(&end) else { return Some(Governs::Cracking) };
        let cracked = Behaviour { section, phase: Phase::Cracked, psi };
        self.trace_cracked(cracked, &cracked.at(end.plane.curvature, &end)?)
    }

    /// The rule for ψ after cracking, or `None` if the cracked section can carry nothing.
    fn psi(&self, cracking: &Equilibrium) -> Option<Psi> {
        let section = self.section;
        if section.is_in_pure_bending() {
            let stiffened = Psi::ByMoment { cracking_moment: cracking.moment };
            let psi = if section.stiffening == Stiffening::Psi { stiffened } else { Psi::One };
            return (!section.layers.is_empty()).then_some(psi);
        }
        let at_crack = Behaviour::plain(section, Phase::Cracked).under(cracking.moment)?;
        let levels = section.layers.iter().map(|layer| (layer.z, at_crack.plane.at(layer.z)));
        Some(match levels.max_by(|(_, a), (_, b)| a.total_cmp(b)) {
            Some((z, strain)) if strain > 0.0 && section.stiffening == Stiffening::Psi => {
                Psi::ByStrain { z, cracking_strain: strain }
            }
            _ => Psi::One,
        })
    }

    fn trace_cracked(&mut self, behaviour: Behaviour, start: &Equilibrium) -> Option<Governs> {
        let section = self.section;
        let step = 4.0 * section.concrete.crushing_strain / section.height();
        let end = behaviour
            .until(start, self.sign, step, |state| section.strain_ratio(state.plane).ratio);
        let end = end.or_else(|| self.past_peak(&behaviour, start, step / 256.0))?;
        if self
            .cracking
            .is_some_and(|cracking| end == *start || self.moment(&end) < cracking.moment)
        {
            return Some(Governs::Cracking);
        }
        let mut marks = vec![*start, end];
        self.mark_yields(&behaviour, &mut marks)?;
        let bridge_end = self.bridge_end(&behaviour, &marks)?;
        marks.push(bridge_end);
        marks.sort_by(|a, b| self.curvature(a).total_cmp(&self.curvature(b)));

        let range = (end.plane.curvature - start.plane.curvature).abs();
        marks.dedup_by(|a, b| (a.plane.curvature - b.plane.curvature).abs() <= 1e-9 * range);
        for pair in marks.windows(2) {
            if self.sign * (pair[1].plane.curvature - bridge_end.plane.curvature) <= 0.0 {
                self.rows.push(self.row(&pair[1]));
            } else {
                let share = (pair[1].plane.curvature - pair[0].plane.curvature).abs()
                    / (end.plane.curvature - bridge_end.plane.curvature).abs();
                let steps = (share * self.least_rows as f64 / 2.0).ceil() as usize;
                self.fill(&behaviour, &pair[0], &pair[1], steps.max(2))?;
            }
        }
        Some(section.strain_ratio(end.plane).governs)
    }

    /// Under a large axial force, a falling diagram leaves no equilibrium beyond some curvature,
    /// short of the strain limit. The moment has peaked by then, and this is a state just after it.
    fn past_peak(
        &self,
        behaviour: &Behaviour,
        start: &Equilibrium,
        step: f64,
    ) -> Option<Equilibrium> {
        let mut last = *start;
        for _ in 0..1024 {
            let next = behaviour.at(last.plane.curvature + self.sign * step, &last)?;
            if self.moment(&next) < self.moment(&last) {
                return Some(next);
            }
            last = next;
        }
        None
    }

    /// Adds the state at which each layer yields between the two given, and notes the first
    /// yield in tension.
    fn mark_yields(&mut self, behaviour: &Behaviour, marks: &mut Vec<Equilibrium>) -> Option<()> {
        let start = marks[0];
        let end = marks[1];
        for layer in &self.section.layers {
            let in_tension = end.plane.at(layer.z) > 0.0;
            let compressive_yield = layer.steel.diagram.kinks()[0].strain;
            let ratio = |state: &Equilibrium| match state.plane.at(layer.z) {
                strain if in_tension => {
                    (layer.prestrain + strain / state.psi) / layer.steel.yield_strain
                }
                strain => (layer.prestrain + strain) / compressive_yield,
            };
            if ratio(&end) < 1.0 {
                continue;
            }
            let state =
                if ratio(&start) < 1.0 { behaviour.between(&start, &end, ratio)? } else { start };
            let row = self.row(&state);
            if in_tension && self.yielding.is_none_or(|first| row.curvature < first.curvature) {
                self.yielding = Some(row);
            }
            marks.push(state);
        }
        Some(())
    }

    /// Where the cracked section meets the level or the secant that bridges the jump.
    fn bridge_end(&self, behaviour: &Behaviour, marks: &[Equilibrium]) -> Option<Equilibrium> {
        let start = marks[0];
        let Some(cracking) = self.cracking else { return Some(start) };
        let level = self.moment(&start) < cracking.moment;
        if !level && matches!(self.section.stiffening, Stiffening::Zeta { .. }) {
            return Some(start);
        }
        let ratio = |state: &Equilibrium| {
            let moment = self.moment(state);
            if level {
                moment / cracking.moment
            } else {
                self.secant(self.curvature(state)) / moment
            }
        };
        let reached = marks[1..].iter().filter(|state| ratio(state) >= 1.0);
        match reached.min_by(|a, b| self.curvature(a).total_cmp(&self.curvature(b))) {
            Some(beyond) => behaviour.between(&start, beyond, ratio),
            None => Some(marks[1]),
        }
    }

    /// Adds the rows after `from` as far as `to`, starting from `steps` equal steps.
    fn fill(
        &mut self,
        behaviour: &Behaviour,
        from: &Equilibrium,
        to: &Equilibrium,
        steps: usize,
    ) -> Option<()> {
        let step = (to.plane.curvature - from.plane.curvature) / steps as f64;
        let mut last = *from;
        for index in 1..steps {
            let next = behaviour.at(from.plane.curvature + index as f64 * step, &last)?;
            self.halve(behaviour, &last, &next, 0)?;
            last = next;
        }
        self.halve(behaviour, &last, to, 0)
    }

    /// Adds the rows after `from` as far as `to`, halving the step until its chord is close enough.
    fn halve(
        &mut self,
        behaviour: &Behaviour,
        from: &Equilibrium,
        to: &Equilibrium,
        depth: u32,
    ) -> Option<()> {
        let guess = from.midway(to);
        let middle = behaviour.at(guess.plane.curvature, &guess)?;
        let [first, second, third] = [from, &middle, to].map(|state| self.row(state));
        let chord_rise = (third.moment - first.moment) * (second.curvature - first.curvature)
            / (third.curvature - first.curvature);
        let miss = (second.moment - first.moment - chord_rise).abs();
        if miss > (CHORD_TOLERANCE * second.moment.abs()).max(self.noise) && depth < MOST_HALVINGS {
            self.halve(behaviour, from, &middle, depth + 1)?;
            return self.halve(behaviour, &middle, to, depth + 1);
        }
        self.rows.extend([second, third]);
        let most = MOST_ROWS + 8 * (self.section.layers.len() + self.least_rows);
        (self.rows.len() <= most).then_some(())
    }
}
