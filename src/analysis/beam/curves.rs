//! The beam with the moment-curvature curves that each state and each history needs.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use rayon::prelude::*;

use super::history::History;
use super::law::SectionLaw;
use super::{creep, locked};
use crate::analysis::AnalysisError;
use crate::analysis::ideal::follows_sp63_formulas;
use crate::analysis::member::Member;
use crate::basics::{Extent, Position};
use crate::beam::{Beam, Zone};
use crate::deck::Rib;
use crate::model::{Reinforced, SectionKind, State};
use crate::section::{Bending, ByFace, Curve, SectionError, Stiffening, Strand};

/// Why a section carries nothing at all.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Incapacity {
    /// It cannot carry its prestress at x.
    Prestress {
        section: String,
        x: f64,
    },
    Section {
        section: String,
        cause: SectionError,
    },
    /// A deck so restrains the curvature from shrinkage or an axial force that a rib fails under no load.
    Restrained {
        rib: Rib,
    },
}

/// A beam, or why it carries nothing, unless a search failed.
pub(super) type Built<B> = Result<Result<B, Incapacity>, AnalysisError>;

/// The state of a beam's materials.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Condition {
    state: State,
    precracked: bool,
}

impl Condition {
    const COUNT: usize = 6;

    fn index(self) -> usize {
        2 * self.state as usize + usize::from(self.precracked)
    }
}

/// What a piece's curve depends on. Pieces that agree in it share their curve.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum CurveKey {
    /// The steps of cracking that each face has passed, if the beam has a history.
    Plain {
        section: usize,
        steps: Option<ByFace<usize>>,
    },
    Prestressed {
        slice: usize,
        is_cracked: bool,
    },
}

/// A length of a slice with one curve.
struct CurvedLength {
    slice: usize,
    end: f64,
    key: CurveKey,
}

type LazyLaw = OnceLock<Result<Arc<SectionLaw>, SectionError>>;

/// The beam in each state, built when it is first needed.
pub(crate) struct Beams<'a> {
    pub member: Member<'a>,
    /// By [`Condition::index`]: the beam on first loading, and the law of each section.
    first_loaded: [OnceLock<Built<Beam>>; Condition::COUNT],
    laws: [Vec<LazyLaw>; Condition::COUNT],
    /// Likewise the curve of each slice, if the beam has tendons.
    prestressed: [Vec<OnceLock<Result<Curve, SectionError>>>; Condition::COUNT],
}

impl<'a> Beams<'a> {
    pub(crate) fn new(member: Member<'a>) -> Self {
        let slice_count = if member.model.tendons.is_empty() { 0 } else { member.slices.len() };
        Self {
            member,
            prestressed: std::array::from_fn(|_| vec![OnceLock::new(); slice_count]),
            first_loaded: Default::default(),
            laws: std::array::from_fn(|_| vec![OnceLock::new(); member.sections.len()]),
        }
    }

    /// The beam in one state, with no history. Its zones are the member's slices.
    pub(crate) fn get(&self, state: State, precracked: bool) -> Built<&Beam> {
        let condition = Condition { state, precracked };
        match self.first_loaded[condition.index()].get_or_init(|| self.build(condition, None)) {
            Ok(built) => Ok(built.as_ref().map_err(Clone::clone)),
            Err(error) => Err(error.clone()),
        }
    }

    /// The beam in one state, cut where its history of cracking changes.
    pub(crate) fn cracked_by(
        &self,
        history: &History,
        state: State,
        precracked: bool,
    ) -> Built<Beam> {
        self.build(Condition { state, precracked }, Some(history))
    }

    /// The law of each section that has been used with one in this state.
    pub(crate) fn laws(&self, state: State, precracked: bool) -> Vec<Option<Arc<SectionLaw>>> {
        let laws = &self.laws[Condition { state, precracked }.index()];
        laws.iter().map(|law| law.get()?.clone().ok()).collect()
    }

