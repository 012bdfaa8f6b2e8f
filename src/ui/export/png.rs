//! A figure as PNG, drawn by the browser, with the link back as a comment.

use js_sys::{Array, Object, Promise, Reflect, Uint8Array};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, HtmlCanvasElement};

use crate::export::{PNG_HEADER_LENGTH, png_comment};
use crate::figure::{Figure, Ink, Point, Theme, point};
use crate::ui::dom::{self, Thenable};
use crate::ui::widgets::draw_figure;

#[wasm_bindgen]
extern "C" {
    type ClipboardItem;

    #[wasm_bindgen(constructor, catch)]
    fn new(contents: &Object) -> Result<ClipboardItem, JsValue>;

    #[wasm_bindgen(js_namespace = ["navigator", "clipboard"], js_name = write, catch)]
    fn write_clipboard(items: &Array) -> Result<Thenable, JsValue>;
}

/// A promise of the file.
fn render(figure: &Figure, link: &str) -> Promise {
    let mut framed = Figure::new(figure.width + 16.0, figure.height + 16.0);
    framed.polygon(Figure::rectangle(Point::default(), point(framed.width + 1.0, framed.height + 1.0)), Ink::Paper);
    framed.place(figure.clone(), point(8.0, 8.0));
    let canvas: HtmlCanvasElement = document().create_element("canvas").unwrap_throw().unchecked_into();
    draw_figure(&canvas, &framed, &[], Theme::Print, 3.0 * framed.width);
    Promise::new(&mut |resolve, _| {
        let comment = Uint8Array::from(&png_comment(link)[..]);
        let finish = Closure::once_into_js(move |plain: Blob| {
            let header = plain.slice_with_i32_and_i32(0, PNG_HEADER_LENGTH)?;
            let parts = Array::of3(&header.into(), &comment, &plain.slice_with_i32(PNG_HEADER_LENGTH)?.into());
            let options = BlobPropertyBag::new();
            options.set_type("image/png");
            resolve.call1(&JsValue::NULL, &Blob::new_with_blob_sequence_and_options(&parts, &options)?.into())
        });
        canvas.to_blob(finish.unchecked_ref()).ok();
    })
}

pub fn download(figure: &Figure, link: &str, file_name: String) {
    let save = Closure::once_into_js(move |file: Blob| dom::download(&file_name, &file));
    render(figure, link).unchecked_into::<Thenable>().then(&save, &JsValue::UNDEFINED);
}

pub fn copy(figure: &Figure, link: &str, done: Callback<bool>) {
    let contents = Object::new();
    Reflect::set(&contents, &"image/png".into(), &render(figure, link)).ok();
    match ClipboardItem::new(&contents).and_then(|item| write_clipboard(&Array::of1(&item))) {
        Ok(writing) => writing.report(done),
        Err(_) => done.run(false),
    }
}
