//! The lesson on why the colours balance, and why that gives the strong Lefschetz property.

use super::{Illustration, Lesson, Passage, paragraph};
use crate::explain::examples::example;
use crate::markup::{Prose, prose};

const TWO_BOXES: &str = "x^5, y^8, x^3 y^3";

/// The ideal of the table with rows 6, 5, 8 and 4, 1, 3 and 0, 2, 4.
pub(super) const THREE_BOXES: &str = "x^6, y^5, z^8, x^2 y^4, x^2 z^5, x^2 y^2 z";

pub const BOXES: Lesson = Lesson {
    name: "boxes",
    title: "Why the colours balance",
    trials: &[
        example("Two boxes", "x^a, y^8, x^3 y^3 where a = 7 in 4..7"),
        example("Three variables", "x^a, y^3, z^3, x y, x z where a = 4 in 2..8"),
        example("Three boxes", "x^9, y^5, z^7, x^6 y^2, x^a y^2 z where a = 4 in 1..5"),
        example("Off by one in a billion", "x^1000000000, y^1999999999, x^123456789 y^1000000000"),
        example("Two tables", "w^4, x^7, w^2 x^3, y^5, z^8, y^3 z^3"),
    ],
    passages: || [two_boxes, sides, colours, theorem, beyond_tables].iter().flat_map(|section| section()).collect(),
};

fn two_boxes() -> Vec<Passage> {
    vec![
        paragraph!(
            "Start with one [box]. The ideal $(x^3, y^8)$ has only pure powers, and is called a [complete intersection]. Turning its box upside down exchanges low degrees with high ones, so its [hill] is symmetric. The degrees run from 0 to 9, and the centre is halfway, at 4.5."
        ),
        Illustration::Boxes("x^3, y^8").into(),
        paragraph!(
            "Now glue on a second box, with corner $x^3$ and sides $2 × 3$. This makes the staircase of $(x^5, y^8, x^3*y^3)$. The number of its monomials in each degree, its [Hilbert function], is the sum of two hills. The new one runs from degree 3 to 6, so its centre is 4.5 too. Two symmetric hills with one centre have a symmetric sum."
        ),
        Illustration::Boxes(TWO_BOXES).into(),
        paragraph!(
            "When do the centres agree? Let the pure power be $x^a$. The first box stays as it is, and the second runs from degree 3 to $a + 1$. So we need $3 + (a + 1) = 0 + 9$, which is $a = 5$. In the [table], $a$ is $d_1$, and $α_{1,2} = 8 - 3 = 5$. The equation says $d_1 = α_{1,2}$: it is the sum of the [colour]. Move the slider until the hills line up, and point at a colour to find it in all three pictures."
        ),
        Passage::Exhibit,
    ]
}

fn sides() -> Vec<Passage> {
    vec![
        Passage::Heading("The sides of each box are in the table"),
        paragraph!(
            "Every table has one box for each row. Take this one, with two colours. Its top row is the large box $6 × 5 × 8$ of the pure powers. Each later row cuts what is left in two, across the column of its [diagonal] entry. The near part is a finished box. The far part is as thick as the diagonal entry, and the rest of the row says how much it loses in the other directions."
        ),
        Illustration::BoxesOfTable(THREE_BOXES).into(),
        Passage::List(vec![
            prose!(
                "Row 1 is $4, 1, 3$. It cuts across $x$ at $6 - 4 = 2$, so box 0 has the sides $2 × 5 × 8$. The far part starts at $x^2$, is 4 thick, and has $5 - 1 = 4$ and $8 - 3 = 5$ left in $y$ and $z$."
            ),
            prose!(
                "Row 2 is $2, 4$. It cuts that part across $y$ at $4 - 2 = 2$, so box 1 has the sides $4 × 2 × 5$. The far part starts at $x^2*y^2$, is 2 thick, and has $5 - 4 = 1$ left in $z$."
            ),
            prose!("No row is left to cut it, so box 2 has the sides $4 × 2 × 1$."),
        ]),
    ]
}

fn colours() -> Vec<Passage> {
    vec![
        Passage::Heading("Each colour compares two boxes"),
        paragraph!(
            "Twice the centre of a hill is its lowest degree plus its highest. Going from one box to the next, that sum gains in one direction and loses in the later ones, and the path of a colour is the list of these gains and losses."
        ),
        Passage::List(vec![
            prose!(
                "From box 0 to box 1, the exponents of $x$ move from 0–1 up to 2–5. Lowest plus highest gains 6, the whole length that was cut, which is $d_1$. Row 1 takes 1 from $y$ and 3 from $z$. Then row 2 takes 2 more from $y$, because box 1 has to leave that slice to box 2: this is why # takes in the next diagonal entry. The centre stays put, since $6 = 1 + 3 + 2$.",
                Prose::colour(1)
            ),
            prose!(
                "From box 1 to box 2, the exponents of $y$ move from 0–1 up to 2–3. The gain is again the length that was cut, but that is only $5 - 1 = 4$, because row 1 has already shortened this column: this is why # takes in the column above. Row 2 takes 4 from $z$. The centre stays put, since $5 = 1 + 4$.",
                Prose::colour(2)
            ),
        ]),
        paragraph!(
            "So colour $k$ balances exactly when hills $k - 1$ and $k$ have the same centre, and a table is a recipe for boxes that all do. In the Tables view you can balance a table by eye, and Practice asks for the centres after each problem that reaches a matrix."
        ),
    ]
}

fn theorem() -> Vec<Passage> {
    vec![
        Passage::Heading("What one centre proves"),
        paragraph!(
            "Let $ℓ$ be the sum of the variables. Take two degrees at the same distance from the centre, and multiply by the power of $ℓ$ that leads from the lower to the higher. If this is always a bijection, the quotient has the strong [Lefschetz property]. Stanley proved that every box has it when the coefficients have [characteristic] 0, as the rational numbers do. Here is the matrix of $ℓ$ from degree 4 to degree 5 for our two boxes, $(x^5, y^8, x^3*y^3)$."
        ),
        Illustration::BlockMatrix { ideal: TWO_BOXES, degree: 4 }.into(),
        Passage::List(vec![
            prose!("The coloured blocks are square, because both hills have their centre halfway between 4 and 5."),
            prose!("Each is invertible, by Stanley’s theorem for its box."),
            prose!("Above them are only zeros, because multiplying never leads back into an earlier box."),
        ]),
        paragraph!(
            "So the whole matrix is invertible, whatever stands below the blocks. The same picture, with a block for each box, proves the theorem of Gasanova, Lundqvist and Nicklasson: in characteristic 0, every [table ideal] has the strong Lefschetz property. If a colour fails, the blocks need not be square and this proof breaks down, though the quotient may have the property for another reason."
        ),
    ]
}

fn beyond_tables() -> Vec<Passage> {
    vec![
        Passage::Heading("Gluing without a table"),
        paragraph!(
            "The proof needs only boxes with one centre, in an order in which multiplying never leads back. A table always cuts the far part, but one may cut the near part too. The ideal $(x^2, x*y^2, y^4, y*z, z^2)$ has no table. Cut it across $z$, and the far part is a box, while the near part is the staircase of a table with two boxes. All three hills have centre 1.5, so this quotient has the strong property as well."
        ),
        Illustration::Gluing("x^2, x y^2, y^4, y z, z^2").into(),
        paragraph!("Classify looks for such cuts whenever it finds no table. If it finds none, that proves nothing."),
    ]
}
