//! How a prestressed member is made, and how its concrete matures. Units are m and Pa, and ages are
//! in days.

/// How the tendons of a member are stressed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tensioning {
    /// By jacks, on a bed.
    Pre,
    /// By heating, between the stops of a form.
    Electrothermal,
    /// By jacks against the hardened concrete, in ducts that are then grouted.
    Post,
}

/// How fast a cement hardens.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cement {
    Slow,
    Normal,
    Rapid,
}

/// How a member is made, and when it is loaded.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Production {
    pub method: Tensioning,
    /// t0.
    pub transfer_age: f64,
    /// t1: any topping is cast, and the other sustained loads arrive.
    pub loading_age: f64,
    pub cement: Cement,
    /// ΔT of heat curing, in K.
    pub heat: f64,
    /// Whether pretensioned tendons are released at once.
    pub is_sudden: bool,
}

/// What a model may leave out, and the habits of a code.
#[derive(Debug, Clone, Copy)]
pub(crate) struct PrestressCustoms {
    pub draw_in: f64,
    /// μ, and k in rad/m.
    pub friction: f64,
    pub wobble: f64,
    pub form_loss: f64,
    /// In service the prestress is 1 ± this times its mean.
    pub scatter: f64,
    /// Whether the code's force after transfer has the shortening on release taken off.
    pub counts_release: bool,
    /// The utilisation of the concrete at transfer that tests may justify; 1 if they justify no more.
    pub justifiable_at_transfer: f64,
    /// Whether the code gives the losses in time by formulas, in place of a history.
    pub has_second_losses: bool,
}

/// The concrete at transfer.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct TransferConcrete {
    /// fck(t0) or Rbp.
    pub strength: f64,
    pub modulus: f64,
    /// fctm(t0), or Rbt,ser at Rbp.
    pub tensile_strength: f64,
    /// fctd(t0), or Rbt at Rbp.
    pub design_tensile_strength: f64,
}

/// The creep coefficient and the shrinkage strain of one interval.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct TimeEffects {
    pub creep: f64,
    pub shrinkage: f64,
}

/// The creep and shrinkage of a concrete after transfer.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Maturing {
    /// From t0 to t1.
    pub early: TimeEffects,
    /// From t1 to the end, under a stress that arrives at t1.
    pub late: TimeEffects,
    /// φ(∞,t0).
    pub creep: f64,
}

impl Maturing {
    /// All the shrinkage after transfer.
    pub(crate) fn shrinkage(&self) -> f64 {
        self.early.shrinkage + self.late.shrinkage
    }

    /// In the same proportions, with another φ(∞,t0) or another shrinkage after transfer.
    pub(crate) fn scaled_to(self, creep: Option<f64>, shrinkage: Option<f64>) -> Self {
        let creep = creep.unwrap_or(self.creep);
        let shrinkage = shrinkage.unwrap_or(self.shrinkage());
        let early_share =
            if self.shrinkage() > 0.0 { self.early.shrinkage / self.shrinkage() } else { 0.0 };
        let scaled = |effects: TimeEffects, share: f64| TimeEffects {
            creep: effects.creep * creep / self.creep,
            shrinkage: share * shrinkage,
        };
        Self {
            early: scaled(self.early, early_share),
            late: scaled(self.late, 1.0 - early_share),
            creep,
        }
    }
}

/// The two intervals in which a member ages.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Interval {
    /// From t0 to t1.
    Early,
    /// From t1 to the end.
    Late,
}
