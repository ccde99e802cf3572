//! What joins two neighbouring members, and how it hands a force to them.

/// What joins the members of a deck.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Joints {
    /// It carries shear and moment.
    Slab,
    /// They carry shear alone. The stiffness is in N/m for each m of joint.
    Keys { stiffness: f64 },
}

/// A strip of unit width between two members, clamped to both.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Connection {
    pub joints: Joints,
    /// c: the length in m that bends, in the middle of the gap. It is at most the spacing.
    pub clear_span: f64,
    /// D = E t³/12 in N m; infinite for keyed members that are rigid across.
    pub rigidity: f64,
}

/// What one member gets of a unit force.
#[derive(Debug, Clone, Copy)]
pub(super) struct MemberShare {
    pub member: usize,
    pub force: f64,
    pub torque: f64,
}

impl Connection {
    /// c³/(12 D): the step between the two members under a unit shear, without that in a key.
    fn bending_flexibility(&self) -> f64 {
        self.clear_span.powi(3) / (12.0 * self.rigidity)
    }

    /// 1/F: the shear for a unit step between the two members, in N/m².
    pub(crate) fn step_stiffness(&self) -> f64 {
        match self.joints {
            Joints::Slab => 1.0 / self.bending_flexibility(),
            Joints::Keys { stiffness } => 1.0 / (self.bending_flexibility() + 1.0 / stiffness),
        }
    }

    /// D/c: the moment for a unit kink between the two members, in N.
    pub(super) fn kink_stiffness(&self) -> f64 {
        match self.joints {
            Joints::Slab => self.rigidity / self.clear_span,
            Joints::Keys { .. } => 0.0,
        }
    }

    /// The clamping forces of a unit force at `e` from the middle of the gap after member `first`.
    pub(super) fn shares(&self, first: usize, e: f64, spacing: f64) -> [MemberShare; 2] {
        let c = self.clear_span;
        let u = (e / c + 0.5).clamp(0.0, 1.0);
        let side = f64::from(e > 0.0);
        let by_bending = self.bending_flexibility() * self.step_stiffness();
        // The force on the second member, and its moment about the middle of the gap.
        let q = side + (u * u * (3.0 - 2.0 * u) - side) * by_bending;
        let k = match self.joints {
            Joints::Keys { .. } => e.max(0.0),
            Joints::Slab if u < 1.0 => c * u * u / 2.0,
            Joints::Slab => e,
        };
        [
            MemberShare {
                member: first,
                force: 1.0 - q,
                torque: e + (1.0 - q) * spacing / 2.0 - k,
            },
            MemberShare { member: first + 1, force: q, torque: k - q * spacing / 2.0 },
        ]
    }
}
