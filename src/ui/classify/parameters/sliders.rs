//! A slider for each parameter that has a range.

use leptos::prelude::*;

use super::{TypedIdeal, open_member};
use crate::explain::family::assignment;
use crate::family::ParameterAxis;
use crate::read::Parameter;
use crate::ui::store::History;
use crate::ui::widgets::slot;

#[component]
pub fn Sliders(typed: TypedIdeal, parameters: Memo<Vec<Parameter>>) -> impl IntoView {
    // A slider has to outlive the changes of its value, or it could not be dragged.
    let ranges = Memo::new(move |_| ParameterAxis::ranges(&parameters.read()));
    let sliders =
        move || ranges.get().into_iter().map(|axis| slider(typed, parameters, axis)).collect_view().into_any();
    view! { <div class="sliders">{slot(sliders)}</div> }
}

fn slider(typed: TypedIdeal, parameters: Memo<Vec<Parameter>>, axis: ParameterAxis) -> AnyView {
    // The stops are consecutive numbers from the first value on, which are the values themselves unless those have gaps.
    let (label, first, last) = (axis.name.clone(), axis.values[0], axis.values[0] + axis.values.len() as i64 - 1);
    let axis = StoredValue::new(axis);
    let value = Memo::new(move |_| {
        let own = |parameter: &&Parameter| parameter.name == axis.read_value().name;
        parameters.read().iter().find(own).map_or(first, |parameter| parameter.value)
    });
    let stop = move || first + axis.read_value().values.partition_point(|&own| own < value.get()) as i64;
    let slide = move |event| {
        let (axis, wanted) = (axis.get_value(), event_target_value(&event).parse::<i64>().unwrap_or(first));
        let value = axis.values.get((wanted - first) as usize);
        open_member(typed, History::Typing, value.map(|&value| (&*axis.name, value)).into_iter());
        // The conditions may have left the value where it was, and then nothing else would bring the knob back.
        event_target::<web_sys::HtmlInputElement>(&event).set_value(&stop().to_string());
    };
    view! {
        <div class="parameter">
            {move || assignment([(&*axis.read_value().name, value.get())].into_iter()).view()}
            <input
                type="range"
                class="slider"
                aria-label=label
                aria-valuetext=move || value.get().to_string()
                min=first.to_string()
                max=last.to_string()
                prop:value=move || stop().to_string()
                on:input=slide
            />
        </div>
    }
    .into_any()
}
