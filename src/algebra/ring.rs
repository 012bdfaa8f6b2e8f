use super::Variable;

/// A polynomial ring over a field: the names of its variables, in order, and its characteristic if one was given.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ring {
    names: Vec<String>,
    characteristic: Option<u32>,
}

impl Ring {
    pub(crate) fn new(names: Vec<String>, characteristic: Option<u32>) -> Self {
        Self { names, characteristic }
    }

    /// The ring with the variables `x1`, `x2`, ….
    pub fn numbered(variable_count: usize) -> Self {
        Self::new((1..=variable_count).map(|index| format!("x{index}")).collect(), None)
    }

    /// The names of the variables; a [`Variable`] is a position in this list.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub(crate) fn name(&self, variable: Variable) -> &str {
        &self.names[variable]
    }

    pub(crate) fn names_of(&self, variables: &[Variable]) -> Vec<String> {
        variables.iter().map(|&variable| self.names[variable].clone()).collect()
    }

    /// The characteristic of the field, where the input declared it.
    pub fn characteristic(&self) -> Option<u32> {
        self.characteristic
    }
}
