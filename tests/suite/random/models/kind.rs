//! The kinds of model that a long search counts apart, each with all of its keys.

use super::draw::{Draw, Drawn};
use super::section::Purpose;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Kind {
    Section,
    /// Of any section, and with no check that must be asked for.
    Beam,
    Checked,
    /// With traffic in a combination.
    Traffic,
    /// A beam whose G J follows from its cracks.
    Twist,
    /// With a given force.
    Prestress,
    /// With losses that are worked out.
    History,
    /// Described, with typed bars.
    Floor,
    /// Described, with bars to be chosen.
    Design,
    Deck,
    Torsion,
    Girder,
}

impl Kind {
    pub const ALL: [Self; 12] = [
        Self::Section,
        Self::Beam,
        Self::Checked,
        Self::Traffic,
        Self::Twist,
        Self::Prestress,
        Self::History,
        Self::Floor,
        Self::Design,
        Self::Deck,
        Self::Torsion,
        Self::Girder,
    ];

    /// The parameter `scale` multiplies some load, if the model has any.
    pub fn draw(self, seed: u64) -> Drawn {
        let mut model = Draw { has_rare_keys: true, ..Draw::new(seed ^ (self as u64) << 48) };
        model.top_of_file();
        match self {
            Self::Section => model.section("a", Purpose::Alone),
            Self::Beam => model.beam(Purpose::Beam),
            Self::Checked => model.beam(Purpose::Checked),
            Self::Traffic => model.beam_under_traffic(),
            Self::Twist => {
                let shape = if model.one_in(8) { "tee" } else { "box" };
                model.beam(Purpose::Twisted { shape });
            }
            Self::Prestress => model.beam(Purpose::Prestressed),
            Self::History => model.member_with_history(),
            Self::Floor => model.floor_member(),
            Self::Design => model.member_to_design(),
            Self::Deck => model.load = model.deck(),
            Self::Torsion => model.torsion_by_any_method(),
            Self::Girder if model.one_in(2) => model.girder(),
            Self::Girder => model.girder_of_plates(),
        }
        let load = (!model.has_self_weight).then_some(model.load);
        Drawn { text: model.text, load, deck_load: load }
    }
}

impl Draw {
    /// It ends within `[parameters]`.
    fn top_of_file(&mut self) {
        self.add_some(&[
            "format = 1",
            "title = '<Beam B1|Ригель Р-1|a & b, \"c\"; d>'",
            "language = '<en|ru>'",
            "edition = <2012|2018>",
            "required = ['scale']",
            if self.is_european { "code = 'en1992'" } else { "code = 'sp63'" },
            "project = { name = 'Depot', number = '7/3', by = 'AB', checked = 'ВГ', date = '1 May', revision = 'C' }",
        ]);
        self.add_filled("[parameters]\nscale = 1");
    }
}
