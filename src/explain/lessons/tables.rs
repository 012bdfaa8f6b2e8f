//! The lessons that start from a table.

use super::{Lesson, Passage, Topic, paragraph};
use crate::explain::examples::example;
use crate::explain::glossary::GLOSSARY;
use crate::markup::prose;

pub const COLOURS: Lesson = Lesson {
    name: "tables",
    title: "Tables and colours",
    trials: &[
        example("One colour", "x,y,z;4,3,3;3,2,2"),
        example("Two colours", "x,y,z;5,9,7;3,3,0;0,2,6"),
        example("Mend this one", "x,y,z;5,9,7;3,3,0;0,2,5"),
    ],
    passages: || {
        vec![
            paragraph!(
                "The recipe for a table ideal is a [table], with a column for each of $n$ variables. Under its top row $d_1, …, d_n$ come $s < n$ rows of natural numbers, with $α_{i,j}$ in row $i$ and column $j$. The entries $α_{1,1}, α_{2,2}, …$ are its [diagonal], in squares in the figure, and below them are only zeros. Think of $d_j$ as a budget: the entries under it may add up to at most $d_j$."
            ),
            paragraph!(
                "Each row $k$ under the top brings a [colour], drawn as a path with a ring round each entry that it holds. It starts at $d_k$, takes the entries of that column above the square, then those of row $k$ right of the square, and last the entry in the next square, if there is one. Every colour has to balance: $d_k$ must be the sum of the other entries on its path. Change an entry and see what breaks."
            ),
            Passage::Exhibit,
            paragraph!(
                "The colours fix the first $s$ top entries, so those columns are called [constrained], and the others unconstrained. Of the $α$ on or above the diagonal, only $α_{1,1}$ lies on no colour: within its column’s budget you may change it freely."
            ),
            paragraph!(
                "The rule looks arbitrary, but it is not. Each row will give one [box] of a staircase, and a colour balances exactly when the [hills|hill] of two neighbouring boxes have the same centre. Lesson # shows this.",
                Topic::Boxes.number()
            ),
        ]
    },
};

pub const GENERATORS: Lesson = Lesson {
    name: "ideals",
    title: "From table to ideal",
    trials: &[
        example("One colour", "x,y,z;7,8,6;4,3,4"),
        example("Two colours", "x,y,z;9,9,12;5,4,2;0,3,5"),
        example("With a zero entry", "x,y,z;5,9,7;3,3,0;0,2,6"),
        example("Two disjoint tables", "x,y;4,7;2,4/z;3"),
    ],
    passages: || {
        vec![
            paragraph!(
                "The top row gives a [pure power] for each column: $7, 8, 6$ gives the ideal $K_0 = (x^7, y^8, z^6)$. Now subtract row 1, which is $4, 3, 4$, to leave $3, 5, 2$. The first of these is the exponent of a common factor $x^3$, and the others give the powers $y^5$ and $z^2$ to multiply it by. That is $K_1 = x^3(y^5, z^2)$, with the generators $x^3*y^5$ and $x^3*z^2$."
            ),
            paragraph!(
                "If there is a row 2, subtract it from what was left. The common factor takes in the second variable, which gives $K_2$, and so on. All these generators together make the [table ideal] $K(T)$ of the table $T$. Point at a generator to find its entry."
            ),
            Passage::Exhibit,
            paragraph!(
                "An entry 0 lowers no exponent, so its generator is a multiple of the one above it. Tables in different variables can stand side by side, and then their generators are taken together. If the subtractions leave a generator with every exponent 0, that generator is 1 and the ideal is the whole ring; a table is called [proper] when this does not happen."
            ),
        ]
    },
};

pub const REDUCTION: Lesson = Lesson {
    name: "reduction",
    title: "Many tables, one ideal",
    trials: &[
        example("Two colours", "x1,x2,x3,x4;12,7,5,4;3,4,3,2;0,3,2,1"),
        example("One colour", "x1,x2,x3,x4;12,7,5,4;3,7,3,2"),
        example("No colours", "x1,x2,x3,x4;9,7,5,4"),
        example("Another ideal, by rule 4", "w,x,y,z;10,8,7,9;2,3,1,1;0,5,2,1;0,0,2,4"),
    ],
    passages: || {
        let names = [
            prose!("[Rule 1|rule 1]"),
            prose!("[Rule 2|rule 2]"),
            prose!("[Rule 3|rule 3]"),
            prose!("[Rule 4|rule 4]"),
        ];
        let rules = GLOSSARY.iter().filter(|term| term.name.starts_with("rule"));
        let rules = names.into_iter().zip(rules).map(|(name, rule)| prose!("#. #", name, (rule.definition)()));
        vec![
            paragraph!(
                "Different tables can give the same ideal: the first three below all give $(x_1^9, x_2^7, x_3^5, x_4^4)$. A table can be larger than it needs to be in three ways: a zero on its [diagonal]; an [almost-zero column], which is unconstrained and spends none of its budget; or a [singularity], a column that spends all of it. Four rules, listed under the figure, remove these and keep the ideal. A table with none of them is in [normal form]. Press Play to watch the rules at work."
            ),
            Passage::Exhibit,
            Passage::List(rules.collect()),
            paragraph!(
                "Amorós, Gasanova and Jakobsson prove that all the [proper] tables with one ideal reduce to the same normal form. It is the table that the recipe of lesson # finds, and that recipe never has to try a second one.",
                Topic::Recognition.number()
            ),
        ]
    },
};
