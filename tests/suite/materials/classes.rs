//! The names of classes, and the editions of their tables.

use super::*;

#[test]
fn the_edition_of_2018() {
    let later = beam("edition = 2018", "B25", "A400");
    let expected = bending_utilisation(14.5, 30000.0, 340.0);
    close(&check(&later, "bending")["utilisation"], expected, BENDING);
    assert_eq!(stated(&later, "service strength "), 390.0);
    assert!(assumes(&later, "SP 63.13330.2018") && !assumes(&later, "2012"));
    close(step_of(&beam("edition = 2018", "B25", "B500"), "bending", "Rs"), 415.0, 1e-9);

    let usual = beam("", "B25", "A400");
    close(step_of(&usual, "bending", "Rs"), 350.0, 1e-9);
    assert!(assumes(&usual, "its 2012 edition"));
    assert_refused(&beam_text("edition = 2015", "B25", "A400", ""), "2015", "2012 or 2018");
}

/// B = 0.0764 M rounded down to 2.5, and the Soviet steels, are from memory: regression values.
#[test]
fn marks_and_soviet_classes() {
    let old = beam("", "M300", "A-II");
    close(
        &check(&old, "bending")["utilisation"],
        bending_utilisation(13.0, 28750.0, 270.0),
        BENDING,
    );
    assert!(assumes(&old, "mark M300, taken as class B22.5"));
    assert!(assumes(&old, "Soviet class A-II, taken as class A300"));
    for row in cases(
        "concrete, class, steel,  equivalent
         M150,     B10,   A-I,    A240
         М200,     B15,   А-ІІ,   A300
         M250,     B17.5, А–III,  A400
         M 350,    B25,   A-IV,   A600
         м-400,    B30,   AV,     A800
         M500,     B37.5, a-vi,   A1000
         M600,     B45,   А500С,  A500",
    ) {
        let beam = beam("", &row["concrete"], &row["steel"]);
        assert!(assumes(&beam, &format!("class {} of", row["class"])), "{row:?}");
        assert!(assumes(&beam, &format!("class {} of", row["equivalent"])), "{row:?}");
    }
    assert!(assumes(&beam("", "В22,5", "A400"), "class B22.5 of"));
}

#[test]
fn a_class_is_never_suggested_by_its_spelling() {
    let refusal = |top: &str, concrete: &str, steel: &str| {
        Model::parse(&beam_text(top, concrete, steel, "")).unwrap_err().to_string()
    };
    for concrete in ["B300", "M30", "B7.5", "B65", "C30/45", "C30/32", "C10/12", "C100/115", "B2e1"]
    {
        let message = refusal("", concrete, "A500");
        assert!(message.contains("not a known concrete") && !message.contains("did you mean"));
    }
    for steel in ["A50", "A-VII", "A-IIIв", "Вр-I", "500"] {
        let message = refusal("", "B25", steel);
        assert!(message.contains("not a known steel") && !message.contains("did you mean"));
    }
    let slip = refusal("[concretes.deck]\nclass = 'B25'", "dekc", "A500");
    assert!(slip.contains("did you mean the table `deck`"));
}
