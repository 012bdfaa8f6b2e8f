//! The words of the lessons.

use super::examples::{Example, example};
use crate::notation::markup::{Prose, prose};

/// The live figure that a lesson is built round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exhibit {
    Staircase,
    Colours,
    Generators,
    Reduction,
    Complex,
    Derivation,
    Hilbert,
    Learning,
}

pub struct Lesson {
    pub title: &'static str,
    pub exhibit: Exhibit,
    /// Ideals or tables to put into the figure; it opens on the first.
    pub trials: &'static [Example],
    /// The paragraphs before the figure, and those after it.
    pub text: fn() -> [Vec<Prose>; 2],
}

pub const LESSONS: [Lesson; 8] = [
    Lesson {
        title: "Monomial ideals and staircases",
        exhibit: Exhibit::Staircase,
        trials: &[
            example("Four corners", "x^6, y^4, x^4 y, x^2 y^3"),
            example("Add a multiple", "x^6, y^4, x^4 y, x^2 y^3, x^5 y^2"),
            example("Slide a corner", "x^6, y^4, x^4 y, x^a y^b where a = 2 in 0..7, b = 3 in 0..5"),
            example("Three variables", "x^4, y^3, z^3, x y, x z"),
        ],
        text: || {
            [
                vec![
                    prose!(
                        "A monomial ideal is given by a few monomials, its generators, and contains all their multiples. To see one, put $x^a*y^b$ at the point $(a, b)$. A generator then covers everything above it and to its right."
                    ),
                    prose!(
                        "What stays uncovered has the shape of a staircase. These are the [standard monomials|standard monomial], and the inner corners of the staircase are the [minimal generators|minimal generator]. Change the exponents and watch the corners move."
                    ),
                ],
                vec![prose!(
                    "A multiple of another generator covers nothing new, so it is struck out. The staircase is finite only if each axis meets a [pure power]; the quotient is then called [Artinian]. Delete $y^4$, and there is no finite staircase to draw."
                )],
            ]
        },
    },
    Lesson {
        title: "Tables and colours",
        exhibit: Exhibit::Colours,
        trials: &[
            example("One colour", "x,y,z;4,3,3;3,2,2"),
            example("Two colours", "x,y,z;5,9,7;3,3,0;0,2,6"),
            example("Mend this one", "x,y,z;5,9,7;3,3,0;0,2,5"),
        ],
        text: || {
            [
                vec![
                    prose!(
                        "A [table] has a top row $d_1, …, d_n$ and $s < n$ further rows of natural numbers $α_{i,j}$, with zeros below the diagonal. Think of $d_j$ as a budget that its column spends: the entries under it may add up to at most $d_j$."
                    ),
                    prose!(
                        "Each further row brings a [colour]. Colour $k$ starts at $d_k$, runs down its column to just above the diagonal, crosses row $k$ to the right of the diagonal, and takes in the next diagonal entry if there is one. It has to balance: $d_k$ is the sum of the other entries on its path. Change an entry and see what breaks."
                    ),
                ],
                vec![prose!(
                    "The colours fix the first $s$ top entries, so those columns are called [constrained]. Of the $α$ on or above the diagonal, only $α_{1,1}$ lies on no colour: within its column’s budget you may change it freely."
                )],
            ]
        },
    },
    Lesson {
        title: "From table to ideal",
        exhibit: Exhibit::Generators,
        trials: &[
            example("One colour", "x,y,z;4,3,3;3,2,2"),
            example("With a zero entry", "x,y,z;5,9,7;3,3,0;0,2,6"),
            example("Two disjoint tables", "x,y;4,7;2,4/z;3"),
        ],
        text: || {
            [
                vec![
                    prose!(
                        "The top row gives one pure power for each column; together they generate $K_0$. Now subtract row 1 from the top row. What is left in column 1 is the exponent of a common factor, and what is left in each later column gives a power to multiply it by. That is $K_1$."
                    ),
                    prose!(
                        "Subtract row 2 as well, and the common factor takes in the second variable: that is $K_2$, and so on. The table ideal is $K(T) = K_0 + … + K_s$. Point at a generator to find its entry."
                    ),
                ],
                vec![prose!(
                    "An entry 0 lowers no exponent, so its generator is a multiple of the one above it. Tables in different variables can stand side by side, and then their ideals are added."
                )],
            ]
        },
    },
    Lesson {
        title: "Many tables, one ideal",
        exhibit: Exhibit::Reduction,
        trials: &[
            example("Two colours", "x1,x2,x3,x4;12,7,5,4;3,4,3,2;0,3,2,1"),
            example("One colour", "x1,x2,x3,x4;12,7,5,4;3,7,3,2"),
            example("No colours", "x1,x2,x3,x4;9,7,5,4"),
            example("Another ideal, by rule 4", "w,x,y,z;10,8,7,9;2,3,1,1;0,5,2,1;0,0,2,4"),
        ],
        text: || {
            [
                vec![
                    prose!(
                        "The first three tables below look different, but all give $(x_1^9, x_2^7, x_3^5, x_4^4)$. A table can carry dead weight in three ways: a zero on its diagonal, an [almost-zero column], or a [singularity], which is a column that has spent its whole budget."
                    ),
                    prose!(
                        "For each there is a rule that makes the table smaller and keeps its ideal. Press Play to watch the rules at work."
                    ),
                ],
                vec![prose!(
                    "When no rule applies, the table is in [normal form]. The paper proves that each table ideal has exactly one normal form, and this is what makes the way back from an ideal possible: there is only one table to look for."
                )],
            ]
        },
    },
    Lesson {
        title: "The weighted complex",
        exhibit: Exhibit::Complex,
        trials: &[
            example("Two colours", "w^12, x^9, y^6, z^4, w^9(x^3, y^3, z^3), w^9 x(y, z^2)"),
            example("Two components", "x^4, y^7, x^2 y^3, z^3"),
            example("A weight of 2", "x^4, y^5, x^3 y, x y^3"),
        ],
        text: || {
            [
                vec![
                    prose!(
                        "Forget the exponents, and keep only the [support] of each minimal generator. A pure power is a vertex, a generator in two variables an edge, one in three a triangle. With all their subsets these make the [complex] $S(K)$, and a face’s weight counts the generators with exactly that support."
                    ),
                    prose!(
                        "In a normal form, each non-zero entry right of the diagonal in row $k$ gives one face of dimension $k$. Point at a face to find its generator and its entry."
                    ),
                ],
                vec![prose!(
                    "So the complex of a table ideal shows the shape of its table: one table for each [component], one column for each vertex, and as many colours as the component has dimensions. No weight exceeds 1, so a weight of 2 rules a table out at a glance."
                )],
            ]
        },
    },
    Lesson {
        title: "First variables and colon ideals",
        exhibit: Exhibit::Derivation,
        trials: &[
            example("One exponent decides", "x^9, y^5, z^7, x^6 y^2, x^a y^2 z where a = 1..5"),
            example("No first variable", "x^4, y^5, z^6, x^2 y, x^3 z"),
            example("A tie", "x^3, y^3, x y"),
        ],
        text: || {
            [
                vec![
                    prose!(
                        "Take one [component] of the complex at a time. Every [mixed generator] of its table begins with the same power of the first column’s variable. So collect the variables that have one positive exponent in all mixed generators: these are the [possible first variables|possible first variable], $F(K)$. Of them, the one with the smallest pure power must come first."
                    ),
                    prose!(
                        "Divide out its shared power, which gives a [colon ideal], and set aside the variables that are now [isolated]. What remains comes from a smaller table: drop the first column, and subtract row 1 from the top row. Repeat until nothing is mixed. The columns are then in order, the entries are forced, and only the colours are left to check."
                    ),
                ],
                vec![prose!(
                    "This can fail in just four ways: a variable without a pure power, an empty $F(K)$, a tie for the smallest pure power, or a colour that does not balance. In Practice you can take these steps yourself."
                )],
            ]
        },
    },
    Lesson {
        title: "Hilbert series and Lefschetz",
        exhibit: Exhibit::Hilbert,
        trials: &[
            example("A table ideal", "x^4, y^3, z^3, x y, x z"),
            example("Lose the symmetry", "x^4, y^3, z^3, x y^2, x z"),
            example("Lose the weak property", "x^3, y^3, z^3, x y z"),
            example("Characteristic 3", "ZZ/3[x, y, z] / (x^3, y^3, z^3)"),
        ],
        text: || {
            [
                vec![
                    prose!(
                        "Count the [standard monomials|standard monomial] of each degree, and you have the Hilbert function of the quotient. For a table ideal it reads the same from both ends."
                    ),
                    prose!(
                        "More is true. Multiplying by a power of $ℓ$, the sum of the variables, maps each degree to a higher one. The quotient has the strong Lefschetz property if all these maps have the largest rank that their sizes allow, and the weak one if $ℓ$ itself does. In characteristic 0 every table ideal has the strong property, which is why they were invented."
                    ),
                ],
                vec![prose!(
                    "The strings under the plot show how $ℓ$ carries a basis up through the degrees. With symmetry and the strong property, all of them are centred on the same axis. The theorem needs characteristic 0: the last example is a table ideal, and fails."
                )],
            ]
        },
    },
    Lesson {
        title: "What the learning models saw",
        exhibit: Exhibit::Learning,
        trials: &[],
        text: || {
            [
                vec![
                    prose!(
                        "Before they had the algorithm, Amorós, Gasanova and Jakobsson wrote each ideal as one long list of exponents, and trained a neural network, a decision tree and a graph network to tell table ideals from others. Against ideals of quite different shapes the models were nearly perfect, which encouraged the search for an exact test."
                    ),
                    prose!(
                        "Against almost-tables, which differ from a table by 1 or 2 in one entry, the networks did no better than a coin. Train one here, first on the easy data and then on the hard."
                    ),
                ],
                vec![prose!(
                    "The shape of an ideal is easy to see in its list. A colour that is off by 1, among numbers near 1000, is a very thin direction in the data. It is there all the same, and a model that first stretches the thin directions learns it. The Lab has the whole story."
                )],
            ]
        },
    },
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explain::definition;
    use crate::notation::markup::Piece;
    use crate::notation::{Draft, read_ideal};

    #[test]
    fn every_trial_can_be_read_and_every_term_is_defined() {
        for lesson in &LESSONS {
            let is_of_tables = matches!(lesson.exhibit, Exhibit::Colours | Exhibit::Generators | Exhibit::Reduction);
            for Example { text, .. } in lesson.trials {
                assert!(
                    if is_of_tables { Draft::parse(text).unwrap().grids().is_ok() } else { read_ideal(text).is_ok() },
                    "{text}"
                );
            }
            for piece in (lesson.text)().into_iter().flatten().flat_map(|paragraph| paragraph.0) {
                assert!(!matches!(piece, Piece::Term { term, .. } if definition(term).is_none()), "{piece:?}");
            }
        }
    }
}
