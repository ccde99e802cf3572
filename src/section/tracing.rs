//! Traces the moment-curvature table of a section by the deformation model.
//!
//! The section is uncracked until its extreme fibre reaches the cracking strain, at (κcrc, Mcrc).
//! Beyond κcrc the concrete's tension is dropped and stretched bars are stiffened by ψ, which
//! gives a moment Mp. The jump between the two is bridged by M = max(Mcrc, min(Mp, Mcrc κ/κcrc)).
//!
//! A prestressed section may be cracked or crushed under no moment. Its table therefore starts
//! from no curvature, and counts moments from the one that holds it straight.

use super::equilibrium::{Psi, Response, State};
use super::forces::Phase;
use super::{Bending, Governs, Section, SectionError, Stiffening, Table};

/// A step is halved while its chord misses the true moment by more than this share. The midpoint
/// that was tested becomes a row too, which leaves about a quarter of the error.
const CHORD_TOLERANCE: f64 = 5e-4;
const MOST_HALVINGS: u32 = 16;

pub(super) fn table(
    section: &Section,
    bending: Bending,
    rows: usize,
) -> Result<Table, SectionError> {
    let (phase, start) = start(section)?;
    let mut tracer = Tracer {
        section,
        sign: bending.sign(),
        datum: if section.is_prestressed() { start.moment } else { 0.0 },
        decompression: 0.0,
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
        _ => tracer.trace_cracked(Response::plain(section, phase), &start),
    };
    let governs = governs.ok_or(SectionError::NoConvergence)?;
    if tracer.rows.len() < 2 || tracer.rows[tracer.rows.len() - 1][1] <= 0.0 {
        return Err(SectionError::AxialForce);
    }
    tracer.rows.dedup_by(|next, kept| next[0] <= kept[0] + 1e-12 * kept[0].abs());
    let (table, repairs) = Table::rising(&tracer.rows, governs);
    let [last, peak] = table.limit();
    let governs = if repairs.cut && governs != Governs::Cracking { Governs::Peak } else { governs };
    let cracking = tracer.cracking.map(|[at, moment]| [at.min(last), moment.min(peak)]);
    let yielding = tracer.yielding.filter(|row| row[0] <= last);
    Ok(Table { cracking, yielding, governs, datum: tracer.datum, ..table })
}

/// The state under the axial force alone. Where that does not exist (a tie with all its bars on
/// one side, say) the table starts from no curvature, and so from some moment.
fn start(section: &Section) -> Result<(Phase, State), SectionError> {
    let tension = section.carries_tension();
    if section.is_prestressed() {
        let phase = if tension { Phase::Uncracked } else { Phase::Cracked };
        let state = Response::plain(section, phase).straight();
        let holds = |s: &State| s.plane.strain < 0.0 && section.strain_ratio(s.plane).0 < 1.0;
        return Ok((phase, state.filter(holds).ok_or(SectionError::AxialForce)?));
    }
    if section.axial_force == 0.0 {
        return match (tension, section.layers.is_empty()) {
            (true, _) => Ok((Phase::Uncracked, State::UNSTRAINED)),
            (false, false) => Ok((Phase::Cracked, State::UNSTRAINED)),
            (false, true) => Err(SectionError::Unreinforced),
        };
    }
    let uncracked = tension.then(|| Response::plain(section, Phase::Uncracked).under(0.0));
    if let Some(state) = uncracked.flatten().filter(|s| section.cracking_ratio(s.plane) < 1.0) {
        return Ok((Phase::Uncracked, state));
    }
    let cracked = Response::plain(section, Phase::Cracked);
    let state = cracked.under(0.0).or_else(|| cracked.straight());
    let state = state.filter(|state| section.strain_ratio(state.plane).0 < 1.0);
    Ok((Phase::Cracked, state.ok_or(SectionError::AxialForce)?))
}

struct Tracer<'a> {
    section: &'a Section,
    sign: f64,
    /// The sagging moment from which the rows count.
    datum: f64,
    /// The moment, as in a row, from which the stress at a crack grows.
    decompression: f64,
    least_rows: usize,
    rows: Vec<[f64; 2]>,
    cracking: Option<[f64; 2]>,
    yielding: Option<[f64; 2]>,
}

