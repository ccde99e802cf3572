//! Every key of the model file, with its kind and its meaning.

use super::described::keys::{BARS_BY_PLACE, CASES, DESIGN};
use super::prestress_keys::PRESTRESSING;
use crate::basics::Language;
use crate::codes::{Code, vehicles};
use crate::input::syntax::Kind::{
    Any, Block, Choice, Count, Either, Flag, List, Named, Pair, Quantity, Text,
};
use crate::input::syntax::units::*;
use crate::input::syntax::{Key, Kind, key, size_key};

/// The newest version of the format that this program reads.
pub(crate) const VERSION: usize = 1;

/// The keys of [`FILE`] that hold a table for each name, as in `[sections.NAME]`.
pub(super) const NAMED_TABLES: [&str; 3] = ["concretes", "steels", "sections"];

pub(super) const FILE: Kind = Block(&[
    key("format", Count(1, 1000), "The version of the file format: 1."),
    key("title", Text, "A heading for the results."),
    key(
        "language",
        Choice(&Language::TAGS),
        "Of reports, figures and the terminal summary; en by default.",
    ),
    key("project", Block(PROJECT), "The title block of the report."),
    key(
        "code",
        Choice(&Code::NAMES),
        "Whose rules apply; by default those of each section's concrete.",
    ),
    key("edition", Count(2012, 2018), "Of SP 63: 2012 (the default) or 2018."),
    key(
        "parameters",
        Named(&Any),
        "Defaults for values written \"$name\", which a batch's columns set.",
    ),
    key("required", List(&Text, 1000), "Parameters that every row of a batch must give."),
    key("concretes", Named(&Block(CONCRETE)), "Concretes by name."),
    key("steels", Named(&Block(STEEL)), "Steels by name."),
    key("sections", Named(&Block(SECTION)), "Cross-sections by name; each is analysed."),
    key("beam", Block(BEAM), "A continuous beam."),
    key("deck", Block(DECK), "Parallel members that share their loads."),
    key("design", Block(DESIGN), "The sizes that `ferrospan design` chooses from."),
    key("torsion", Block(TORSION), "The torsion of a length with normal cracks."),
    key("girder", Block(GIRDER), "A box girder as folded plates."),
]);

const PROJECT: &[Key] = &[
    key("name", Text, "The project's name."),
    key("number", Text, "The job number."),
    key("by", Text, "Who made the calculation."),
    key("checked", Text, "Who checked it."),
    key("date", Text, "Its date, as it is to be printed."),
    key("revision", Text, "Its revision."),
];

const CONCRETE: &[Key] = &[
    key("class", Text, "A class such as B25; numbers given beside it win."),
    key(
        "strength",
        Quantity(&CONCRETE_STRENGTH),
        "The service or measured strength: Rb,ser, or fcm under Eurocode 2.",
    ),
    key(
        "design_strength",
        Quantity(&CONCRETE_STRENGTH),
        "For the strength state; by default the class's, or `strength`.",
    ),
    key(
        "design_tensile_strength",
        Quantity(&TENSILE_STRENGTH),
        "Rbt, for shear by SP 63; by default the code's, lowered with the other strengths.",
    ),
    key(
        "tensile_strength",
        Quantity(&TENSILE_STRENGTH),
        "For the service state; 0 for no tension.",
    ),
    key("modulus", Quantity(&CONCRETE_MODULUS), "The initial modulus."),
    key("poisson", Quantity(&NUMBER), "Poisson's ratio, for torsion and girders; 0.2 by default."),
    key(
        "diagram",
        Either(&[
            Choice(&["trilinear", "bilinear", "karpenko", "parabola-rectangle", "sargin"]),
            List(&Pair(&[Quantity(&STRAIN), Quantity(&STRESS)]), 500),
        ]),
        "The stress-strain diagram, by name or as [strain, stress] points.",
    ),
    key(
        "tension_diagram",
        Choice(&["trilinear", "bilinear", "koskov", "linear", "karpenko"]),
        "The diagram in tension, unless points give it.",
    ),
    key("peak_strain", Quantity(&STRAIN), "Where a named diagram reaches the strength."),
    key("ultimate_strain", Quantity(&STRAIN), "Where a named diagram ends."),
    key("partial_factor", Quantity(&NUMBER), "Under Eurocode 2; 1.5 by default."),
    key(
        "gamma_b1",
        Quantity(&NUMBER),
        "Under SP 63, on Rb and Rbt: 0.9 under sustained loads alone; 1 by default.",
    ),
    key(
        "alpha_cc",
        Quantity(&NUMBER),
        "Under Eurocode 2, with a class or a `partial_factor`; 1 by default.",
    ),
];

