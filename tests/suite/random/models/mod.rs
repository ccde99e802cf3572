//! The text of a random valid model.
//!
//! A seed names a model for good, since the test keeps the seeds that were once hard. So the order
//! in which random numbers are drawn must not change. The models of a [`Kind`] are free of that,
//! and have every key of the format among them.

mod beam;
mod box_girder;
mod deck;
mod draw;
mod floor;
mod history;
mod kind;
mod materials;
mod section;
mod traffic;

use draw::Draw;
pub use draw::Drawn;
pub use kind::Kind;
use section::Purpose;

/// Each kind is about as rare as it is slow.
pub fn draw(seed: u64) -> Drawn {
    let mut model = Draw::new(seed);
    match model.random.u32(..2000) {
        0 => model.torsion("rectangle", "solid-nonlinear"),
        1..6 => {
            let shape = model.pick(&["rectangle", "tee", "i", "box"]);
            model.torsion(shape, "solid");
        }
        6..60 => model.torsion("box", "strips"),
        60..80 => model.torsion("box", "rods"),
        80..100 => model.torsion("box", "guided-strips"),
        100..180 => model.girder(),
        180..400 => model.section("a", Purpose::Alone),
        400..404 => model.beam(Purpose::Twisted { shape: "box" }),
        404 => model.beam(Purpose::Twisted { shape: "tee" }),
        405..480 => model.beam(Purpose::Prestressed),
        480..800 => model.beam(Purpose::Checked),
        _ => model.beam(Purpose::Beam),
    }
    if model.one_in(4) {
        model.text.insert_str(0, "language = 'ru'\n");
    }
    if !model.is_european && model.one_in(4) {
        model.text.insert_str(0, "edition = 2018\n");
    }
    if model.one_in(3) {
        model.text = model.text.replace("name = 't', ", "name = 't', share = 0.6, ");
    }
    let deck_load = model.one_in(50).then(|| model.deck());
    Drawn { text: model.text, load: Some(model.load), deck_load }
}

/// Only described members.
pub fn draw_described(seed: u64) -> Drawn {
    let mut model = Draw::new(seed);
    model.floor_member();
    Drawn { text: model.text, load: Some(model.load), deck_load: None }
}

/// Only members whose losses are worked out.
pub fn draw_with_history(seed: u64) -> Drawn {
    let mut model = Draw::new(seed);
    model.member_with_history();
    Drawn { text: model.text, load: Some(model.load), deck_load: None }
}

/// Only decks.
pub fn draw_deck(seed: u64) -> Drawn {
    let mut model = Draw::new(seed);
    let deck_load = Some(model.deck());
    Drawn { text: model.text, load: None, deck_load }
}
