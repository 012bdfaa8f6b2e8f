//! The boxes of each component, from its matrix or from its gluing.

use serde::Serialize;

use crate::algebra::Ring;
use crate::invariants::TensorFactor;
use crate::read::Reading;
use crate::recognise::recognise;
use crate::table::{Grid, MonomialBox};

/// The corners and sides follow `variables`.
#[derive(Serialize)]
pub struct BoxesJson {
    variables: Vec<String>,
    boxes: Option<Vec<MonomialBox>>,
}

impl BoxesJson {
    /// For each component that has a matrix with boxes.
    pub fn of_matrices(reading: &Reading) -> Vec<Self> {
        let components = recognise(reading.ideal.clone()).every_component();
        let of_grid =
            |grid: Grid| Some(Self { variables: reading.ring.names_of(grid.columns()), boxes: Some(grid.boxes()?) });
        components.into_iter().filter_map(|(component, _)| of_grid(component.matrix?)).collect()
    }

    pub fn of_gluing(ring: &Ring, factor: &TensorFactor) -> Self {
        let boxes = factor.gluing().ok().map(|gluing| gluing.boxes().to_vec());
        Self { variables: ring.names_of(&factor.variables), boxes }
    }
}