const STEEL: &[Key] = &[
    key("class", Text, "A class such as A500; numbers given beside it win."),
    key("strength", Quantity(&STEEL_STRENGTH), "The service or measured yield strength."),
    key(
        "design_strength",
        Quantity(&STEEL_STRENGTH),
        "For the strength state; by default the class's, or `strength`.",
    ),
    key("design_compressive_strength", Quantity(&STEEL_STRENGTH), "Likewise in compression."),
    key("stirrup_strength", Quantity(&STEEL_STRENGTH), "Rsw or fywd; by default the code's."),
    key(
        "partial_factor",
        Quantity(&NUMBER),
        "Gives the design strength; 1.15 for a class of Eurocode 2.",
    ),
    key("modulus", Quantity(&STEEL_MODULUS), "200000 by default."),
    key("ultimate_strain", Quantity(&STRAIN), "0.025 by default."),
];

const POINT: Kind = List(&Quantity(&MILLIMETRES), 2);
const RING: Kind = List(&POINT, 2000);

const SECTION: &[Key] = &[
    key(
        "shape",
        Choice(&[
            "rectangle",
            "tee",
            "i",
            "box",
            "hollow-core",
            "circle",
            "polygon",
            "ell",
            "slab",
        ]),
        "The outline of the concrete.",
    ),
    key(
        "width",
        Quantity(&SIZE),
        "The whole width; of a tee or I, its flange; of a box, outside the webs.",
    ),
    key("height", Quantity(&SIZE), "The whole depth."),
    key("top_flange", Quantity(&THICKNESS), "The thickness of the top flange of a tee, I or box."),
    key(
        "bottom_flange",
        Quantity(&THICKNESS),
        "The thickness of the bottom flange of an I or box.",
    ),
    key("web", Quantity(&THICKNESS), "The thickness of each web of a tee, I or box."),
    key("bottom_width", Quantity(&SIZE), "The width of an I's bottom flange; `width` by default."),
    key("deck_width", Quantity(&SIZE), "The width of a box's top flange with its cantilevers."),
    key("voids", Count(1, 100), "The number of round voids of a hollow-core slab, at mid-depth."),
    key("void_diameter", Quantity(&SIZE), "The diameter of a hollow-core slab's voids."),
    key(
        "void_spacing",
        Quantity(&SIZE),
        "Between the centres of the voids; `width / voids` by default.",
    ),
    key("diameter", Quantity(&SIZE), "The outer diameter of a circle."),
    key("wall", Quantity(&THICKNESS), "The wall thickness of a hollow circle."),
    key("outline", RING, "The corners [y, z] of a polygon, z up, in either order."),
    key("holes", List(&RING, 100), "The corners of each hole in a polygon."),
    key("concrete", Text, "A class, or the name of a [concretes.*] table."),
    key("steel", Text, "A class, or the name of a [steels.*] table."),
    key("bars", List(&Block(BARS), 500), "Rows of bars."),
    key(
        "cover",
        Quantity(&THICKNESS),
        "To the stirrups, or to a slab's bars. The beam then gives its bars by span and by support.",
    ),
    key(
        "axial_force",
        Quantity(&FORCE),
        "Positive in tension, at the centroid of the gross concrete.",
    ),
    key("deduct_bars", Flag, "Whether bars displace concrete; false by default."),
    key(
        "stiffening",
        Choice(&["sp63", "en1992", "none", "rjazanov", "rjazanov-capped"]),
        "How concrete between cracks is allowed for.",
    ),
    key(
        "cracking_moment",
        Quantity(&MOMENT),
        "With `rjazanov` stiffening, in place of its own estimate.",
    ),
    key("regions", List(&Block(REGION), 20), "Parts of the shape with another concrete."),
    key("topping", Block(TOPPING), "A slab that is cast in place on the shape, without props."),
    key("damage", List(&Block(DAMAGE), 20), "Weakened layers under chosen faces."),
    key("compare_cracking", Flag, "Whether to give the cracking moment by every method."),
    key(
        "actions",
        List(&Block(ACTION), 200),
        "Actions or measurements for which the section's state is found.",
    ),
    key("stiffness", Quantity(&STIFFNESS), "E I of an elastic section, in place of a shape."),
    key(
        "torsional_stiffness",
        Either(&[
            Quantity(&STIFFNESS),
            List(&Pair(&[Quantity(&MOMENT), Quantity(&STIFFNESS)]), 200),
        ]),
        "G J in a beam or a deck, in place of that of the shape and its cracks; or rows of [moment, G J].",
    ),
    key(
        "curve",
        Either(&[Text, List(&Pair(&[Quantity(&CURVATURE), Quantity(&MOMENT)]), 100_000)]),
        "Rows of [curvature, moment], or a file of them, in place of a shape.",
    ),
];

