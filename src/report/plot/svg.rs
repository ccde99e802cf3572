//! A drawing as SVG, to stand inside an HTML page.

use super::canvas::{Canvas, Ink, Inscription};
use super::style::{Colour, DASHES, Xy};

/// Text as HTML and SVG hold it, so that it can never be taken for markup.
pub(crate) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}

impl Canvas {
    /// `title` describes it to those who cannot see it.
    pub(crate) fn to_svg(&self, title: &str) -> String {
        let inks: String = self.inks.iter().map(element).collect();
        format!(
            "<svg viewBox=\"0 0 {:.0} {:.0}\" role=\"img\" aria-label=\"{}\" fill=\"none\" \
             stroke-linecap=\"round\" stroke-linejoin=\"round\" style=\"white-space:pre\">\n{inks}</svg>\n",
            self.width,
            self.height,
            escaped(title)
        )
    }
}

fn element(ink: &Ink) -> String {
    match ink {
        Ink::Line { points, stroke } => {
            let [dash, gap] = DASHES;
            let dashes = if stroke.dashed {
                format!(" stroke-dasharray=\"{dash} {gap}\"")
            } else {
                String::new()
            };
            format!(
                "<path d=\"{}\" stroke=\"{}\" stroke-width=\"{}\"{dashes}/>\n",
                path(points),
                hex(stroke.colour),
                stroke.width
            )
        }
        Ink::Fill { corners, colour } => {
            format!("<path d=\"{}\" fill=\"{}\"/>\n", path(corners), hex(*colour))
        }
        Ink::Disc { centre: [x, y], radius, colour } => {
            format!(
                "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\" fill=\"{}\"/>\n",
                hex(*colour)
            )
        }
        // Its length keeps a label in its place where the reader has another font.
        Ink::Text(Inscription { start: [x, y], text, size, width, colour, upright }) => {
            let turn = if *upright {
                format!(" transform=\"rotate(-90 {x:.1} {y:.1})\"")
            } else {
                String::new()
            };
            format!(
                "<text x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"{size:.1}\" textLength=\"{width:.1}\" fill=\"{}\"{turn}>{}</text>\n",
                hex(*colour),
                escaped(text)
            )
        }
    }
}

fn path(points: &[Xy]) -> String {
    let points: Vec<String> = points.iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
    format!("M{}", points.join(" "))
}

fn hex(Colour { rgb: [red, green, blue], opacity }: Colour) -> String {
    let alpha =
        if opacity < 1.0 { format!("{:02x}", (opacity * 255.0) as u8) } else { String::new() };
    format!("#{red:02x}{green:02x}{blue:02x}{alpha}")
}
