//! The terms that sentences mark, each with its definition and the lesson that introduces it.

use super::lessons::Topic;
use crate::markup::{Prose, prose};

pub struct Term {
    pub name: &'static str,
    /// No earlier lesson uses the word.
    pub lesson: Topic,
    pub definition: fn() -> Prose,
}

impl Term {
    pub fn named(name: &str) -> Option<&'static Self> {
        GLOSSARY.iter().find(|term| term.name == name)
    }
}

macro_rules! glossary {
    ($($lesson:ident $name:literal: $definition:literal,)*) => {
        pub const GLOSSARY: &[Term] = &[$(Term { name: $name, lesson: Topic::$lesson, definition: || prose!($definition) }),*];
    };
}

glossary! {
    Staircases "standard monomial": "A monomial that is not in the ideal. The standard monomials are a basis of the [quotient].",
    Staircases "minimal generator": "A monomial of the ideal that no other monomial of the ideal divides. The minimal generators are unique, and any other generator can be dropped.",
    Staircases "quotient": "The ring $A$ of polynomials in which everything in the ideal counts as 0. Its part $A_i$ of degree $i$ has the [standard monomials|standard monomial] of that degree as a basis.",
    Staircases "pure power": "A monomial in a single variable, such as $x^4$.",
    Staircases "Artinian": "Only finitely many monomials lie outside the ideal. This happens exactly when the ideal contains a power of every variable.",
    Staircases "box": "All the monomials whose exponents lie in given ranges. Its corner is its lowest monomial, and its sides count the exponents in each range: $x^2, x^3, x^2*y, x^3*y$ form the box with corner $x^2$ and sides $2 × 2$.",
    Staircases "hill": "The numbers of monomials of each degree in a [box], such as $1, 2, 3, 2, 1$. A hill reads the same from both ends. Its centre lies halfway between its lowest degree and its highest.",

    Tables "table": "A top row $d_1, …, d_n$ above $s < n$ rows of natural numbers $α_{i,j}$, with zeros below the [diagonal], in which the $α$ of each column sum to at most its $d$ and every [colour] balances.",
    Tables "diagonal": "The entries $α_{1,1}, α_{2,2}, …$ of a table. It starts under the top row, in the first column.",
    Tables "colour": "Colour $k$ runs from $d_k$ down its column to just above the [diagonal], across row $k$ to the right of the diagonal, and down to $α_{k+1,k+1}$. It balances when $d_k$ is the sum of its other entries.",
    Tables "constrained": "In a table with $s$ colours the first $s$ columns are constrained, because a colour fixes their top entry. The others are unconstrained, and their order does not matter.",

    Ideals "table ideal": "The ideal $K(T)$ of a [table] $T$, or the sum of the ideals of tables in different variables. Its [standard monomials|standard monomial] fall into [boxes|box] whose [hills|hill] share one centre.",
    Ideals "proper": "A table is proper when its ideal is not the whole ring, that is, when none of its generators is 1. Otherwise it is improper.",

    Boxes "Hilbert function": "$h(i)$ is the number of standard monomials of degree $i$: the dimension of $A_i$.",
    Boxes "Lefschetz property": "The weak one asks that multiplying by $ℓ$, the sum of the variables, be injective or surjective from each degree of the [quotient] to the next. The strong one asks the same of every power of $ℓ$.",
    Boxes "characteristic": "The coefficients have characteristic $p$ if the prime $p$ counts as 0 among them, as in the integers modulo $p$. The rational numbers have characteristic 0.",
    Boxes "complete intersection": "An [Artinian] ideal with only as many generators as variables. For a monomial ideal these are pure powers, so its staircase is one [box].",

    Lefschetz "Hilbert series": "The [Hilbert function] written as one polynomial, $H(t) = h(0) + h(1)t + h(2)t^2 + ⋯$.",
    Lefschetz "rank": "The dimension of the image of a linear map. A map has full rank when it is injective or surjective, which is the most that the two dimensions allow.",
    Lefschetz "socle": "The elements of the [quotient] that every variable multiplies to 0. The standard monomials at the outer corners of the staircase span it, and the socle degree is the largest of their degrees.",
    Lefschetz "level": "The quotient is level when all the outer corners of its staircase, which span the [socle], have the same degree.",
    Lefschetz "Gorenstein": "The quotient is Gorenstein when its [socle] has dimension 1. For a monomial ideal this means that the staircase is a single [box].",
    Lefschetz "Jordan type": "The quotient has a basis made of strings $v, ℓv, ℓ^2v, …$, each running until it reaches 0. The Jordan type of $ℓ$ lists their lengths.",

    Complex "support": "The set of variables that occur in a monomial: that of $x^2*z$ is $\\{x, z\\}$.",
    Complex "complex": "The complex $S(K)$ has a face for the [support] of each minimal generator of $K$, and for each subset of one. A face of one variable is a vertex, of two an edge, of three a triangle.",
    Complex "weight": "The number of minimal generators whose [support] is exactly this face.",
    Complex "component": "A largest set of variables that are linked to each other through shared minimal generators: a connected piece of the [complex].",
    Complex "isolated": "A variable is isolated when its pure power is the only minimal generator in which it occurs.",

    Recognition "mixed generator": "A minimal generator in which at least two variables occur, such as $x^2*y$.",
    Recognition "possible first variable": "A variable with one and the same positive exponent in every [mixed generator]. $F(K)$ is the set of these variables.",
    Recognition "colon ideal": "$K : (m)$ consists of everything whose product with $m$ lies in $K$. For generators, subtract the exponents of $m$ from those of each generator of $K$, stopping at 0.",

    Reduction "almost-zero column": "In a table with at least one colour, an [unconstrained|constrained] column with only zeros below its top entry.",
    Reduction "singularity": "A column whose entries below the top add up to exactly the top entry.",
    Reduction "normal form": "A [proper] table is in normal form when it has no zero on its [diagonal], no [almost-zero column] and no [singularity]. Apart from the whole ring, every table ideal comes from exactly one set of such tables, up to the order of their unconstrained columns.",
    Reduction "rule 1": "A zero on the [diagonal]: remove its row and all the rows below it.",
    Reduction "rule 2": "An [almost-zero column]: make its top entry a table of its own.",
    Reduction "rule 3": "A [singularity] in an [unconstrained|constrained] column: add the last diagonal entry to the entry above it (or subtract it, if that is in the top row), and remove the last row.",
    Reduction "rule 4": "A [singularity] in the [constrained] column $i$: (a) move the column to the right end; (b) in the columns that it passed, add row $i$ to the row above (or subtract it from the top row); (c) remove row $i$; (d) draw the colours of the smaller table.",
}