const BARS: &[Key] = &[
    key("count", Count(1, 1000), "The number of bars."),
    key("diameter", Quantity(&THICKNESS), "The diameter of each bar."),
    key("area", Quantity(&AREA), "The row's total area, in place of count and diameter."),
    key("bottom", Quantity(&THICKNESS), "From the bottom face to the bar centres."),
    key("top", Quantity(&THICKNESS), "From the top face to the bar centres."),
    key(
        "around",
        Quantity(&THICKNESS),
        "From the surface of a circle to a ring of bars, the first at the bottom.",
    ),
    key(
        "across",
        List(&Quantity(&MILLIMETRES), 1000),
        "The place of each bar from the centre line, in a row at one level.",
    ),
    key("steel", Text, "This row's own steel."),
    key("area_loss", Quantity(&STRAIN), "The share of the row's area that corrosion has taken."),
];

const TOPPING: &[Key] = &[
    key("thickness", Quantity(&SIZE), "Of the topping."),
    key("width", Quantity(&SIZE), "Its effective width; by default that of the top of the shape."),
    key("concrete", Text, "A class or a name."),
    key("bars", List(&Block(BARS), 500), "Rows of bars, placed from the topping's own faces."),
];

const REGION: &[Key] = &[
    key("concrete", Text, "A class or a name."),
    key("top", Quantity(&THICKNESS), "The thickness of a layer at the top of the shape."),
    key("bottom", Quantity(&THICKNESS), "The thickness of a layer at its bottom."),
    key(
        "outline",
        RING,
        "A polygon in the shape's coordinates; named shapes stand on z = 0, centred on y = 0.",
    ),
];

const DAMAGE: &[Key] = &[
    key(
        "faces",
        List(&Choice(&["top", "bottom", "left", "right"]), 4),
        "The outer surfaces that face these ways.",
    ),
    key("depth", Quantity(&THICKNESS), "How far the layer reaches from them."),
    key("modulus_factor", Quantity(&NUMBER), "On the modulus; 1 by default."),
    key("strength_factor", Quantity(&NUMBER), "On the strengths in compression; 1 by default."),
    key(
        "tensile_strength_factor",
        Quantity(&NUMBER),
        "On the tensile strength; `strength_factor` by default.",
    ),
];

const ACTION: &[Key] = &[
    key("name", Text, "The name of its results."),
    key(
        "state",
        Choice(&["service", "strength"]),
        "Which strengths apply; a measurement is always in service.",
    ),
    key("axial_force", Quantity(&FORCE), "Positive in tension; the section's own by default."),
    key("moment", Quantity(&MOMENT), "About the horizontal axis, positive in sagging."),
    key(
        "lateral_moment",
        Quantity(&MOMENT),
        "About the vertical axis, positive with the side at +y compressed.",
    ),
    key("curvature", Quantity(&CURVATURE), "A measured mean curvature, in place of moments."),
    key(
        "strain",
        Quantity(&STRAIN),
        "A measured strain at a crack, positive in tension, in place of moments.",
    ),
    key("bottom", Quantity(&MILLIMETRES), "From the bottom face to where the strain was measured."),
    key("top", Quantity(&MILLIMETRES), "From the top face to where the strain was measured."),
];

const MOST_SPANS: usize = 1000;
const CELLS: Kind = Count(2, 1_000_000);

