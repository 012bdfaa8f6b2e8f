//! Forms, equations and inequalities as a person writes them.

use crate::letters::{Form, Generator, IdealInLetters, Letter, System};
use crate::markup::{Atom, Formula, Mark, Prose, Typesetter, formula};

/// Typesets the things of one ideal in letters.
#[derive(Clone, Copy)]
pub struct Notation<'a> {
    pub set: Typesetter<'a>,
    pub ideal: &'a IdealInLetters,
}

/// The bounds on a multiple of one letter.
struct Chain {
    subject: Form,
    lower: Vec<Form>,
    upper: Vec<Form>,
}

impl Notation<'_> {
    pub fn letter(self, letter: Letter) -> Formula {
        Formula::name(&self.ideal.letters[letter])
    }

    /// The letters in their order and then the constant, except that the first positive term leads: b − a + 1, 6 − a.
    pub fn form(self, form: &Form) -> Formula {
        let mut terms: Vec<(Option<Letter>, i64)> = form.terms().map(|(letter, times)| (Some(letter), times)).collect();
        if form.constant() != 0 || terms.is_empty() {
            terms.push((None, form.constant()));
        }
        let leading = terms.iter().position(|&(_, times)| times > 0).unwrap_or(0);
        terms[..=leading].rotate_right(1);
        let mut atoms = Vec::new();
        for (letter, times) in terms {
            let mut digits = if letter.is_some() && times.abs() == 1 { String::new() } else { times.abs().to_string() };
            if !atoms.is_empty() {
                atoms.push(Atom::Symbol(if times < 0 { '−' } else { '+' }));
            } else if times < 0 {
                digits.insert(0, '−');
            }
            atoms.extend((!digits.is_empty()).then_some(Atom::Number(digits)));
            atoms.extend(letter.into_iter().flat_map(|letter| self.letter(letter).0));
        }
        Formula(atoms)
    }

    /// That a form is 0, without minus signs and with the shorter side first: b = a + 3.
    pub fn equation(self, form: &Form) -> Formula {
        let form = form.primitive();
        let length =
            |side: &Form| (side.as_number().is_some(), side.terms().count() + usize::from(side.constant() != 0));
        let mut sides = [form.positive_part(), form.negated().positive_part()];
        sides.sort_by_key(length);
        formula!("# = #", self.form(&sides[0]), self.form(&sides[1]))
    }

    /// The equations, and then the inequalities as bounds on one letter after another.
    pub fn relations(self, system: &System) -> Vec<Formula> {
        let equations = system.equations.iter().map(|equation| self.equation(equation));
        equations.chain(self.chains(&system.inequalities).iter().map(|chain| self.chain(chain))).collect()
    }

    pub fn system(self, system: &System) -> Prose {
        all_of(self.relations(system))
    }

    pub fn equations(self, equations: &[Form]) -> Prose {
        all_of(equations.iter().map(|equation| self.equation(equation)).collect())
    }

    /// Each inequality bounds the letter that comes in latest: that of a mixed generator by those of the pure powers.
    fn chains(self, inequalities: &[Form]) -> Vec<Chain> {
        let arrivals = self.arrivals();
        let mut chains: Vec<Chain> = Vec::new();
        for inequality in inequalities {
            let latest = inequality.terms().max_by_key(|&(letter, times)| (times.abs() == 1, arrivals[letter]));
            let (own, rest) = match latest {
                Some((letter, _)) => (inequality.only(letter), inequality.without(letter)),
                None => (inequality.clone(), Form::default()),
            };
            let is_upper = latest.is_some_and(|(_, times)| times < 0);
            let subject = if is_upper { own.negated() } else { own };
            let position = chains.iter().position(|chain| chain.subject == subject).unwrap_or_else(|| {
                chains.push(Chain { subject, lower: Vec::new(), upper: Vec::new() });
                chains.len() - 1
            });
            if is_upper { chains[position].upper.push(rest) } else { chains[position].lower.push(rest.negated()) }
        }
        chains.sort_by_key(|chain| chain.subject.terms().next());
        chains
    }

    /// For each letter, the size and the position of the smallest generator that has it.
    fn arrivals(self) -> Vec<Option<(usize, usize)>> {
        let has = |generator: &Generator, letter| generator.0.iter().any(|(_, form)| form.coefficient(letter) != 0);
        let arrival = |letter| {
            let generators = self.ideal.generators.iter().enumerate().filter(|(_, own)| has(own, letter));
            generators.map(|(position, generator)| (generator.size(), position)).min()
        };
        (0..self.ideal.letters.len()).map(arrival).collect()
    }

    fn chain(self, Chain { subject, lower, upper }: &Chain) -> Formula {
        let bound = |name: &str, forms: &[Form]| match forms {
            [only] => self.form(only),
            _ => formula!("#(#)", name, Formula::join(forms.iter().map(|form| self.form(form)), ',')),
        };
        let (subject, low, high) = (self.form(subject), bound("max", lower), bound("min", upper));
        match (lower.len(), upper.len()) {
            (0, _) => formula!("# ≤ #", subject, high),
            (_, 0) => formula!("# ≥ #", subject, low),
            _ => formula!("# ≤ # ≤ #", low, subject, high),
        }
    }

    /// It lights up with its entry and its face.
    pub fn generator(self, position: usize) -> Formula {
        let powers = self.ideal.generators[position].0.iter();
        let powers = powers.flat_map(|(variable, form)| {
            [Atom::Times].into_iter().chain(self.set.raised(*variable, self.form(form)).0)
        });
        let product = Formula(powers.skip(1).collect());
        if product.is_empty() { Formula::number(1) } else { product.marked(Mark::Generator(position)) }
    }

    pub fn generators(self) -> Formula {
        self.set.generated_by(&mut (0..self.ideal.generators.len()).map(|position| self.generator(position)))
    }

    /// K = (…) ⊂ 𝕂[x, y].
    pub fn definition(self) -> Formula {
        formula!("K = # ⊂ #", self.generators(), self.set.polynomial_ring())
    }

    /// a = 3, b = 6.
    pub fn values(self, values: &[i64]) -> Formula {
        let values = values.iter().enumerate().map(|(letter, &value)| formula!("# = #", self.letter(letter), value));
        Formula::join(values, ',')
    }
}

/// A list that is never cut short, as no part of a condition may be left out.
pub(super) fn all_of(items: Vec<impl Into<Prose>>) -> Prose {
    Prose::list(&mut items.into_iter().map(Into::into), usize::MAX)
}
