use js_sys::Function;
use serde_wasm_bindgen::{from_value, to_value};
use wasm_bindgen::{JsValue, UnwrapThrowExt};

use super::Job;

/// A message from the page, on its way to the function that does its kind of job.
pub struct Dispatch<'a> {
    name: &'a str,
    job: JsValue,
    reply: &'a Function,
    outcome: Result<(), JsValue>,
}

impl<'a> Dispatch<'a> {
    pub fn new(name: &'a str, job: JsValue, reply: &'a Function) -> Self {
        Self { name, job, reply, outcome: Err(format!("this worker has no job named {name}").into()) }
    }

    /// Runs the function if the message is for it.
    pub fn offer<J: Job>(&mut self, run: fn(J, &mut dyn FnMut(J::Reply))) {
        if self.name == J::NAME {
            let mut send = |reply| {
                self.reply.call1(&JsValue::NULL, &to_value(&reply).unwrap_throw()).unwrap_throw();
            };
            self.outcome = from_value(self.job.clone()).map(|job| run(job, &mut send)).map_err(JsValue::from);
        }
    }

    pub fn finish(self) -> Result<(), JsValue> {
        self.outcome
    }
}