    fn law(
        &self,
        index: usize,
        section: &Reinforced,
        condition: Condition,
    ) -> Result<&Arc<SectionLaw>, SectionError> {
        let law = self.laws[condition.index()][index].get_or_init(|| {
            let conditions =
                (condition.state == State::LongTerm).then_some(&self.member.model.long_term);
            let service = self.member.responses[index].in_state(State::Service);
            SectionLaw::new(section, service, conditions, condition.precracked).map(Arc::new)
        });
        law.as_ref().map_err(|error| *error)
    }

    fn build(&self, condition: Condition, history: Option<&History>) -> Built<Beam> {
        let model = self.member.model;
        let mut lengths = Vec::with_capacity(self.member.slices.len());
        for slice in 0..self.member.slices.len() {
            self.cut(slice, condition, history, &mut lengths);
        }
        let mut curves: HashMap<CurveKey, Result<Curve, SectionError>> = HashMap::new();
        if !model.tendons.is_empty() {
            let keys = lengths
                .par_iter()
                .map(|length| length.key)
                .filter(|key| matches!(key, CurveKey::Prestressed { .. }));
            curves = keys.map(|key| (key, self.curve(key, condition))).collect();
        }
        let mut zones = Vec::with_capacity(lengths.len());
        for CurvedLength { slice, end, key } in lengths {
            match curves.entry(key).or_insert_with(|| self.curve(key, condition)) {
                Ok(curve) => zones.push(Zone { end, curve: curve.clone() }),
                Err(cause) => return self.failure(slice, key, *cause),
            }
        }
        Ok(Ok(Beam { layout: model.layout.clone(), zones, settings: model.settings.clone() }))
    }

    fn failure(&self, slice: usize, key: CurveKey, cause: SectionError) -> Built<Beam> {
        let stretch = self.member.slices[slice];
        let section = self.member.sections[stretch.section].name.clone();
        match key {
            _ if cause == SectionError::NoConvergence => {
                Err(AnalysisError::Section { name: section, source: cause })
            }
            CurveKey::Plain { .. } => Ok(Err(Incapacity::Section { section, cause })),
            CurveKey::Prestressed { .. } => {
                Ok(Err(Incapacity::Prestress { section, x: stretch.over.from }))
            }
        }
    }

    /// The values of Mk at which each face of a slice takes another curve. They are the same in the
    /// short and the long term, so that all the solutions of a combination share their pieces.
    fn thresholds(
        &self,
        slice: usize,
        condition: Condition,
        is_prestressed: bool,
    ) -> Option<ByFace<Vec<f64>>> {
        if is_prestressed {
            let whole =
                self.get(State::Service, false).ok()?.ok().filter(|_| !condition.precracked)?;
            let cracking = whole.zones[slice].curve.cracking_moments;
            return Some(ByFace::from_fn(|bending| vec![bending.sign() * cracking[bending]]));
        }
        let index = self.member.slices[slice].section;
        let law = self.law(index, self.member.sections[index].reinforced()?, condition).ok()?;
        Some(ByFace::from_fn(|bending| law.thresholds(bending)))
    }

    /// Adds the lengths of one slice.
    fn cut(
        &self,
        slice: usize,
        condition: Condition,
        history: Option<&History>,
        lengths: &mut Vec<CurvedLength>,
    ) {
        let stretch = self.member.slices[slice];
        let is_prestressed = self.member.tendons_in(slice).is_some();
        let key = |steps: Option<ByFace<usize>>| match is_prestressed {
            true => CurveKey::Prestressed {
                slice,
                is_cracked: steps.is_some_and(|steps| steps != ByFace::default()),
            },
            false => CurveKey::Plain { section: stretch.section, steps },
        };
        let Some(history) = history else {
            return lengths.push(CurvedLength { slice, end: stretch.over.to, key: key(None) });
        };
        let thresholds = self.thresholds(slice, condition, is_prestressed).unwrap_or_default();
        let mut ends: Vec<f64> = Bending::BOTH
            .into_iter()
            .flat_map(|bending| history.crossings(stretch.over, bending, &thresholds[bending]))
            .collect();
        ends.sort_by(f64::total_cmp);
        let shortest = 25.0 * self.member.model.layout.tolerance;
        ends.retain(|&x| x < stretch.over.to - shortest);
        ends.push(stretch.over.to);
        let mut from = stretch.over.from;
        for end in ends {
            if end > from + shortest || end == stretch.over.to {
                let middle = Position::right_of(Extent::new(from, end).middle());
                let steps = ByFace::from_fn(|bending| {
                    let greatest = history.at(middle, bending).moment;
                    thresholds[bending].partition_point(|&threshold| threshold < greatest)
                });
                lengths.push(CurvedLength { slice, end, key: key(Some(steps)) });
                from = end;
            }
        }
    }

