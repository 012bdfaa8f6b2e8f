//! Algebraic objects as formulas.

use super::{Atom, Formula, Labels, Mark, Prose, formula, grouped};
use crate::algebra::{Monomial, Power, Ring, Variable};
use crate::table::{Cell, Grid};

/// Typesets things of one ring, cutting long lists short if asked to.
#[derive(Clone, Copy)]
pub struct Typesetter<'a> {
    pub ring: &'a Ring,
    /// About how many symbols a list may have before its rest is only counted.
    room: usize,
    /// For each variable, what is written in place of its numbers.
    pub labels: Option<&'a [Labels]>,
    /// The generator whose own labels come first.
    generator: Option<usize>,
}

impl<'a> Typesetter<'a> {
    /// Writes every list in full.
    pub fn new(ring: &'a Ring) -> Self {
        Self::with_room(ring, usize::MAX)
    }

    pub fn with_room(ring: &'a Ring, room: usize) -> Self {
        Self { ring, room, labels: None, generator: None }
    }

    pub fn with_labels(self, labels: &'a [Labels]) -> Self {
        Self { labels: Some(labels), ..self }
    }

    /// For the generator at this position, or for what a colon leaves of it.
    pub fn in_generator(self, position: usize) -> Self {
        Self { generator: Some(position), ..self }
    }

    pub fn variable(self, variable: Variable) -> Formula {
        Formula::name(self.ring.name(variable))
    }

    pub fn exponent(self, Power { variable, exponent }: Power) -> Formula {
        match self.labels {
            Some(labels) => labels[variable].exponent(exponent, self.generator),
            None => Formula::number(exponent),
        }
    }

    pub fn entry(self, matrix: &Grid, cell: Cell) -> Formula {
        match self.labels {
            Some(labels) => labels[matrix.columns()[cell.column]].entries[cell.row].clone(),
            None => Formula::number(matrix.entry(cell)),
        }
    }

    pub fn power(self, power: Power) -> Formula {
        self.raised(power.variable, self.exponent(power))
    }

    /// An exponent of 1 is not written.
    pub fn raised(self, variable: Variable, exponent: Formula) -> Formula {
        match &exponent.0[..] {
            [Atom::Number(digits)] if digits == "1" => self.variable(variable),
            _ => self.variable(variable).raised(exponent),
        }
    }

    pub fn monomial(self, monomial: &Monomial) -> Formula {
        self.highlighted(monomial, &[], 0)
    }

    /// A monomial in which the powers of some variables, given in increasing order, stand out in a colour.
    pub fn highlighted(self, monomial: &Monomial, variables: &[Variable], colour: usize) -> Formula {
        let mut atoms = Vec::new();
        for &power in monomial.powers() {
            if atoms.len() > self.room {
                atoms.push(Atom::Symbol('⋯'));
                break;
            }
            if !atoms.is_empty() {
                atoms.push(Atom::Times);
            }
            let is_marked = variables.binary_search(&power.variable).is_ok();
            atoms.extend(
                if is_marked { self.power(power).marked(Mark::Highlight(colour)) } else { self.power(power) }.0,
            );
        }
        if atoms.is_empty() { Formula::number(1) } else { Formula(atoms) }
    }

    /// The items with commas between them, as far as there is room.
    pub fn list(self, items: &mut dyn ExactSizeIterator<Item = Formula>) -> Formula {
        self.series(items, ',')
    }

    /// The items with a symbol between each two, as far as there is room.
    pub fn series(self, items: &mut dyn ExactSizeIterator<Item = Formula>, separator: char) -> Formula {
        let (mut list, mut used) = (Formula::default(), 0);
        while used <= self.room || items.len() == 1 {
            let Some(item) = items.next() else { return list };
            used += item.length() + 1;
            list.push_item(item, separator);
        }
        if items.len() > 0 {
            list.push_item(formula!("…#", format!(" {} more", grouped(items.len()))), separator);
        }
        list
    }

    /// The items as an English list, as far as there is room.
    pub fn enumerate(self, items: &mut dyn ExactSizeIterator<Item = Prose>) -> Prose {
        Prose::list(items, (self.room / 16).max(4))
    }

    /// `(m₁, …, mᵣ)`, or `(0)` without generators.
    pub fn ideal(self, generators: &[Monomial]) -> Formula {
        self.generated_by(&mut generators.iter().map(|generator| self.monomial(generator)))
    }

    pub fn generated_by(self, generators: &mut dyn ExactSizeIterator<Item = Formula>) -> Formula {
        if generators.len() == 0 { formula!("(0)") } else { formula!("(#)", self.list(generators)) }
    }

    /// `{x, y, z}`, or `∅`.
    pub fn set(self, variables: &[Variable]) -> Formula {
        if variables.is_empty() { formula!("∅") } else { formula!(r"\{#\}", self.variables(variables)) }
    }

    pub fn variables(self, variables: &[Variable]) -> Formula {
        self.list(&mut variables.iter().map(|&variable| self.variable(variable)))
    }

    /// `𝕂[x, y, z]`, with `ℚ` or `𝔽ₚ` where the characteristic was declared.
    pub fn polynomial_ring(self) -> Formula {
        let field = match self.ring.characteristic() {
            None => formula!("𝕂"),
            Some(0) => formula!("ℚ"),
            Some(prime) => formula!("𝔽_#", prime),
        };
        let count = self.ring.names().len();
        if count > (self.room / 4).max(4) {
            return formula!("#[#, …, #]", field, self.variables(&[0, 1]), self.variable(count - 1));
        }
        let variables: Vec<Variable> = (0..count).collect();
        if variables.is_empty() { field } else { formula!("#[#]", field, self.variables(&variables)) }
    }
}
