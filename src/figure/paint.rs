//! Paints shapes with any plotters backend.

use plotters::prelude::{Color, DrawingBackend, FontDesc, FontFamily, FontStyle, RGBAColor};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_backend::DrawingErrorKind;

use super::{Anchor, Paint, Point, Shape, Theme, lettering, point};

/// Backends take whole coordinates, so they are given finer ones and the picture is scaled down as a whole.
pub const UNITS_PER_POINT: f64 = 8.0;

const FONT: FontFamily = FontFamily::Name("'STIX Two Text', 'STIX Two Math', 'Times New Roman', serif");
const DASH: f64 = 5.0;

/// Paints the shapes in order. `font_scale` makes up for a backend that does not take a font's size in pixels.
pub fn paint<B: DrawingBackend>(
    shapes: &[Shape],
    backend: &mut B,
    theme: Theme,
    font_scale: f64,
) -> Result<(), DrawingErrorKind<B::ErrorType>> {
    let units = |length: f64| (length * UNITS_PER_POINT).round() as i32;
    let place = |at: &Point| (units(at.x), units(at.y));
    let colour = |paint: Paint| {
        let [red, green, blue] = theme.rgb(paint.ink);
        RGBAColor(red, green, blue, paint.opacity)
    };
    for shape in shapes {
        match shape {
            Shape::Line { points, stroke } => {
                let style = colour(stroke.paint).stroke_width(units(stroke.width).unsigned_abs());
                if stroke.dashed {
                    dashes(points).try_for_each(|dash| backend.draw_path(dash.iter().map(place), &style))?;
                } else {
                    backend.draw_path(points.iter().map(place), &style)?;
                }
            }
            Shape::Polygon { corners, fill } => backend.fill_polygon(corners.iter().map(place), &colour(*fill))?,
            Shape::Disc { centre, radius, fill } => {
                backend.draw_circle(place(centre), units(*radius).unsigned_abs(), &colour(*fill), true)?;
            }
            Shape::Label { at, formula, size, anchor, ink } => {
                let (runs, width) = lettering::set(formula, *size);
                let (alignment, share) = match anchor {
                    Anchor::Start => (HPos::Left, 0.0),
                    Anchor::Middle => (HPos::Center, 0.5),
                    Anchor::End => (HPos::Right, 1.0),
                };
                // A single run is aligned by the backend, which knows its true width.
                let (alignment, indent) = if runs.len() == 1 { (alignment, 0.0) } else { (HPos::Left, share * width) };
                for run in runs {
                    let slant = if run.italic { FontStyle::Italic } else { FontStyle::Normal };
                    let font = FontDesc::new(FONT, f64::from(units(run.size * font_scale)), slant);
                    let style = font.color(&colour((*ink).into())).pos(Pos::new(alignment, VPos::Center));
                    backend.draw_text(&run.text, &style, place(&(*at + run.offset - point(indent, 0.0))))?;
                }
            }
        }
    }
    Ok(())
}

/// Backends draw no dashes. Each segment gets a whole number of them, so that corners are never in a gap.
fn dashes(points: &[Point]) -> impl Iterator<Item = [Point; 2]> + '_ {
    points.windows(2).flat_map(|segment| {
        let (from, to) = (segment[0], segment[1]);
        let periods = ((to - from).length() / (2.0 * DASH)).round().max(1.0);
        (0..=periods as u32).map(move |dash| {
            [-0.2, 0.2].map(|reach| from.towards(to, ((f64::from(dash) + reach) / periods).clamp(0.0, 1.0)))
        })
    })
}