const BEAM: &[Key] = &[
    key("spans", List(&Quantity(&SPAN), MOST_SPANS), "The length of each span, from the left."),
    key(
        "overhangs",
        Either(&[Quantity(&SPAN), List(&Quantity(&SPAN), 2)]),
        "Left and right, with free tips; `supports` then lists the bearings only.",
    ),
    key("section", Text, "The name of the section outside any zone."),
    key(
        "tributary_width",
        Quantity(&TRIBUTARY),
        "The width of floor that the member carries; by default a slab's width.",
    ),
    key("cases", CASES, "The category of each load case, from which the combinations are made."),
    key("bottom_bars", BARS_BY_PLACE, "For each span between supports, as in \"4H20; 3H20\"."),
    key("top_bars", BARS_BY_PLACE, "For each support, as in \"2H12; 4H25; 2H12\"."),
    key("hanger_bars", BARS_BY_PLACE, "Top bars wherever no `top_bars` count, as in \"2H12\"."),
    key(
        "detailing",
        Flag,
        "Asks for the checks of detailing; by default only where the section has `cover`.",
    ),
    key("zones", List(&Block(ZONE), 2000), "Lengths with another section."),
    key(
        "supports",
        List(&SUPPORT, MOST_SPANS + 1),
        "One for each span end; all pinned by default.",
    ),
    key("hinges", List(&Quantity(&POSITION), MOST_SPANS), "Positions that carry no moment."),
    key("loads", List(&Block(LOAD), 10_000), "Loads, positive down; the list may be empty."),
    key(
        "combinations",
        List(&Block(COMBINATION), 200),
        "By default `service` and `strength`, each with every load once.",
    ),
    key("traffic", List(&Block(TRAFFIC), 50), "Vehicles that move along the beam."),
    key(
        "influence_lines",
        List(&Quantity(&POSITION), 20),
        "Positions whose influence lines are wanted; with traffic, by default the first mid-spans and supports.",
    ),
    key("tendons", List(&Block(TENDON), 100), "Bonded prestress."),
    key("prestressing", Block(PRESTRESSING), "How the tendons are stressed, and their exposure."),
    key(
        "holds_twist",
        List(&Flag, MOST_SPANS + 1),
        "For each span end; by default every support does.",
    ),
    key(
        "cells_per_span",
        Either(&[CELLS, List(&CELLS, MOST_SPANS)]),
        "Equal cells, in place of the grid that refines itself.",
    ),
    key(
        "hinge_length",
        Quantity(&SHORT_LENGTH),
        "The length over which curvature is averaged for the strain limit.",
    ),
    key(
        "deflection_limit",
        Quantity(&DEFLECTION_LIMIT),
        "Like \"L/250\", or a deflection; by default the code's.",
    ),
    key(
        "overhang_limit",
        Quantity(&DEFLECTION_LIMIT),
        "Likewise for the downward movement of overhangs, with L their own length.",
    ),
    key(
        "support_width",
        Either(&[Quantity(&MILLIMETRES), List(&Quantity(&MILLIMETRES), MOST_SPANS + 1)]),
        "Of the supports that the beam bears on: one, or one for each span end that is not free.",
    ),
    key(
        "stirrups",
        Either(&[Text, Count(0, 0), List(&Either(&[Block(STIRRUPS), Text, Count(0, 0)]), 2000)]),
        "Vertical stirrups: for each span, as in \"H8@200\", or as tables by length.",
    ),
    key(
        "inclined_cracks",
        Either(&[
            Flag,
            Block(&[key(
                "bearing_length",
                Quantity(&SHORT_LENGTH),
                "Of point loads and supports; 0.1 by default.",
            )]),
        ]),
        "Whether to trace the inclined crack of each shear span in service.",
    ),
    key(
        "long_term",
        Block(LONG_TERM),
        "Creep and shrinkage, for combinations in the long-term state.",
    ),
    key(
        "crack_width_limit",
        Quantity(&MILLIMETRES),
        "Asks for crack widths, and replaces the code's limits.",
    ),
    key(
        "solver",
        Choice(&["newton", "secant"]),
        "newton by default; secant is the method of the paper.",
    ),
];

const ZONE: &[Key] = &[
    key("from", Quantity(&POSITION), "Where the zone starts."),
    key("to", Quantity(&POSITION), "Where it ends."),
    key("span", Count(1, MOST_SPANS), "A whole span, in place of `from` and `to`."),
    key("section", Text, "The name of its section."),
];

const MOST_AXLES: usize = 64;

const TRAFFIC_NAME: Key =
    key("name", Text, "The name of its results, and of its case in a combination.");
const VEHICLE: Key =
    key("vehicle", Choice(vehicles::NAMES), "A standard vehicle; numbers given beside it win.");
const LANE: Key =
    key("lane", Quantity(&LINE_LOAD), "A line load that lies wherever it is adverse.");
const AXLE_FACTOR: Key = key(
    "axle_factor",
    Quantity(&NUMBER),
    "On the axles in every result; 1 by default, 1.33 for HL-93.",
);
const LANE_FACTOR: Key =
    key("lane_factor", Quantity(&NUMBER), "On the lane load in every result; 1 by default.");
const DIRECTION: Key =
    key("direction", Choice(&["both", "right", "left"]), "Where it heads; both ways by default.");

const TRAFFIC: &[Key] = &[
    TRAFFIC_NAME,
    VEHICLE,
    key("axles", List(&Quantity(&FORCE), MOST_AXLES), "The force of each axle, from the front."),
    key("gaps", List(&Quantity(&SPAN), MOST_AXLES), "Between the axles."),
    LANE,
    AXLE_FACTOR,
    LANE_FACTOR,
    key(
        "share",
        Quantity(&NUMBER),
        "This girder's share of the axles and the lane, on top of their factors; 1 by default.",
    ),
    DIRECTION,
    key("eccentricity", Quantity(&SIZE), "From the shear centre towards +y."),
];

