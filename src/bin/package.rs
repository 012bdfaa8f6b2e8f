//! The JavaScript package. Linking the library is enough for wasm-bindgen to export its functions.

use table_ideals as _;

fn main() {}
