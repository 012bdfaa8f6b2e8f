//! The ideals of the examples menu.

pub struct Example {
    pub title: &'static str,
    pub text: &'static str,
}

const fn example(title: &'static str, text: &'static str) -> Example {
    Example { title, text }
}

/// What the page opens on.
pub const OPENING: &str = "x1^9, x2^5, x3^7, x1^6 x2^2, x1^4 x2^2 x3";

/// Groups of examples under their headings.
pub const EXAMPLES: [(&str, &[Example]); 3] = [
    (
        "From the paper",
        &[
            example("Two colours, columns reordered", OPENING),
            example("One colour, three variables", "x1^4, x2^3, x3^3, x1(x2, x3)"),
            example(
                "The Apéry-set family",
                "x^a, y^b, z^c, x^(a-b+γ) y^(b-β), y^(b-β) z^(c-γ) \
             where a = 5 in 2..9, b = 4 in 2..9, c = 6 in 2..9, β = 2 in 1..8, γ = 3 in 1..8",
            ),
            example("Three tables, one ideal", "(x1^12, x2^7, x3^5, x4^4) + x1^9(x2^3, x3^2, x4^2) + x1^9(1, x4)"),
            example(
                "A union of three tables",
                "x_2^12, x_3^9, x_5^6, x_7^4, x_2^9(x_3^3, x_5^3, x_7^3), x_2^9 x_3(x_5, x_7^2), \
             x_4^3, x_1^8, x_6^6, x_8^7, x_1^3(x_6^3, x_8^2)",
            ),
            example("The ideal vector’s example", "x^2 y, y^3 z^2, x^7 z"),
            example("The graph network’s example", "x0^18, x1^14, x2^38, x0^14 x2^32, x0^14 x1^2 x2^26, x0^14 x1^6"),
            example("No first variable", "x1^4, x2^5, x3^6, x1^2 x2, x1^3 x3"),
            example("A table for one value of a", "x1^9, x2^5, x3^7, x1^6 x2^2, x1^a x2^2 x3 where a = 1..5"),
            example("Four colours from one generator", "x1^2, x2^4, x3^7, x4^8, x5^10, x1 x2^2 x3^3 x4 x5^2"),
        ],
    ),
    (
        "Ways to fail",
        &[
            example("A missing pure power", "x^4, y^3, x y, x z"),
            example("A face of weight 2", "x^4, y^5, x^3 y, x y^3"),
            example("No first variable in round 2", "w^4, x^4, y^4, z^4, w x y, w y z, w x z"),
            example("A tie", "x^3, y^3, z^3, x y z"),
            example("A colour that does not balance", "x1^9, x2^5, x3^7, x1^6 x2^2, x1^3 x2^2 x3"),
            example("The whole ring", "x^2, y^3, 1"),
        ],
    ),
    (
        "More",
        &[
            example("A staircase with one notch", "x^4, y^7, x^2 y^3"),
            example("Exponents near a billion", "x^999999999, y^1000000001, x^123456789 y^2"),
        ],
    ),
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::read_ideal;
    use crate::recognise::{Verdict, recognise};

    #[test]
    fn each_example_is_what_its_title_says() {
        let outcome = |example: &Example| {
            let derivation = recognise(read_ideal(example.text).unwrap().into_ideal());
            derivation.check().unwrap();
            match derivation.verdict() {
                Verdict::NotTable(obstruction) => obstruction.kind(),
                verdict => verdict.name(),
            }
        };
        let outcomes = EXAMPLES.map(|(_, examples)| examples.iter().map(outcome).collect::<Vec<_>>().join(" "));
        assert_eq!(
            outcomes,
            [
                "table table table table table not-artinian table no-first-variable colour-sum table",
                "not-artinian no-first-variable no-first-variable tie colour-sum unit",
                "table table",
            ]
        );
    }
}
