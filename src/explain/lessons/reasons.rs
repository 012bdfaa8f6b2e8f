//! The lessons on why table ideals matter, and how the test for them was found.

use super::{Lesson, Passage, Topic, paragraph};
use crate::explain::examples::example;

pub const LEFSCHETZ: Lesson = Lesson {
    name: "lefschetz",
    title: "Hilbert series and Lefschetz",
    trials: &[
        example("A table ideal", "x^4, y^3, z^3, x y, x z"),
        example("Lose the symmetry", "x^4, y^3, z^3, x y^2, x z"),
        example("Lose the weak property", "x^3, y^3, z^3, x y z"),
        example("Characteristic 3", "ZZ/3[x, y, z] / (x^3, y^3, z^3)"),
    ],
    passages: || {
        vec![
            paragraph!(
                "The [standard monomials|standard monomial] of degree $i$ span a part $A_i$ of the [quotient] $A$. Their number $h(i)$ is the [Hilbert function], and the polynomial with these coefficients is the [Hilbert series]. For a table ideal it reads the same from both ends."
            ),
            paragraph!(
                "Multiplying by a power of $ℓ$, the sum of the variables, is a linear map from one $A_i$ to a later one. Such a map has full [rank] if it is injective or surjective. The quotient has the strong [Lefschetz property] if all these maps have full rank, and the weak one if those of $ℓ$ itself do; they are called SLP and WLP for short. For a symmetric Hilbert function, the bijections of lesson # are enough for the SLP: every other power of $ℓ$ is the beginning or the end of one of them.",
                Topic::Boxes.number()
            ),
            paragraph!(
                "Why care? The property turns algebra into counting: it forces the Hilbert function to rise and then fall, with no dip. Lefschetz found it in geometry, and Stanley used it to prove a conjecture on how many corners, edges and faces a convex solid with triangular faces can have, in any dimension. It is expected of many rings and proved for few. Table ideals were invented as a large family that always has it in [characteristic] 0."
            ),
            paragraph!(
                "The report below also names the outer corners of the staircase, which span the [socle]. The quotient is called [level] if they all have one degree, and [Gorenstein] if there is only one."
            ),
            Passage::Exhibit,
            paragraph!(
                "The strings under the plot show how $ℓ$ carries a basis up through the degrees; their lengths are its [Jordan type]. With symmetry and the strong property, all of them are centred on the same axis. In characteristic 3, where 3 counts as 0, this can fail even for a table ideal, as the last example shows."
            ),
        ]
    },
};

pub const LEARNING: Lesson = Lesson {
    name: "learning",
    title: "What the learning models saw",
    trials: &[],
    passages: || {
        vec![
            paragraph!(
                "Before they had the test of lesson #, Amorós, Gasanova and Jakobsson asked whether a computer could learn one from examples. They wrote each ideal as one long list of exponents and trained three models, programs that adjust themselves to fit examples: a neural network, a decision tree and a graph network. On easy data, where the other ideals have quite different shapes, the models were nearly perfect. That encouraged the search for an exact test.",
                Topic::Recognition.number()
            ),
            paragraph!(
                "In the hard data the other ideals come from almost-tables, which differ from a [table] by 1 or 2 in one entry. There the networks did no better than a coin. Train one here on each kind."
            ),
            Passage::Exhibit,
            paragraph!(
                "The shape of an ideal is easy to see in its list of exponents. Whether a [colour] balances is not: it is one sum of numbers near 1000, and in an almost-table that sum is off by only 1 or 2. A model that first finds the sums that hardly vary among table ideals, and magnifies them, does learn the difference. The Lab shows how."
            ),
        ]
    },
};
