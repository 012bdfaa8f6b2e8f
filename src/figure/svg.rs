use plotters::prelude::{DrawingBackend, SVGBackend};

use super::{Figure, Theme, UNITS_PER_POINT, paint};

/// The factor by which plotters' SVG backend shrinks every font.
const SVG_FONT_SCALE: f64 = 1.24;

impl Figure {
    /// The figure as an SVG document for white paper.
    pub fn svg(&self) -> String {
        let mut drawn = String::new();
        let mut backend = SVGBackend::with_string(&mut drawn, (1, 1));
        paint(&self.shapes, &mut backend, Theme::Print, SVG_FONT_SCALE)
            .and_then(|()| backend.present())
            .expect("writing to a string cannot fail");
        drop(backend);
        // The backend's own first tag knows nothing of the finer units.
        let body = drawn.split_once('>').map_or("</svg>", |(_, body)| body);
        let (width, height) = (self.width.ceil() as u64, self.height.ceil() as u64);
        let [across, down] = [width, height].map(|length| length * UNITS_PER_POINT as u64);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {across} {down}\" stroke-linecap=\"round\" stroke-linejoin=\"round\">{body}"
        )
    }
}