const TENDON: &[Key] = &[
    key("area", Quantity(&AREA), "Of its steel."),
    key("steel", Text, "A class such as Y1860 or K1500, or a name."),
    key("force", Quantity(&FORCE), "After every loss, elastic shortening included."),
    key(
        "jacking_stress",
        Quantity(&STEEL_STRENGTH),
        "In place of `force`: the losses are then worked out.",
    ),
    key("count", Count(1, 1000), "Strands in the row, or ducts side by side; 1 by default."),
    key("diameter", Quantity(&THICKNESS), "Of one pretensioned strand, wire or bar."),
    key(
        "draw_in",
        Quantity(&MILLIMETRES),
        "At each jacked end, or in all on a bed; 6, or 2 under SP 63.",
    ),
    key(
        "debonded",
        Quantity(&SHORT_LENGTH),
        "Pretensioned: the sleeves from each end of the concrete.",
    ),
    key("jacked", Choice(&["left", "right", "both"]), "Post-tensioned: the ends; left by default."),
    key("friction", Quantity(&NUMBER), "Post-tensioned: μ; 0.19, or 0.35 under SP 63."),
    key("wobble", Quantity(&NUMBER), "Post-tensioned: k in rad/m; 0.0075, or 0.0086 under SP 63."),
    key("duct", Quantity(&THICKNESS), "Post-tensioned: the outer diameter of one duct."),
    key("plastic_duct", Flag, "Whether the `duct` is not of metal; false by default."),
    key("relaxation_class", Count(1, 3), "Under Eurocode 2; 2 by default."),
    key(
        "relaxation",
        Quantity(&PERCENTAGE),
        "Under Eurocode 2: ρ1000; 8, 2.5 or 4 % by the class.",
    ),
    key(
        "profile",
        Choice(&["straight", "harped", "parabolic"]),
        "How it runs through its points; straight by default.",
    ),
    key("bottom", Quantity(&THICKNESS), "The height of a straight tendon above the soffit."),
    key(
        "points",
        List(&Pair(&[Quantity(&POSITION), Quantity(&THICKNESS)]), 501),
        "Each is [x, height above the soffit].",
    ),
    key(
        "from",
        Quantity(&POSITION),
        "Where a straight tendon starts; by default it runs the whole length.",
    ),
    key("to", Quantity(&POSITION), "Where it ends."),
    key("span", Count(1, MOST_SPANS), "A whole span, in place of `from` and `to`."),
];

const LEGS: Key = key("legs", Count(1, 100), "Across the section; 2 by default.");
const LEG_DIAMETER: Key = key("diameter", Quantity(&THICKNESS), "Of each leg.");
const STIRRUP_SPACING: Key = key("spacing", Quantity(&SIZE), "Along the beam.");
const STIRRUP_STEEL: Key = key("steel", Text, "A class or a name.");

const STIRRUPS: &[Key] = &[
    LEGS,
    LEG_DIAMETER,
    STIRRUP_SPACING,
    STIRRUP_STEEL,
    key("from", Quantity(&POSITION), "Where they start; by default they cover the beam."),
    key("to", Quantity(&POSITION), "Where they end."),
    key("span", Count(1, MOST_SPANS), "A whole span, in place of `from` and `to`."),
];

const SUPPORT: Kind = Either(&[
    Choice(&["pinned", "roller", "fixed", "free"]),
    Block(&[
        key("spring", Quantity(&LINE_LOAD), "The vertical stiffness; rigid by default."),
        key("rotation_spring", Quantity(&MOMENT), "The moment per radian; none by default."),
    ]),
]);

const LOAD: &[Key] = &[
    size_key("uniform", Quantity(&LINE_LOAD), "A constant line load."),
    size_key("area", Quantity(&AREA_LOAD), "A constant load on the whole `tributary_width`."),
    size_key("linear", List(&Quantity(&LINE_LOAD), 2), "A line load, at its start and at its end."),
    size_key(
        "self_weight",
        Quantity(&UNIT_WEIGHT),
        "The unit weight, which multiplies each section's area.",
    ),
    key(
        "of",
        Choice(&["web", "slab"]),
        "With `self_weight`: the part below the flange, or the slab over the `tributary_width`.",
    ),
    size_key("curvature", Quantity(&CURVATURE), "An imposed curvature, positive in sagging."),
    size_key("force", Quantity(&FORCE), "A point load."),
    size_key("couple", Quantity(&MOMENT), "A point moment, clockwise."),
    size_key(
        "torque",
        Quantity(&MOMENT),
        "A point torque, in the sense of a force on the side of +y.",
    ),
    size_key("uniform_torque", Quantity(&LINE_TORQUE), "A constant torque per metre."),
    key(
        "eccentricity",
        Quantity(&SIZE),
        "Of a force or a line load, from the shear centre towards +y.",
    ),
    size_key("settlement", Quantity(&MILLIMETRES), "The downward movement of a support."),
    key(
        "span",
        Count(1, MOST_SPANS),
        "The one span that a spread load covers; point loads take `at` alone.",
    ),
    key(
        "from",
        Quantity(&POSITION),
        "Where a spread load starts, from the left end of the beam, if it has no `span`.",
    ),
    key(
        "to",
        Quantity(&POSITION),
        "Where a spread load ends, from the left end of the beam, if it has no `span`.",
    ),
    key(
        "at",
        Quantity(&POSITION),
        "Where a force, a couple or a torque acts, from the left end of the beam.",
    ),
    key("support", Count(1, MOST_SPANS + 1), "The support that settles, counted from 1."),
    key("case", Text, "The load case; \"dead\" by default."),
    key(
        "stage",
        Choice(&["transfer", "topping"]),
        "With a `jacking_stress`: the load acts from transfer, or on the precast part alone.",
    ),
];

