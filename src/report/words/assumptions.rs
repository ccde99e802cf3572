//! Defaults and assumptions in English.

use super::labels::deflection_rule;
use super::{materials, traffic};
use crate::basics::trim;
use crate::codes::Code;
use crate::notes::{Assumption, TorsionIdealisation};
use crate::report::wording::Wording;
use crate::section::Stiffening;

pub(crate) fn assumption(assumption: &Assumption) -> Wording {
    Wording::verbatim(english(assumption))
}

#[rustfmt::skip]
fn english(assumption: &Assumption) -> String {
    use Assumption::*;
    match assumption {
        Concrete(values) => materials::concrete(values),
        Steel { name, class, values } => materials::steel(name, class.as_ref(), values),
        UsualEdition =>
            "SP 63 is taken in its 2012 edition. Set edition = 2018 for the later one, in which A400, B500 and some \
             strands are weaker.".into(),
        UsualWorkingFactor =>
            "Where it is not given, gamma_b1 = 1, as for loads that include short-term ones. A check under sustained \
             loads alone needs gamma_b1 = 0.9.".into(),
        StirrupStrength { steel, code, strength } => materials::stirrup_strength(steel, *code, *strength),
        Section { section, stiffening, carries_tension, bars_displace_concrete, axial_force } => format!(
            "Section \"{section}\": plane sections bent about the horizontal axis only; {}; bars {} concrete; {}.",
            tension(*stiffening, *carries_tension),
            if *bars_displace_concrete { "displace" } else { "do not displace" },
            axial(*axial_force)),
        BondedRegions { section } => format!(
            "Section \"{section}\": all its concretes are fully bonded and were unstrained together, with no staged \
             construction. Later regions cover earlier ones, and where damaged layers overlap, the least of each \
             factor applies."),
        GivenCurve { section, is_mirrored } => format!(
            "Section \"{section}\": the given curve serves every state and its last row is the limit{}.",
            if *is_mirrored { "; hogging mirrors sagging" } else { "" }),
        ActionsAboutCentroid =>
            "Actions on a section are about the centroid of the gross concrete, with no second-order effects or least \
             eccentricity. Stresses are those at a crack once the concrete has cracked. Utilisation is against all the \
             actions growing together, with no tension in the concrete.".into(),
        MeasuredAction =>
            "A measured curvature is a mean, read from the service table with its stiffening; a measured strain is \
             that at a crack. Both are taken as due to short-term load alone, with no lateral moment.".into(),

        PinnedSupports => "Every span end is pinned.".into(),
        BeamTheory =>
            "The beam has small deflections and no shear strain, and each section follows one curve whatever the order \
             of loading. Load factors multiply forces and couples, not settlements or imposed curvatures.".into(),
        Grid { cells_per_span: Some(cells) } => format!(
            "The spans have {} equal cells, and a node at every load and change of section.",
            cells.iter().map(usize::to_string).collect::<Vec<_>>().join(", ")),
        Grid { cells_per_span: None } =>
            "The grid is refined until deflections and moments are within 0.1 % of converged, and load factors within \
             0.5 %.".into(),
        StrainLimit { hinge_length: Some(length) } => format!(
            "The strain limit is reached when the mean curvature over a hinge length of {} m reaches the end of the \
             table. That length is the user's assumption.",
            trim(*length)),
        StrainLimit { hinge_length: None } =>
            "The strain limit is reached when the curvature at any one point reaches the end of its table (no hinge \
             length), which is the lowest estimate.".into(),
        DeflectionLimit(rule) => format!(
            "The deflection limit is {}, up or down, from the chord between the displaced supports; L is the length \
             between them, or an overhang's own length.",
            deflection_rule(*rule)),
        OverhangLimit(rule) => format!(
            "An overhang may move {} downwards, from the chord of the next span extended; L is its own length.",
            deflection_rule(*rule)),
        UsualDeflectionLimit(code) => format!(
            "The deflection limit is {}, from the chord between the displaced supports. An overhang takes twice its \
             length for L, downwards only. Finishes and partitions may need less: set deflection_limit.",
            match code {
                Code::En1992 => "L/250 (EN 1992, 7.4.1)",
                Code::Sp63 => "L/200 up to 6 m, L/250 at 12 m and L/300 from 24 m (SP 20, from memory)",
            }),
        BearsOnSupports =>
            "The beam bears on top of each support that has a width. Under Eurocode 2, line loads within d of its face \
             then go straight to it; moments are not reduced, and SP 63 takes supports at their centres.".into(),
        SecantSolver =>
            "Deflections and forces come from the secant method; load factors always come from Newton's method, on the \
             same equations.".into(),
        NoSelfWeight => "The beam's own weight is not added: it counts only as far as the loads include it.".into(),
        TwoLegs => "Stirrups have two legs where no number is given.".into(),
        DefaultCombinations =>
            "No combinations are given, so `service` and `strength` each take every load once, unfactored.".into(),
        Patterns { combination, count, is_exhaustive } => {
            let which = match is_exhaustive {
                true => "every arrangement by spans",
                false => "the codes' arrangements by spans, and those that are worst for some reaction, moment, shear \
                          or deflection of the elastic beam",
            };
            format!(
                "Combination \"{combination}\": its patterned cases move together, in {which}. Each of the {count} is \
                 solved on its own.")
        }
        Precracked { combination } => format!(
            "Combination \"{combination}\" is precracked: its concrete carries no tension anywhere, and a given curve \
             runs straight to the end of its dip. That bounds the deflection from above."),
        LongTerm { section, code, humidity, loading_age, creep, shrinkage } => format!(
            "Section \"{section}\" in the long term, at {} % humidity: creep coefficient {} and shrinkage strain {}; {}.",
            trim(*humidity), trim(*creep), trim(*shrinkage), creep_rule(*code, *loading_age)),
        InclinedCracks { bearing_length } => format!(
            "Inclined cracks follow the procedure of Suvorov and Filatov (2017), with service strengths, the section \
             at each moment peak, and bearings {} m long. They describe a likely crack and are no check of strength.",
            trim(*bearing_length)),

        Traffic { name, vehicle, axle_factor, lane_factor, share, heading } =>
            traffic::traffic(name, vehicle, *axle_factor, *lane_factor, *share, *heading),
        OneLane =>
            "Traffic is one lane, of which this member carries the stated share. Its envelope is elastic, with the \
             stiffness of the gross concrete. Standard vehicles come from secondary sources.".into(),
        TrafficPlacings { combination, count } => format!(
            "Combination \"{combination}\": its traffic stands in each place that is worst for some effect by the \
             elastic influence lines, and is absent once. Each of the {count} is solved on its own, with no memory of \
             the cracks from the others."),
        GivenPrestress =>
            "Prestress: losses are the user's input. Each tendon is bonded and has its given force, unfactored, all \
             along and in every state while the prestress acts alone, so that force must allow for elastic shortening \
             too. Transfer, anchorage zones, ducts and transmission lengths are left out. Moments and shears are those \
             of the loads and reactions, with the secondary ones; deflections include the camber.".into(),
        TendonSlices { count } => format!(
            "Prestress: the beam is cut into {count} slices, each with the tendons at their mean level. The results of \
             a section itself are without tendons."),

        CrackWidthMethod =>
            "Crack widths are found on both faces, from the strain of the outermost bars in the cracked short-term \
             section, with the sizes and steel of that face's main bars. A240 bars count as plain, and all others as \
             ribbed.".into(),
        CrackingHistory =>
            "A face stays cracked wherever the greatest moment in service, Mk, has exceeded its cracking moment. That \
             enters every crack width and the long term; a `service` deflection is a first loading.".into(),
        HistoryOfEveryCase { combination } => format!(
            "Combination \"{combination}\": with no service combination and no short_term loads, the beam is taken to \
             have carried every load case once, unfactored."),
        Sp63Formulas { section } => format!(
            "Section \"{section}\": in service the beam bends by SP 63's formulas (8.2.23 to 8.2.30), and cracks at 1.3 \
             Rbt,ser W. The section's own table is that of the deformation model, which diagram = \"trilinear\" gives \
             the beam too."),
        ShearMethod(code) => format!(
            "Shear: loads act on top, bars are fully anchored at the ends of their zones, and d and As are those of the \
             main bars of the stretched face. The web has its least width and its weakest concrete. {}",
            match code {
                Code::En1992 => "Stirrups count at the place itself, with the best strut angle, and are not added to VRd,c.",
                Code::Sp63 => "Every inclined section from 0.6 to 3 h0 long is tried, with the least shear within it.",
            }),
        TorsionMethod(code) => format!(
            "Torsion: stirrups are assumed closed, and resist torque by one leg. A tee or an I counts as its web over the \
             full height, and a box as its outer rectangle. Tendons are left out.{}",
            match code {
                Code::En1992 => "",
                Code::Sp63 => " SP 63's clauses for it are from memory.",
            }),

        GivenTorsionalStiffness { section } => format!(
            "Section \"{section}\" keeps its given torsional stiffness, cracked or not, and has no estimate of its \
             strength in torsion."),
        SupportsHoldTwist => "Every support holds the beam against twisting.".into(),
        SaintVenantTorsion =>
            "Torsion along the beam is Saint-Venant's, without warping restraint or distortion, and passes through \
             hinges. Each load case's own bending cracks lower G J; torque does not act back on bending. Cracks carry \
             no stress, bars cross them as dowels, and stirrups and tendons add no stiffness. The estimated \
             strength is a mean, not a design resistance. The long-term state is not solved for torsion.".into(),
        GenievPlasticity =>
            "Torsion: Geniev's plasticity with a tension cap, in a form that was not checked against his book. Near \
             failure the twist depends on the mesh, and no strength may be read from its curve. Without a crack the \
             concrete is taken as elastic.".into(),
        CrackedLength { idealisation, poisson } => {
            let idealisation = match idealisation {
                TorsionIdealisation::ThinPlates => "walls are thin elastic plates on their mid-planes",
                TorsionIdealisation::ElasticSolid => "the concrete is an elastic solid",
                TorsionIdealisation::PlasticSolid => "the concrete is a plastic solid",
            };
            format!(
                "Torsion: {idealisation} (Poisson's ratio {}), cracks are equally spaced and carry no stress, and \
                 stirrups are left out. Bars cross a crack as dowels, by the short-term law of NIIZhB (1984); rows \
                 without `across` are spread evenly.",
                trim(*poisson))
        }
        CracksFromMoment =>
            "Torsion: cracks reach as far as the service strain at a crack exceeds the concrete's cracking strain. \
             Unless it is given, their spacing is that of the section's code.".into(),
        MeanTorsionEstimate =>
            "Torsion: the ultimate torque is a mean estimate from the service tensile strength, not a design \
             resistance. Seven of the eight cracked boxes tested failed below it.".into(),
        Girder(material) => format!(
            "Girder: uncracked, elastic thin plates (modulus {} MPa, Poisson's ratio {}) that meet on their \
             mid-planes, so moments are at joint centres and self-weight follows the mid-plane widths. Both ends rest \
             on diaphragms, rigid in their plane and free to warp. Loads act once, unfactored, and self-weight only \
             if listed. Peaks are those of the reported positions.",
            trim(material.modulus / 1e6), trim(material.poisson)),
        DiaphragmHoldsJoints =>
            "A pier diaphragm with holds = \"joints\", the default, holds every joint, the tips of cantilevers too, and \
             lets the plates sag between them. For a wall inside a box, give holds = \"cells\".".into(),
        DiaphragmHoldsCells =>
            "A pier diaphragm with holds = \"cells\" is rigid in its plane, free to warp, and neither settles nor \
             turns. It holds the plates around the cells across their width, and leaves cantilevers free.".into(),
    }
}

