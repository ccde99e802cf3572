//! The state from which a moment-curvature table starts.

use super::equilibrium::{Behaviour, Equilibrium};
use super::forces::Phase;
use super::{Section, SectionError};

pub(super) struct TableStart {
    pub phase: Phase,
    pub state: Equilibrium,
}

/// The state under the axial force alone. Where that does not exist (a tie with all its bars on
/// one side, say) the table starts from no curvature, and so from some moment.
pub(super) fn start(section: &Section) -> Result<TableStart, SectionError> {
    let tension = section.carries_tension();
    if section.is_prestressed() {
        // Shrinkage against the bars can crack a length that the prestress has not yet reached.
        let whole = tension.then(|| Behaviour::plain(section, Phase::Uncracked).straight());
        let whole = whole.flatten().filter(|state| section.cracking_ratio(state.plane) < 1.0);
        let phase = if whole.is_some() { Phase::Uncracked } else { Phase::Cracked };
        if phase == Phase::Cracked && section.layers.is_empty() {
            return Err(SectionError::Unreinforced);
        }
        let state = whole.or_else(|| Behaviour::plain(section, phase).straight());
        let holds = |state: &Equilibrium| {
            let is_held_shut = state.plane.strain < 0.0 || section.axial_force <= 0.0;
            is_held_shut && section.strain_ratio(state.plane).ratio < 1.0
        };
        return Ok(TableStart {
            phase,
            state: state.filter(holds).ok_or(SectionError::AxialForce)?,
        });
    }
    if section.axial_force == 0.0 {
        return match (tension, section.layers.is_empty()) {
            (true, _) => Ok(TableStart { phase: Phase::Uncracked, state: Equilibrium::UNSTRAINED }),
            (false, false) => {
                Ok(TableStart { phase: Phase::Cracked, state: Equilibrium::UNSTRAINED })
            }
            (false, true) => Err(SectionError::Unreinforced),
        };
    }
    let uncracked = tension.then(|| Behaviour::plain(section, Phase::Uncracked).under(0.0));
    if let Some(state) =
        uncracked.flatten().filter(|state| section.cracking_ratio(state.plane) < 1.0)
    {
        return Ok(TableStart { phase: Phase::Uncracked, state });
    }
    let cracked = Behaviour::plain(section, Phase::Cracked);
    let state = cracked.under(0.0).or_else(|| cracked.straight());
    let state = state.filter(|state| section.strain_ratio(state.plane).ratio < 1.0);
    Ok(TableStart { phase: Phase::Cracked, state: state.ok_or(SectionError::AxialForce)? })
}