const FACTOR: Kind = Either(&[
    Quantity(&NUMBER),
    Block(&[
        key("axles", Quantity(&NUMBER), "The factor on a traffic's axles."),
        key("lane", Quantity(&NUMBER), "The factor on its lane load."),
    ]),
]);

const COMBINATION: &[Key] = &[
    key("name", Text, "The name of its results."),
    key(
        "state",
        Choice(&["service", "long-term", "strength"]),
        "Which strengths and tables the sections use.",
    ),
    key(
        "factors",
        Named(&FACTOR),
        "A factor for each load case and for one traffic; by default every load once.",
    ),
    key(
        "frequent",
        Flag,
        "In service, with tendons: whether the loads are frequent, not characteristic.",
    ),
    key("patterned", List(&Text, 50), "Cases that may be on or off in each span."),
    key(
        "short_term",
        Named(&FACTOR),
        "In the long-term state: factors for what acts briefly on top.",
    ),
    key(
        "precracked",
        Flag,
        "In service or in the long term: whether an earlier load has cracked the member.",
    ),
];

const LONG_TERM: &[Key] = &[
    key("humidity", Quantity(&PERCENTAGE), "The relative humidity of the air; 50 % by default."),
    key("creep", Quantity(&NUMBER), "The creep coefficient; by default the code's."),
    key(
        "shrinkage",
        Quantity(&STRAIN),
        "The free strain; by default Eurocode 2's, and none under SP 63.",
    ),
    key("loading_age", Quantity(&NUMBER), "In days, for Eurocode 2's creep; 28 by default."),
];

const MOST_DECK_SPANS: usize = 30;
const MOST_MEMBERS: usize = 40;
const MEMBER: Kind = Count(1, MOST_MEMBERS);
const SOME_MEMBERS: Kind = Either(&[MEMBER, List(&MEMBER, MOST_MEMBERS)]);
const ACROSS: Kind = Either(&[Quantity(&MILLIMETRES), List(&Quantity(&MILLIMETRES), 2)]);

const DECK: &[Key] = &[
    key(
        "spans",
        List(&Quantity(&SPAN), MOST_DECK_SPANS),
        "The length of each span, along the members.",
    ),
    key("section", Text, "The name of the members' section outside any zone."),
    key(
        "members",
        Either(&[MEMBER, List(&Text, MOST_MEMBERS)]),
        "How many there are; or the section of each from -y to +y, in place of `section`.",
    ),
    key("spacing", Quantity(&SIZE), "Between the axes of the members."),
    key("width", Quantity(&SIZE), "From edge to edge; `members` times `spacing` by default."),
    key("skew", Quantity(&NUMBER), "In degrees, up to 45 either way; 0 for a square deck."),
    key(
        "joints",
        Choice(&["slab", "keys"]),
        "What joins the members: keys for hollow-core planks, and otherwise a slab.",
    ),
    key(
        "key_stiffness",
        Quantity(&JOINT_STIFFNESS),
        "In kN/m for each m of joint; rigid by default.",
    ),
    key("slab", Block(DECK_SLAB), "What bends across the deck; by default the top flange."),
    key(
        "cross_beams",
        List(&Block(CROSS_BEAM), 100),
        "Parallel to the supports, and without weight.",
    ),
    key(
        "holds_twist",
        List(&Flag, MOST_DECK_SPANS + 1),
        "For each support line; by default each does, unless it has a cross-beam.",
    ),
    key("zones", List(&Block(DECK_ZONE), 500), "Lengths with another section."),
    key(
        "stirrups",
        List(&Block(DECK_STIRRUPS), 500),
        "Vertical stirrups; even an empty list asks for shear and torsion.",
    ),
    key("loads", List(&Block(DECK_LOAD), 2000), "Loads, positive down; the list may be empty."),
    key("traffic", List(&Block(DECK_TRAFFIC), 10), "Vehicles that move along the deck, in lanes."),
    key(
        "combinations",
        List(&Block(COMBINATION), 50),
        "By default `service` and `strength`, each with every load once.",
    ),
    key(
        "long_term",
        Block(LONG_TERM),
        "Creep and shrinkage, for combinations in the long-term state.",
    ),
    key(
        "deflection_limit",
        Quantity(&DEFLECTION_LIMIT),
        "Like \"L/250\", or a deflection; by default the code's.",
    ),
    key(
        "crack_width_limit",
        Quantity(&MILLIMETRES),
        "Asks for crack widths, and replaces the code's limits.",
    ),
    key(
        "support_width",
        Either(&[Quantity(&MILLIMETRES), List(&Quantity(&MILLIMETRES), MOST_DECK_SPANS + 1)]),
        "Of the supports that the members bear on: one, or one for each support line.",
    ),
    key("cells_per_span", Count(4, 400), "The least number of cells in a span; 40 by default."),
];

