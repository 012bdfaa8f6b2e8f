//! The ideals and tables of the examples menus.

use super::published::PUBLISHED;

#[derive(Clone, Copy)]
pub struct Example {
    pub title: &'static str,
    pub text: &'static str,
}

pub const fn example(title: &'static str, text: &'static str) -> Example {
    Example { title, text }
}

/// What the page opens on.
pub const OPENING: &str = "x1^9, x2^5, x3^7, x1^6 x2^2, x1^4 x2^2 x3";

/// Groups of examples under their headings.
pub const EXAMPLES: [(&str, &[Example]); 5] = [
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
        "With letters as exponents",
        &[
            example("The Apéry-set family, for all values", "x^a, y^b, z^c, x^(a-b+γ) y^(b-β), y^(b-β) z^(c-γ)"),
            example("The same with α: one equation", "x^a, y^b, z^c, x^(a-α) y^(b-β), y^(b-β) z^(c-γ)"),
            example("Which a gives a table?", "x^9, y^5, z^7, x^6 y^2, x^a y^2 z"),
            example("One notch: two cases", "x^a, y^b, x^2 y^3"),
            example("One mixed generator: six cases", "x^a, y^b, z^c, x^p y^q z^r"),
            example("Never a table ideal", "x^a, y^a, z^a, x^b y^b z^b"),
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
        "Families and the weak Lefschetz property",
        &[
            PUBLISHED[0].example,
            PUBLISHED[1].example,
            PUBLISHED[2].example,
            PUBLISHED[3].example,
            PUBLISHED[4].example,
            PUBLISHED[5].example,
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

/// What the Tables view opens on, as a draft.
pub const OPENING_TABLE: &str = "x1,x2,x3,x4;12,7,5,4;3,4,3,2;0,3,2,1";

pub const TABLE_EXAMPLES: [(&str, &[Example]); 2] = [
    (
        "From the paper",
        &[
            example("Three tables, one ideal: the first", OPENING_TABLE),
            example("Three tables, one ideal: the second", "x1,x2,x3,x4;12,7,5,4;3,7,3,2"),
            example("Three tables, one ideal: the third", "x1,x2,x3,x4;9,7,5,4"),
            example("One colour, three variables", "x1,x2,x3;4,3,3;3,2,2"),
            example("A union of three tables", "x2,x3,x5,x7;12,9,6,4;3,6,3,1;0,2,2,1/x4;3/x1,x6,x8;8,6,7;5,3,5"),
            example("Four colours", "x1,x2,x3,x4,x5;2,4,7,8,10;1,0,0,0,0;0,2,0,0,0;0,0,4,0,0;0,0,0,7,8"),
        ],
    ),
    (
        "The rules of reduction",
        &[
            example("Rule 1: a zero on the diagonal", "x,y,z;5,7,9;2,3,2;0,0,4"),
            example("Rule 2: an almost-zero column", "x,y,z;4,7,5;2,4,0"),
            example("Rule 3: an unconstrained singularity", "x,y,z;6,7,6;2,3,2;0,1,4"),
            example("Rule 4: a constrained singularity", "w,x,y,z;10,8,7,9;2,3,1,1;0,5,2,1;0,0,2,4"),
            example("Rule 4 in the first column", "x,y,z;7,7,9;7,3,2;0,2,4"),
            example("An improper table", "x,y;3,3;3,3"),
        ],
    ),
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draft::Draft;
    use crate::read::read_ideal;
    use crate::recognise::{Verdict, recognise};
    use crate::table::{GeneralisedTable, Reduction, Table};

    #[test]
    fn each_table_example_starts_with_the_rule_that_its_title_names() {
        let first_rule = |example: &Example| {
            let (_, grids) = Draft::parse(example.text).unwrap().grids().unwrap();
            let tables = grids.into_iter().map(|grid| Table::from_grid(grid).unwrap()).collect();
            let reduction = Reduction::of(GeneralisedTable::new(tables).unwrap());
            reduction.end.map_or("improper", |_| reduction.rewrites.first().map_or("normal", |first| first.rule.name()))
        };
        let rules = TABLE_EXAMPLES.map(|(_, examples)| examples.iter().map(first_rule).collect::<Vec<_>>().join(" "));
        assert_eq!(
            rules,
            [
                "unconstrained-singularity unconstrained-singularity split-entries normal normal normal",
                "zero-diagonal almost-zero-column unconstrained-singularity constrained-singularity constrained-singularity improper",
            ]
        );
    }

    #[test]
    fn each_example_is_what_its_title_says() {
        let outcome = |example: &Example| {
            let Ok(reading) = read_ideal(example.text) else {
                let letters = crate::read::read_in_letters(example.text, Default::default()).unwrap();
                return format!("{}-cases", letters.statement.cases().len());
            };
            let derivation = recognise(reading.into_ideal());
            derivation.check().unwrap();
            match derivation.verdict() {
                Verdict::NotTable(obstruction) => obstruction.kind().into(),
                verdict => verdict.name().into(),
            }
        };
        let outcomes = EXAMPLES.map(|(_, examples)| examples.iter().map(outcome).collect::<Vec<_>>().join(" "));
        assert_eq!(
            outcomes,
            [
                "table table table table table not-artinian table no-first-variable colour-sum table",
                "1-cases 1-cases 1-cases 2-cases 6-cases 0-cases",
                "not-artinian no-first-variable no-first-variable tie colour-sum unit",
                "table table no-first-variable tie tie colour-sum",
                "table table",
            ]
        );
    }
}
