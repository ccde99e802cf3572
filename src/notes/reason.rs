//! Why a check was not made.

/// Why a check was not made.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reason {
    /// The model does not ask for it.
    NotAsked,
    /// The program has no such check.
    NotCovered,
    /// The beam fails in bending under these loads, so it has no state to check.
    FailsInBending,
    /// The loads never bring a section to a limit.
    NoLimit,
    /// The section is the user's own curve, whose ductility is theirs to vouch for.
    GivenCurve,

    /// The section is elastic.
    NoStrength,
    /// The section is a stiffness or a curve.
    NoShape,
    /// The section lacks a shape or bars.
    NoWeb,
    /// Its bars are given by their area alone.
    NoBarSizes,
    /// A prestressed section cracks where no steel holds the crack.
    CrackedPrestress,
    /// A prestressed beam lacks a combination that its limits are for.
    NoFrequentLoads,
    NoCharacteristicLoads,
    NoLoadsForExposure,
    /// A pretensioned tendon is given by its force.
    NoTransmission,
    /// A section cracks at transfer, and its compression is then past the limit.
    CrushedOnceCracked,
    /// Its compression is past the limit under the prestress alone.
    CrushedOnBed,
    /// The precast part alone does not safely carry the wet topping.
    CracksUnderTopping,
    CrushedUnderTopping,
    BreaksUnderTopping,
    /// At the loading age, the sustained compression is past the limit of linear creep.
    CreepNotLinear,
    /// Those at one level, with the legs of the stirrups, are together wider than the concrete.
    DuctsDoNotFit,
    /// They, or their legs, leave no room for concrete between them.
    StirrupsDoNotFit,
    /// The number of their legs is likely to be that of the links.
    TooManyLegs,
    /// A given design strength is more than its material can have.
    ImpossibleStrength,
    /// The section is no rectangle, tee, I or box.
    NoTorsionShape,
    NoClosedStirrups,
    /// No strength combination has a factor for these loads.
    LeftOut,
    NoStrengthCombination,
    NoServiceCombination,
    /// Detailing needs the forces of a strength combination.
    NoStrengthForces,
    /// The rules are for members without tendons.
    HasTendons,
    /// A given width of flange is more than the code counts as effective.
    FlangeTooWide,
    /// The member's row of a schedule can be read in more than one way.
    RowInDoubt,
    /// A finer grid of the deck could make the check fail.
    GridInDoubt,
    /// The finer grid that would tell is too large, or has no solution.
    NoFinerGrid,
    /// A keyed member of a deck does not carry its own weight by itself.
    WeakBeforeJoining,
    /// A member of a deck has a torque, no stirrups and no estimate of its strength.
    NoTorqueEstimate,
}

impl Reason {
    /// Whether the model asks for the check, so that the member cannot pass without it.
    pub(crate) fn withholds_pass(self) -> bool {
        !matches!(
            self,
            Self::NotAsked
                | Self::NotCovered
                | Self::FailsInBending
                | Self::NoLimit
                | Self::GivenCurve
        )
    }
}
