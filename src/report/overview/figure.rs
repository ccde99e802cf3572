//! A named bar for the utilisation of each of the worst members, and under them a curve of all.

use super::record::MemberRecord;
use crate::report::document::Tone;
use crate::report::numbers::shown_utilisation;
use crate::report::plot::font::text_width;
use crate::report::plot::{Anchor, Colour, Figure, Panel, Stroke, Swatch};
use crate::report::wording::{Wording, say};

/// Bars are cut off at this utilisation.
const LONGEST_BAR: f64 = 3.0;
const MOST_NAMED: usize = 20;
/// In letters.
const LONGEST_NAME: usize = 28;
/// The sizes of the panel of named bars, in pixels.
const PANEL_WIDTH: f64 = 1400.0;
const ROW_HEIGHT: f64 = 34.0;
const LETTER_SIZE: f64 = 22.0;
const COLUMN_GAP: f64 = 30.0;
const LEGEND_HEIGHT: f64 = 50.0;
const CURVE_HEIGHT: f64 = 420.0;

struct UtilisationBar<'a> {
    name: &'a str,
    utilisation: f64,
    tone: Tone,
}

/// `None` if no member has a utilisation.
pub(super) fn utilisations(worst_first: &[&MemberRecord]) -> Option<Figure> {
    let mut bars = Vec::new();
    for member in worst_first {
        if let Some(utilisation) = member.utilisation() {
            bars.push(UtilisationBar { name: &member.id, utilisation, tone: member.tone() });
        }
    }
    let worst = bars.first()?.utilisation;
    let named = &bars[..bars.len().min(MOST_NAMED)];
    let mut panels =
        vec![named_bars(named).with_height(LEGEND_HEIGHT + ROW_HEIGHT * (named.len() + 1) as f64)];
    let mut remarks = Vec::new();
    if bars.len() > named.len() {
        panels.push(curve(&bars).with_height(CURVE_HEIGHT));
        remarks.push(say!(
            "The worst {count} by name, and then all {all}.",
            "Сверху {count} наиболее нагруженных, снизу все {all}.",
            count = named.len(),
            all = bars.len()
        ));
    }
    if worst > LONGEST_BAR {
        let most = LONGEST_BAR;
        remarks.push(say!(
            "Bars are cut off at {most}.",
            "Шкала ограничена значением {most}.",
            most
        ));
    }
    Some(Figure {
        title: say!("Utilisation of the members", "Коэффициенты использования элементов"),
        subtitle: Wording::join(remarks, " "),
        panels,
    })
}

/// A row for each member: its name, its utilisation and its bar. Along x, values are pixels.
fn named_bars(bars: &[UtilisationBar]) -> Panel {
    let names: Vec<Wording> = bars.iter().map(|bar| shortened(bar.name)).collect();
    let values: Vec<Wording> = bars.iter().map(|bar| shown_utilisation(bar.utilisation)).collect();
    let values_start = column_width(&names);
    let bars_start = values_start + column_width(&values);
    let scale = (PANEL_WIDTH - bars_start) / bars[0].utilisation.clamp(1.05, LONGEST_BAR);
    let foot = -(bars.len() as f64);

    let mut panel = Panel::sketch([foot - 0.5, 0.5]);
    panel.x_range = Some([0.0, PANEL_WIDTH]);
    for (row, bar) in bars.iter().enumerate() {
        let level = -(row as f64) - 0.5;
        let ink = if bar.tone == Tone::Fail { Colour::RED } else { Colour::INK };
        panel.text([0.0, level], names[row].clone(), Anchor::Left, ink);
        panel.text([values_start, level], values[row].clone(), Anchor::Left, ink);
        let end = bars_start + scale * bar.utilisation.min(LONGEST_BAR);
        let [low, high] = [level - 0.35, level + 0.35];
        let corners = vec![[bars_start, low], [end, low], [end, high], [bars_start, high]];
        panel.fill(corners, colour(bar.tone));
        panel.explain(meaning(bar.tone), Swatch::Patch(colour(bar.tone)));
    }
    let upright = |x: f64| [[x, 0.2], [x, foot - 0.2]];
    panel.line(upright(bars_start), Stroke::thin(Colour::GREY), Wording::default());
    panel.line(upright(bars_start + scale), Stroke::dashed(Colour::INK), limit_name());
    panel
}

/// A long name loses its middle, since marks tend to differ at their ends.
fn shortened(name: &str) -> Wording {
    let mut letters: Vec<char> = name.chars().collect();
    if letters.len() > LONGEST_NAME {
        letters.splice(LONGEST_NAME / 2..letters.len() - LONGEST_NAME / 2, ['…']);
    }
    Wording::verbatim(String::from_iter(letters))
}

/// Names and numbers are as wide in one language as in another.
fn column_width(texts: &[Wording]) -> f64 {
    let widths = texts.iter().map(|text| text_width(&text.english, LETTER_SIZE));
    widths.fold(0.0, f64::max) + COLUMN_GAP
}

fn colour(tone: Tone) -> Colour {
    match tone {
        Tone::Fail => Colour::RED,
        Tone::Doubt => Colour::ORANGE,
        Tone::Pass | Tone::Plain => Colour::BLUE,
    }
}

fn meaning(tone: Tone) -> Wording {
    match tone {
        Tone::Fail => say!("fails", "не проходит"),
        Tone::Doubt => say!("incomplete", "проверен не полностью"),
        Tone::Pass | Tone::Plain => say!("passes", "проходит"),
    }
}

fn limit_name() -> Wording {
    say!("the limit, 1", "предел, 1")
}

/// The utilisations of all members, side by side.
fn curve(bars: &[UtilisationBar]) -> Panel {
    let mut panel = Panel::new(
        say!("Members, from the most used to the least", "Элементы по убыванию коэффициента"),
        say!("Utilisation", "Коэфф. использования"),
    );
    let within = bars.partition_point(|bar| bar.utilisation > 1.0);
    add_steps(&mut panel, &bars[..within], 0, Colour::RED);
    add_steps(&mut panel, &bars[within..], within, Colour::GREY);
    if within > 0 {
        panel.explain(say!("above the limit", "выше предела"), Swatch::Patch(Colour::RED));
    }
    if within < bars.len() {
        panel.explain(say!("within the limit", "не выше предела"), Swatch::Patch(Colour::GREY));
    }
    let limit = [[0.5, 1.0], [bars.len() as f64 + 0.5, 1.0]];
    panel.line(limit, Stroke::dashed(Colour::INK), limit_name());
    panel
}

/// Neighbouring bars as one outline, after `before` others.
fn add_steps(panel: &mut Panel, bars: &[UtilisationBar], before: usize, colour: Colour) {
    let mut outline = Vec::new();
    for (index, bar) in bars.iter().enumerate() {
        let centre = (before + index + 1) as f64;
        let top = bar.utilisation.min(LONGEST_BAR);
        outline.extend([[centre - 0.5, top], [centre + 0.5, top]]);
    }
    if let [[left, _], .., [right, _]] = outline[..] {
        outline.extend([[right, 0.0], [left, 0.0]]);
        panel.fill(outline, colour);
    }
}