    fn curve(&self, key: CurveKey, condition: Condition) -> Result<Curve, SectionError> {
        let (index, steps) = match key {
            CurveKey::Plain { section, steps } => (section, steps),
            CurveKey::Prestressed { slice, is_cracked } => {
                let condition =
                    Condition { precracked: condition.precracked || is_cracked, ..condition };
                let curve = &self.prestressed[condition.index()][slice];
                return curve.get_or_init(|| self.with_tendons(slice, condition)).clone();
            }
        };
        let section = &self.member.sections[index];
        match &section.kind {
            SectionKind::Reinforced(reinforced)
                if follows_law(reinforced, condition.state, steps) =>
            {
                self.law(index, reinforced, condition)?.curve(steps.unwrap_or_default())
            }
            SectionKind::Reinforced(reinforced)
                if condition.precracked || condition.state == State::LongTerm =>
            {
                self.traced(reinforced, &[], condition)
            }
            SectionKind::Tables(tables) if condition.precracked => Curve::new(
                &tables.bottom.precracked(),
                &tables.top.precracked(),
                section.elastic_stiffness(),
            ),
            _ => self.member.responses[index].in_state(condition.state).curve.clone(),
        }
    }

    fn with_tendons(&self, slice: usize, condition: Condition) -> Result<Curve, SectionError> {
        if self.member.life.is_some() {
            return locked::curve(self.member, slice, condition.state, condition.precracked);
        }
        let place = self.member.tendons_in(slice).ok_or(SectionError::Unreinforced)?;
        self.traced(place.section, &place.strands(condition.state), condition)
    }

    /// The curve by the deformation model of a section that is prestressed, aged or precracked.
    fn traced(
        &self,
        section: &Reinforced,
        strands: &[Strand],
        condition: Condition,
    ) -> Result<Curve, SectionError> {
        let conditions = &self.member.model.long_term;
        let is_aged = condition.state == State::LongTerm;
        let shrinkage = if is_aged { conditions.shrinkage(section) } else { 0.0 };
        let mut plain = if is_aged {
            creep::crept(section, conditions)
        } else {
            section.in_state(condition.state).clone()
        };
        if condition.precracked {
            plain.concretes_mut().for_each(|concrete| concrete.drop_tension());
        }
        let prestressed = plain.prestressed(strands);
        let table = |bending: Bending| {
            let mut table = prestressed.table(bending, 0)?;
            if shrinkage > 0.0 {
                plain.add_shrinkage(&mut table, bending, shrinkage);
            }
            Ok(table)
        };
        // The moment that holds tendons straight gives the right camber only with the steel's stiffness.
        let stiffness = if strands.is_empty() {
            prestressed.gross_stiffness()
        } else {
            prestressed.transformed().stiffness
        };
        Curve::new(&table(Bending::Sagging)?, &table(Bending::Hogging)?, stiffness)
    }
}

/// Whether a piece bends by a [`SectionLaw`] rather than by the deformation model. SP 63's formulas
/// serve every state in service, Eurocode 2's every beam with a history, and the others' only a
/// piece that its history has cracked.
fn follows_law(section: &Reinforced, state: State, steps: Option<ByFace<usize>>) -> bool {
    let is_zeta = matches!(section.service.stiffening, Stiffening::Zeta { .. });
    state != State::Strength
        && (follows_sp63_formulas(section)
            || steps.is_some_and(|steps| is_zeta || steps != ByFace::default()))
}
