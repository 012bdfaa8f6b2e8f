//! A quotient is the tensor product of the quotients that belong to the components of S(K).

use crate::algebra::{Ideal, Monomial, Variable, connected_components};

/// One component of S(K), as an ideal in a ring of its own.
#[derive(Clone, Debug)]
pub struct Factor {
    /// For each variable of the smaller ring, the one that it stands for.
    pub variables: Vec<Variable>,
    pub ideal: Ideal,
}

/// The factors of a proper Artinian ideal.
pub fn factors(ideal: &Ideal) -> Vec<Factor> {
    let components = connected_components(ideal.variable_count(), ideal.generators().iter().map(Monomial::support));
    let mut component_of = vec![0; ideal.variable_count()];
    let mut renaming = vec![0; ideal.variable_count()];
    for (component, variables) in components.iter().enumerate() {
        for (position, &variable) in variables.iter().enumerate() {
            component_of[variable] = component;
            renaming[variable] = position;
        }
    }
    let mut generators = vec![Vec::new(); components.len()];
    for mut generator in ideal.generators().iter().cloned() {
        let component = component_of[generator.powers()[0].variable];
        generator.rename(&renaming);
        generators[component].push(generator);
    }
    let factor = |(variables, generators): (Vec<Variable>, _)| Factor {
        ideal: Ideal::from_minimal(variables.len(), generators),
        variables,
    };
    components.into_iter().zip(generators).map(factor).collect()
}

/// The exponent of each variable's pure power in a proper Artinian ideal.
pub fn sides(ideal: &Ideal) -> Vec<u32> {
    ideal.pure_powers().into_iter().map(|exponent| exponent.expect("the ideal is Artinian")).collect()
}
