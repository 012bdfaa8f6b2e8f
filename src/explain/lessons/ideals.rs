//! The lessons that start from an ideal.

use super::{Illustration, Lesson, Passage, Topic, paragraph};
use crate::algebra::Ideal;
use crate::explain::examples::example;
use crate::markup::{Prose, Typesetter, prose};

pub const STAIRCASES: Lesson = Lesson {
    name: "staircases",
    title: "Monomial ideals and staircases",
    trials: &[
        example("Four corners", "x^6, y^4, x^4 y, x^2 y^3"),
        example("Add a multiple", "x^6, y^4, x^4 y, x^2 y^3, x^5 y^2"),
        example("Slide a corner", "x^6, y^4, x^4 y, x^a y^b where a = 2 in 0..7, b = 3 in 0..5"),
        example("A box", "x^3, y^4"),
        example("Three variables", "x^4, y^3, z^3, x y, x z"),
    ],
    passages: || {
        vec![
            paragraph!(
                "Table ideals are monomial ideals made from a recipe of numbers. The recipe guarantees a symmetry that is rare, and hard to prove in any other way. To see it we first need a picture."
            ),
            paragraph!(
                "Take the polynomials $𝕂[x, y]$ with coefficients in a field $𝕂$. A monomial ideal $K$ contains all the multiples of its generators. Put $x^a*y^b$ at the point $(a, b)$, and a generator covers everything above it and to its right. What stays uncovered is a staircase of [standard monomials|standard monomial]. At its inner corners sit the [minimal generators|minimal generator], those that no other generator divides."
            ),
            Passage::Exhibit,
            paragraph!(
                "A multiple of another generator covers nothing new, so it is struck out. The standard monomials are a basis of the [quotient] $A$: the polynomials, with everything in $K$ counted as 0. The staircase is finite only if each axis meets a [pure power], a generator in one variable such as $y^4$; the quotient is then called [Artinian]. Delete $y^4$, and the staircase has no end."
            ),
            paragraph!(
                "With pure powers alone the staircase is a [box]. Count the monomials in the box of $(x^3, y^4)$ by degree, and you get $1, 2, 3, 3, 2, 1$: a [hill] that reads the same from both ends. Most staircases are lopsided. That of a table ideal is built from boxes whose hills all have their centre in the same degree, so it keeps the symmetry. The next two lessons give the recipe, and the two after them say why it works and what the symmetry is good for. From lesson # on we go back, from an ideal to its recipe.",
                Topic::Complex.number()
            ),
        ]
    },
};

/// Why the first lesson has no figure for an ideal; nothing if it has one.
pub fn no_staircase(ideal: &Ideal, set: Typesetter) -> Prose {
    if ideal.is_unit() {
        prose!("The generator 1 covers everything, so no staircase is left to draw.")
    } else if let Some(variable) = ideal.variable_without_pure_power() {
        let variable = set.variable(variable);
        prose!(
            "There is no figure: no power of # is a generator, so the staircase runs up the axis of # without end. Add a [pure power] of # to stop it.",
            &variable,
            &variable,
            &variable
        )
    } else if !(2..=3).contains(&ideal.variable_count()) {
        prose!("Staircases are drawn in two or three variables, and this ideal has #.", ideal.variable_count())
    } else {
        Prose::default()
    }
}

pub const COMPLEX: Lesson = Lesson {
    name: "complex",
    title: "The weighted complex",
    trials: &[
        example("Two colours", "w^12, x^9, y^6, z^4, w^9(x^3, y^3, z^3), w^9 x(y, z^2)"),
        example("Two components", "x^4, y^7, x^2 y^3, z^3"),
        example("A weight of 2", "x^4, y^5, x^3 y, x y^3"),
    ],
    passages: || {
        vec![
            paragraph!(
                "Now for the way back: given an ideal, is there a [table] for it? Start by forgetting the exponents. Keep only the [support] of each [minimal generator], the set of its variables. Draw one variable as a vertex, two as an edge, three as a triangle. These and all their subsets are the faces of the [complex] $S(K)$. The [weight] of a face counts the generators with exactly that support."
            ),
            paragraph!(
                "Take a table that is no larger than it needs to be; lesson # says what that means. Each of its non-zero entries right of the [diagonal] in row $k$ gives one face with $k + 1$ vertices. Point at a face to find its generator and its entry.",
                Topic::Reduction.number()
            ),
            Passage::Exhibit,
            paragraph!(
                "So the complex shows the shape of the table. Each connected piece, or [component], has a table of its own, with a column for each vertex and as many rows as its largest face has vertices. A vertex on no edge is [isolated], and its table is a single entry. No two entries give the same face, so a weight of 2 rules a table out at a glance."
            ),
        ]
    },
};

pub const RECOGNITION: Lesson = Lesson {
    name: "recognition",
    title: "First variables and colon ideals",
    trials: &[
        example("A table ideal", "x^9, y^5, z^7, x^6 y^2, x^4 y^2 z"),
        example("One exponent decides", "x^9, y^5, z^7, x^6 y^2, x^a y^2 z where a = 1..5"),
        example("No first variable", "x^4, y^5, z^6, x^2 y, x^3 z"),
        example("A tie", "x^3, y^3, x y"),
    ],
    passages: || {
        vec![
            paragraph!(
                "Here is how to find the table of an ideal. Check that every variable has a [pure power], and then do the following in each [component]."
            ),
            Passage::NumberedList(vec![
                prose!("Find the [mixed generators|mixed generator]: the minimal ones with two or more variables."),
                prose!(
                    "Find the variables that have one and the same positive exponent in all of them. These are the [possible first variables|possible first variable], $F(K)$."
                ),
                prose!("Of these, take the one with the smallest pure power. It heads the next column."),
                prose!(
                    "Divide every generator by its shared power, as far as it goes. The result is called a [colon ideal]. Go back to step 1 with it, until nothing is mixed."
                ),
                prose!(
                    "Fill the matrix: the pure powers on top, and in each later row how far the exponents fell. If every [colour] balances, this is the table."
                ),
            ]),
            paragraph!("Press Play to watch the recipe succeed."),
            Passage::Exhibit,
            Passage::Heading("Why the smallest power comes first"),
            paragraph!(
                "In $(x^4, y^7, x^2*y^3)$ both variables are possible first variables, so try both orders. The first colour sets $d_1$ equal to entries under the other top entry, and those add up to less than that top entry, since its variable is still in a mixed generator. So the first column has to have the smaller pure power. With the columns swapped, the colour would need a 7 under the 4."
            ),
            Illustration::Matrices(const {
                &[example("The smaller power first", "x,y;4,7;2,4"), example("The columns swapped", "y,x;7,4;4,2")]
            })
            .into(),
            Passage::Heading("How it can fail"),
            paragraph!(
                "The recipe can fail in just four ways: a variable without a pure power, an empty $F(K)$, a tie for the smallest pure power, or a colour that does not balance. The other examples above show the last three. Each round makes one of the cuts of lesson #, so the figure draws the [hill] of the [box] that comes off. In Practice you can take these steps yourself.",
                Topic::Boxes.number()
            ),
        ]
    },
};
