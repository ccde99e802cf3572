//! The keys of `[sections.NAME]`.

use crate::input::syntax::Kind::{Block, Choice, Count, Either, Flag, List, Pair, Quantity, Text};
use crate::input::syntax::units::*;
use crate::input::syntax::{Key, Kind, key};

pub(super) const POINT: Kind = List(&Quantity(&MILLIMETRES), 2);
const RING: Kind = List(&POINT, 2000);

pub(super) const SECTION: &[Key] = &[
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