impl Tracer<'_> {
    fn moment(&self, state: &State) -> f64 {
        self.sign * (state.moment - self.datum)
    }

    /// The table's row for a state, bridged if the section has cracked on the way there.
    fn row(&self, state: &State) -> [f64; 2] {
        let (curvature, moment) = (self.sign * state.plane.curvature, self.moment(state));
        match (self.cracking, self.section.stiffening) {
            (None, _) => [curvature, moment],
            (Some([at, cracking]), Stiffening::Zeta { beta }) => {
                let (rest, excess) = (self.rows[0][0], (moment / cracking).max(1.0));
                let opening =
                    (cracking - self.decompression) / (excess * cracking - self.decompression);
                let uncracked_share = beta * opening * opening;
                [
                    curvature + uncracked_share * (rest + excess * (at - rest) - curvature),
                    moment.max(cracking),
                ]
            }
            (Some([_, cracking]), _) => {
                [curvature, moment.min(self.secant(curvature)).max(cracking)]
            }
        }
    }

    /// The moment on the line from the first row through the cracking point.
    fn secant(&self, curvature: f64) -> f64 {
        let rest = self.rows[0][0];
        self.cracking
            .map_or(f64::INFINITY, |[at, moment]| moment * (curvature - rest) / (at - rest))
    }

    fn trace_from_uncracked(&mut self, start: &State) -> Option<Governs> {
        let section = self.section;
        let uncracked = Response::plain(section, Phase::Uncracked);
        let step = 2.0 * section.concrete.cracking_strain / section.height();
        let end = uncracked.until(start, self.sign, step, |state| {
            section.cracking_ratio(state.plane).max(section.strain_ratio(state.plane).0)
        })?;
        self.fill(&uncracked, start, &end, 2)?;
        let (strain_ratio, governs) = section.strain_ratio(end.plane);
        if strain_ratio > section.cracking_ratio(end.plane) {
            return Some(governs);
        }
        self.cracking = Some(self.row(&end));
        let Some(psi) = self.psi(&end) else { return Some(Governs::Cracking) };
        let cracked = Response { section, phase: Phase::Cracked, psi };
        self.trace_cracked(cracked, &cracked.at(end.plane.curvature, &end)?)
    }

    /// The rule for ψ after cracking, or `None` if the cracked section can carry nothing.
    fn psi(&self, cracking: &State) -> Option<Psi> {
        let section = self.section;
        if section.is_in_pure_bending() {
            let stiffened = Psi::ByMoment { cracking_moment: cracking.moment };
            let psi = if section.stiffening == Stiffening::Psi { stiffened } else { Psi::One };
            return (!section.layers.is_empty()).then_some(psi);
        }
        let at_crack = Response::plain(section, Phase::Cracked).under(cracking.moment)?;
        let levels = section.layers.iter().map(|layer| (layer.z, at_crack.plane.at(layer.z)));
        Some(match levels.max_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((z, strain)) if strain > 0.0 && section.stiffening == Stiffening::Psi => {
                Psi::ByStrain { z, cracking_strain: strain }
            }
            _ => Psi::One,
        })
    }

    fn trace_cracked(&mut self, response: Response, start: &State) -> Option<Governs> {
        let section = self.section;
        let step = 4.0 * section.concrete.crushing_strain / section.height();
        let end = response.until(start, self.sign, step, |s| section.strain_ratio(s.plane).0);
        let end = end.or_else(|| self.past_peak(&response, start, step / 256.0))?;
        if self.cracking.is_some_and(|[_, moment]| end == *start || self.moment(&end) < moment) {
            return Some(Governs::Cracking);
        }
        let mut marks = vec![*start, end];
        self.mark_yields(&response, &mut marks)?;
        let bridge_end = self.bridge_end(&response, &marks)?;
        marks.push(bridge_end);
        marks.sort_by(|a, b| {
            (self.sign * a.plane.curvature).total_cmp(&(self.sign * b.plane.curvature))
        });

        let range = (end.plane.curvature - start.plane.curvature).abs();
        marks.dedup_by(|a, b| (a.plane.curvature - b.plane.curvature).abs() <= 1e-9 * range);
        for pair in marks.windows(2) {
            if self.sign * (pair[1].plane.curvature - bridge_end.plane.curvature) <= 0.0 {
                self.rows.push(self.row(&pair[1]));
            } else {
                let share = (pair[1].plane.curvature - pair[0].plane.curvature).abs()
                    / (end.plane.curvature - bridge_end.plane.curvature).abs();
                let steps = (share * self.least_rows as f64 / 2.0).ceil() as usize;
                self.fill(&response, &pair[0], &pair[1], steps.max(2))?;
            }
        }
        Some(section.strain_ratio(end.plane).1)
    }

    /// Under a large axial force, a falling diagram leaves no equilibrium beyond some curvature,
    /// short of the strain limit. The moment has peaked by then, and this is a state just after it.
    fn past_peak(&self, response: &Response, start: &State, step: f64) -> Option<State> {
        let mut last = *start;
        for _ in 0..1024 {
            let next = response.at(last.plane.curvature + self.sign * step, &last)?;
            if self.moment(&next) < self.moment(&last) {
                return Some(next);
            }
            last = next;
        }
        None
    }

    /// Adds the state at which each layer yields between the two given, and notes the first
    /// yield in tension.
    fn mark_yields(&mut self, response: &Response, marks: &mut Vec<State>) -> Option<()> {
        let (start, end) = (marks[0], marks[1]);
        for layer in &self.section.layers {
            let in_tension = end.plane.at(layer.z) > 0.0;
            let compressive_yield = layer.steel.diagram.kinks()[0].strain;
            let ratio = |state: &State| match state.plane.at(layer.z) {
                strain if in_tension => {
                    (layer.prestrain + strain / state.psi) / layer.steel.yield_strain
                }
                strain => (layer.prestrain + strain) / compressive_yield,
            };
            if ratio(&end) < 1.0 {
                continue;
            }
            let state =
                if ratio(&start) < 1.0 { response.between(&start, &end, ratio)? } else { start };
            let row = self.row(&state);
            if in_tension && self.yielding.is_none_or(|first| row[0] < first[0]) {
                self.yielding = Some(row);
            }
            marks.push(state);
        }
        Some(())
    }

    /// Where the cracked section meets the level or the secant that bridges the jump.
    fn bridge_end(&self, response: &Response, marks: &[State]) -> Option<State> {
        let start = marks[0];
        let Some([_, cracking_moment]) = self.cracking else { return Some(start) };
        let level = self.moment(&start) < cracking_moment;
        if !level && matches!(self.section.stiffening, Stiffening::Zeta { .. }) {
            return Some(start);
        }
        let ratio = |state: &State| {
            let moment = self.moment(state);
            if level {
                moment / cracking_moment
            } else {
                self.secant(self.sign * state.plane.curvature) / moment
            }
        };
        let reached = marks[1..].iter().filter(|state| ratio(state) >= 1.0);
        match reached.min_by(|a, b| {
            (self.sign * a.plane.curvature).total_cmp(&(self.sign * b.plane.curvature))
        }) {
            Some(beyond) => response.between(&start, beyond, ratio),
            None => Some(marks[1]),
        }
    }

    /// Adds the rows after `from` as far as `to`, starting from `steps` equal steps.
    fn fill(&mut self, response: &Response, from: &State, to: &State, steps: usize) -> Option<()> {
        let step = (to.plane.curvature - from.plane.curvature) / steps as f64;
        let mut last = *from;
        for index in 1..steps {
            let next = response.at(from.plane.curvature + index as f64 * step, &last)?;
            self.halve(response, &last, &next, 0)?;
            last = next;
        }
        self.halve(response, &last, to, 0)
    }

    fn halve(&mut self, response: &Response, from: &State, to: &State, depth: u32) -> Option<()> {
        let guess = from.midway(to);
        let middle = response.at(guess.plane.curvature, &guess)?;
        let [first, second, third] = [from, &middle, to].map(|state| self.row(state));
        let miss = (second[1]
            - first[1]
            - (third[1] - first[1]) * (second[0] - first[0]) / (third[0] - first[0]))
            .abs();
        if miss > CHORD_TOLERANCE * second[1].abs() && depth < MOST_HALVINGS {
            self.halve(response, from, &middle, depth + 1)?;
            return self.halve(response, &middle, to, depth + 1);
        }
        self.rows.extend([second, third]);
        Some(())
    }
}