const DECK_SLAB: &[Key] = &[
    key("thickness", Quantity(&THICKNESS), "By default that of the top flange."),
    key("modulus", Quantity(&CONCRETE_MODULUS), "By default that of the members' concrete."),
    key(
        "clear_span",
        Quantity(&SIZE),
        "The width that bends; by default the spacing less the web.",
    ),
    key("stiffness_factor", Quantity(&NUMBER), "For the slab's own cracks; 1 by default."),
];

const CROSS_BEAM: &[Key] = &[
    key(
        "at",
        Either(&[Quantity(&POSITION), List(&Quantity(&POSITION), 100)]),
        "The x of one, or of several.",
    ),
    key("section", Text, "The name of its section."),
    key(
        "stirrups",
        Block(&[LEGS, LEG_DIAMETER, STIRRUP_SPACING, STIRRUP_STEEL]),
        "Its stirrups, from end to end.",
    ),
];

const DECK_FROM: Key =
    key("from", Quantity(&POSITION), "Where it starts, from the first support line.");
const DECK_TO: Key = key("to", Quantity(&POSITION), "Where it ends.");
const DECK_SPAN: Key =
    key("span", Count(1, MOST_DECK_SPANS), "A whole span, in place of `from` and `to`.");
const OF_MEMBERS: Key =
    key("member", SOME_MEMBERS, "One member or a list, counted from 1 at -y; all by default.");

const DECK_ZONE: &[Key] =
    &[DECK_FROM, DECK_TO, DECK_SPAN, OF_MEMBERS, key("section", Text, "The name of its section.")];

const DECK_STIRRUPS: &[Key] = &[
    LEGS,
    LEG_DIAMETER,
    STIRRUP_SPACING,
    STIRRUP_STEEL,
    DECK_FROM,
    DECK_TO,
    DECK_SPAN,
    OF_MEMBERS,
];

const DECK_LOAD: &[Key] = &[
    size_key("pressure", Quantity(&AREA_LOAD), "A load on an area; by default on the whole deck."),
    size_key(
        "uniform",
        Quantity(&LINE_LOAD),
        "A line load along the members or, with `at`, parallel to the supports.",
    ),
    size_key("force", Quantity(&FORCE), "A point load."),
    size_key(
        "self_weight",
        Quantity(&UNIT_WEIGHT),
        "The unit weight, which multiplies each member's area.",
    ),
    key(
        "at",
        Quantity(&POSITION),
        "The x of a force or of a line load across, from the first support line.",
    ),
    DECK_FROM,
    DECK_TO,
    DECK_SPAN,
    key("across", ACROSS, "The y of a load from the centre line, or the two edges of its width."),
    key(
        "member",
        SOME_MEMBERS,
        "In place of `across`: the member, or each of the members, that it stands on.",
    ),
    key("case", Text, "The load case; \"dead\" by default."),
];

const MOST_DECK_AXLES: usize = 24;

const DECK_TRAFFIC: &[Key] = &[
    TRAFFIC_NAME,
    VEHICLE,
    key(
        "axles",
        List(&Quantity(&FORCE), MOST_DECK_AXLES),
        "The force of each axle, from the front.",
    ),
    key("gaps", List(&Quantity(&SPAN), MOST_DECK_AXLES), "Between the axles."),
    LANE,
    AXLE_FACTOR,
    LANE_FACTOR,
    DIRECTION,
    key(
        "carriageway",
        List(&Quantity(&MILLIMETRES), 2),
        "The y of its two edges; by default the whole width.",
    ),
    key("lane_width", Quantity(&SIZE), "By default the standard's, or 3000."),
    key(
        "track",
        Quantity(&SIZE),
        "Between the two wheels of an axle; by default the standard's, or 2000.",
    ),
    key(
        "remaining",
        Quantity(&AREA_LOAD),
        "On the carriageway outside the lanes; 2.5 for LM1, and otherwise 0.",
    ),
    key(
        "lanes",
        List(&Pair(&[Quantity(&NUMBER), Quantity(&NUMBER)]), 8),
        "For each lane, [factor on the axles, factor on the lane load]; by default the standard's, or one lane.",
    ),
];

