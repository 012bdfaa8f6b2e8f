//! Macaulay2 assertions that confirm what we show of an ideal. They follow the code that defines it.
//!
//! No variable can have one of the names used here, since a word among the variables ends in `Var`.

use num_bigint::BigInt;

use super::System;
use super::code::product;
use super::names::{safe_names, unused_name};
use crate::algebra::{Ideal, Monomial, Ring};
use crate::invariants::{Failure, Fate, Gluing, NoQuotient, Quotient, TensorFactor, Until, Witness, WitnessKind};
use crate::table::Table;

const TABLE_IDEAL: &str = "\
-- K(T) by its definition, for a table whose colours are checked first. Rows and columns count from 0.
tableIdeal = (columns, rows) -> (
    s := #rows - 1; n := #columns;
    rest := (i, j) -> rows#0#j - sum(i, k -> rows#(k+1)#j);
    for k from 1 to s do
        assert(rest(k-1, k-1) == sum(toList(k..n-1), j -> rows#k#j) + (if k < s then rows#(k+1)#k else 0));
    ideal flatten for i from 0 to s list for j from i to n-1 list
        product(i, k -> columns#k^(rest(k+1, k))) * columns#j^(rest(i, j)));
";

const GLUING: &str = "\
-- A piece {m, J} stands for m times the monomials outside J. A box has only pure powers in J.
checkCut = (whole, cut, below, above) -> (
    assert(below#0 == whole#0 and below#1 == whole#1 + ideal cut);
    assert(above#0 == whole#0 * cut and above#1 == whole#1 : ideal cut));
twiceCentre = piece -> (
    assert all((piece#1)_*, g -> #support g == 1);
    2 * first degree piece#0 + sum((trim piece#1)_*, g -> first degree g - 1));
";

/// How many items of a long list stand on one line.
const IN_LINE: usize = 8;

pub(crate) struct Checks {
    names: Vec<String>,
    /// The names of the ring and of the ideal.
    ring: String,
    ideal: String,
    pieces: usize,
    code: String,
}

impl Checks {
    pub fn new(ring: &Ring) -> Self {
        let names = safe_names(System::Macaulay2, ring.names());
        let (ring, ideal) = (unused_name("R", &names), unused_name("I", &names));
        Self { names, ring, ideal, pieces: 0, code: String::new() }
    }

    pub fn no_quotient(&mut self, why: NoQuotient) {
        let ideal = self.ideal.clone();
        match why {
            NoQuotient::Unit => self.section("It is the whole ring.", format!("assert({ideal} == 1);")),
            NoQuotient::NotArtinian(_) => self.section("It is not Artinian.", format!("assert(dim {ideal} > 0);")),
        }
    }

    /// K(T) = K for each component that is a table, each cut of each gluing, and the Hilbert function.
    pub fn quotient(&mut self, quotient: &Quotient) {
        let factors = quotient.factors();
        let is_glued = |factor: &TensorFactor| factor.table.is_none() && factor.gluing().is_ok();
        let definitions =
            [(factors.iter().any(|it| it.table.is_some()), TABLE_IDEAL), (factors.iter().any(is_glued), GLUING)];
        self.code
            .extend(definitions.into_iter().filter(|&(is_needed, _)| is_needed).flat_map(|(_, code)| ["\n", code]));
        let components: Vec<String> = factors.iter().map(|factor| self.component(factor)).collect();
        if factors.iter().any(|factor| factor.table.is_some() || is_glued(factor)) {
            let title =
                if quotient.tables().is_some() { "K(T) = K." } else { "These are the components of the ideal." };
            self.section(title, format!("assert({} == sum {});", self.ideal, list(components, 1)));
        }
        self.hilbert_function(quotient);
    }

    pub fn witness(&mut self, failure: &Failure, witness: &Witness) {
        let (ring, ideal, power) = (&self.ring, &self.ideal, failure.power);
        let (from, to) = (failure.degree, failure.degree + power);
        let (lack, degree, order, step) = match witness.kind {
            WitnessKind::Kernel => ("injective", from, "<=", format!("(linearForm * killed) % {ideal}")),
            WitnessKind::Cokernel => ("surjective", to, ">", "contract(linearForm, killed)".into()),
        };
        let term = |(coefficient, monomial): &(BigInt, Monomial)| format!("{coefficient}*{}", self.monomial(monomial));
        let code = [
            format!("linearForm = sum gens {ring};"),
            format!("witness = sum {};", list(witness.terms.iter().map(term), IN_LINE)),
            format!("assert(hilbertFunction({from}, {ideal}) {order} hilbertFunction({to}, {ideal}));"),
            format!("assert(witness != 0 and witness % {ideal} == witness);"),
            format!("assert(isHomogeneous witness and degree witness == {{{degree}}});"),
            format!("killed = witness; scan({power}, i -> killed = {step});"),
            "assert(killed == 0);".into(),
        ];
        let title = format!(
            "From degree {from} to {to}, full rank would make the map {lack}, and the witness shows that it is not."
        );
        self.section(&title, code.join("\n"));
    }

    /// Says what is left unchecked.
    pub fn remark(&mut self, text: &str) {
        self.code += &format!("\n-- {text}\n");
    }

    pub fn finish(self) -> String {
        self.code + "\nprint \"All checks passed.\";\n"
    }

    fn section(&mut self, title: &str, code: String) {
        self.remark(title);
        self.code += &(code + "\n");
    }

    /// An expression for its ideal, after the checks of its gluing.
    fn component(&mut self, factor: &TensorFactor) -> String {
        match (&factor.table, factor.gluing()) {
            (Some(table), _) => self.table(factor, table),
            (None, Ok(gluing)) => self.gluing(factor, gluing),
            (None, Err(_)) => self.generated(factor, &factor.ideal),
        }
    }

    fn table(&self, factor: &TensorFactor, table: &Table) -> String {
        let columns = table.columns().iter().map(|&column| self.names[factor.variables[column]].clone());
        let rows = table.rows().iter().map(|row| list(row, usize::MAX));
        format!("tableIdeal({}, {})", list(columns, usize::MAX), list(rows, usize::MAX))
    }

    fn gluing(&mut self, factor: &TensorFactor, gluing: &Gluing) -> String {
        let (pieces, first) = (gluing.pieces(&factor.ideal, Until::Boxes), self.pieces);
        self.pieces += pieces.len();
        let name = |position: usize| format!("piece{}", first + position);
        let (mut definitions, mut cuts, mut boxes) = (Vec::new(), Vec::new(), Vec::new());
        for (position, piece) in pieces.iter().enumerate() {
            let corner = factor.in_ring(&Monomial::from_exponents(&gluing.boxes()[piece.boxes.start].corner));
            let (own, ideal) = (name(position), self.generated(factor, &piece.ideal));
            definitions.push(format!("{own} = {{{}, {ideal}}};", self.monomial(&corner)));
            if let Fate::Cut { power, colon } = piece.fate {
                let power = self.monomial(&factor.in_ring(&Monomial::pure_power(power.variable, power.exponent)));
                cuts.push(format!("checkCut({own}, {power}, {}, {});", name(position + 1), name(colon)));
            } else {
                boxes.push(own);
            }
        }
        let centres = gluing.boxes().iter().map(|part| part.twice_centre());
        let centres =
            format!("assert(apply({}, twiceCentre) == {});", list(boxes, IN_LINE), list(centres, 2 * IN_LINE));
        let title = if gluing.has_one_centre() {
            "Cuts into boxes with one centre."
        } else {
            "Cuts into boxes with centres within 1/2."
        };
        self.section(title, [definitions, cuts, vec![centres]].concat().join("\n"));
        format!("{}#1", name(0))
    }

    fn hilbert_function(&mut self, quotient: &Quotient) {
        let values = match quotient.hilbert_function() {
            Ok(values) => values,
            Err(why) => return self.remark(&format!("The Hilbert function is too large to list: {why}.")),
        };
        let code = [
            format!("hilbertValues = {};", list(values, 2 * IN_LINE)),
            format!("reducedSeries = reduceHilbert hilbertSeries {};", self.ideal),
            "assert(value denominator reducedSeries == 1);".into(),
            "assert(apply(sort listForm numerator reducedSeries, last) == hilbertValues);".into(),
        ];
        self.section("The Hilbert function, from degree 0.", code.join("\n"));
    }

    fn generated(&self, factor: &TensorFactor, ideal: &Ideal) -> String {
        let generators: Vec<_> = ideal.generators().iter().map(|it| self.monomial(&factor.in_ring(it))).collect();
        format!("ideal({})", generators.join(", "))
    }

    fn monomial(&self, monomial: &Monomial) -> String {
        if monomial.is_one() { format!("1_{}", self.ring) } else { product(monomial, &self.names) }
    }
}

fn list(items: impl IntoIterator<Item = impl ToString>, in_line: usize) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    let lines: Vec<String> = items.chunks(in_line).map(|line| line.join(", ")).collect();
    format!("{{{}}}", lines.join(",\n    "))
}