/// What a section's concrete does in tension.
fn tension(stiffening: Stiffening, carries_tension: bool) -> &'static str {
    match stiffening {
        Stiffening::Rjazanov { .. } => {
            "both states use the table of Rjazanov and co-authors (2016)"
        }
        _ if !carries_tension => "the concrete carries no tension",
        Stiffening::None => {
            "in service the concrete carries tension until it cracks and none after; in the strength \
             state none"
        }
        Stiffening::Zeta { .. } => {
            "in service the curvature lies between the uncracked and the cracked one, by the ζ of \
             Eurocode 2; in the strength state the concrete carries no tension"
        }
        Stiffening::Psi => {
            "in service the concrete carries tension until it cracks, and then stiffens the bars by the \
             factor ψ of SP 63; in the strength state it carries none"
        }
    }
}

fn axial(force: f64) -> String {
    if force == 0.0 {
        return "no axial force".into();
    }
    format!(
        "a constant, unfactored axial force of {} kN (tension positive) at the centroid of the gross concrete",
        trim(force / 1e3)
    )
}

fn creep_rule(code: Code, loading_age: f64) -> String {
    match code {
        Code::Sp63 => "SP 63's long-term modulus and diagrams".into(),
        Code::En1992 => format!(
            "the effective modulus, for loading at {} days, cement N and drying from the whole outline",
            trim(loading_age)
        ),
    }
}