const TORSION: &[Key] = &[
    key("section", Text, "The name of the section."),
    key("torque", Quantity(&MOMENT), "Of either sign."),
    key("crack_depth", Quantity(&THICKNESS), "From the cracked face; 0 for no crack."),
    key(
        "crack_from",
        Choice(&["bottom", "top"]),
        "The face from which `crack_depth` counts; bottom by default.",
    ),
    key(
        "moment",
        Quantity(&MOMENT),
        "A service moment from which the cracks follow, in place of `crack_depth`.",
    ),
    key(
        "crack_spacing",
        Quantity(&SIZE),
        "Between cracks; with `moment`, by default from the section.",
    ),
    key(
        "method",
        Choice(&["strips", "guided-strips", "rods", "solid", "solid-nonlinear"]),
        "By default strips for a box, and otherwise solid.",
    ),
    key(
        "refinement",
        Quantity(&NUMBER),
        "With the solid methods: 2 makes the mesh about twice as fine.",
    ),
    key(
        "published",
        Flag,
        "With `rods`: follow the dissertation's own calculation, to reproduce its numbers.",
    ),
    key(
        "stiffness_factors",
        Block(PLATE_FACTORS),
        "With `rods`: factors on the rigidities of each plate.",
    ),
];

const PLATE_FACTORS: &[Key] = &[
    key("top", RIGIDITIES, "The uncracked flange."),
    key("right", RIGIDITIES, "The right web."),
    key("bottom", RIGIDITIES, "The cracked flange."),
    key("left", RIGIDITIES, "The left web."),
];

pub(super) const RIGIDITY_KEYS: &[Key] = &[
    key("bending", Quantity(&NUMBER), "Out of the plate's plane."),
    key("in_plane_bending", Quantity(&NUMBER), "In the plate's plane."),
    key("torsion", Quantity(&NUMBER), "Of the plate as a rod."),
    key("axial", Quantity(&NUMBER), "Along the member."),
    key("shear", Quantity(&NUMBER), "In the plate's plane."),
    key("transverse_bending", Quantity(&NUMBER), "Across the plate."),
    key("transverse_axial", Quantity(&NUMBER), "Across the plate."),
];
const RIGIDITIES: Kind = Either(&[Quantity(&NUMBER), Block(RIGIDITY_KEYS)]);

const GIRDER: &[Key] = &[
    key("length", Quantity(&SPAN), "Between the two end diaphragms."),
    key("section", Text, "The name of a box section, in place of `joints` and `plates`."),
    key("concrete", Text, "A class or a name; by default the section's."),
    key("joints", Named(&POINT), "The [y, z] of each line where plates end, z up."),
    key("plates", List(&Block(PLATE), 200), "Flat plates between joints, on their mid-planes."),
    key("loads", List(&Block(GIRDER_LOAD), 1000), "Loads on joints and plates."),
    key("bearings", List(&Block(BEARING), 100), "Inner supports under single joints."),
    key(
        "diaphragms",
        List(&Block(DIAPHRAGM), 20),
        "Inner supports that hold the section in its plane.",
    ),
    key(
        "stations",
        List(&Quantity(&POSITION), 200),
        "Positions that are always among those reported.",
    ),
];

const PLATE: &[Key] = &[
    key("from", Text, "Its first joint."),
    key("to", Text, "Its second joint."),
    key("thickness", Quantity(&THICKNESS), "Its thickness."),
];

const GIRDER_LOAD: &[Key] = &[
    key("joint", Text, "The loaded joint."),
    key("plate", List(&Text, 2), "The two joints of a plate that is loaded over its whole width."),
    key("self_weight", Quantity(&UNIT_WEIGHT), "The unit weight of all plates."),
    key(
        "at",
        Quantity(&POSITION),
        "The middle of the loaded length; with neither this nor `length`, the whole girder is loaded.",
    ),
    key(
        "length",
        Quantity(&POSITION),
        "The loaded length: a force at a point would give unbounded stress.",
    ),
    key("force", Quantity(&FORCE), "The total, downwards."),
    key("lateral", Quantity(&FORCE), "The total along +y."),
];

const BEARING: &[Key] = &[
    key("joint", Text, "The supported joint."),
    key("at", Quantity(&POSITION), "The middle of the bearing."),
    key(
        "length",
        Quantity(&POSITION),
        "Its length along the girder: a point would give unbounded stress.",
    ),
    key("settlement", Quantity(&MILLIMETRES), "Its downward movement."),
    key("guided", Flag, "Whether it also holds the joint sideways; false by default."),
];

const DIAPHRAGM: &[Key] = &[
    key("at", Quantity(&POSITION), "The middle of the pier diaphragm."),
    key("length", Quantity(&POSITION), "Its thickness along the girder."),
    key(
        "holds",
        Choice(&["joints", "cells"]),
        "Every joint (the default), or the plates around the cells across their width, with the cantilevers free.",
    ),
];
