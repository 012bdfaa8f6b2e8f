//! Work that the page hands to a Web Worker, so that typing never waits for it and the first load does not carry it.

pub mod basis;
pub mod catalogue;
#[cfg(feature = "worker")]
mod dispatch;
pub mod export;
pub mod file;
pub mod gluing;
pub mod invariants;
#[cfg(any(feature = "app", feature = "worker"))]
pub mod lab;
#[cfg(any(feature = "app", feature = "worker"))]
pub mod letters;
#[cfg(any(feature = "app", feature = "worker"))]
pub mod reading;
pub mod repairs;
pub mod sweep;

use serde::Serialize;
use serde::de::DeserializeOwned;

/// A request to a worker. Its work is a function `fn(Self, &mut dyn FnMut(Self::Reply))`, which may reply often.
pub trait Job: Serialize + DeserializeOwned + 'static {
    const NAME: &'static str;
    /// The binary that does it.
    const WORKER: &'static str = "worker";
    type Reply: Serialize + DeserializeOwned;
}

/// Does the job of this name.
#[cfg(feature = "worker")]
pub fn work(name: &str, job: wasm_bindgen::JsValue, reply: &js_sys::Function) -> Result<(), wasm_bindgen::JsValue> {
    let mut dispatch = dispatch::Dispatch::new(name, job, reply);
    dispatch.offer(basis::run);
    dispatch.offer(catalogue::run);
    dispatch.offer(export::run);
    dispatch.offer(gluing::run);
    dispatch.offer(invariants::run);
    dispatch.offer(file::run);
    dispatch.offer(letters::derive);
    dispatch.offer(letters::state);
    dispatch.offer(reading::run);
    dispatch.offer(repairs::run);
    dispatch.offer(sweep::run);
    dispatch.finish()
}
