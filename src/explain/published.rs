//! Families from the literature on the weak Lefschetz property, with their answers and sources.

use super::examples::{Example, example};
use crate::family::Filter;
use crate::markup::{Prose, prose};

pub struct Published {
    pub example: Example,
    pub claim: fn() -> Prose,
    pub authors: &'static str,
    pub arxiv: &'static str,
    /// It opens as a list with this filter, where a map would show too little of it.
    pub list: Option<Filter>,
}

/// `tests/sweep.rs` holds the sweep to each claim.
pub const PUBLISHED: [Published; 6] = [
    Published {
        example: example(
            "Equal powers in characteristic 2 (Brenner, Kaid)",
            "x^d, y^d, z^d in ZZ/2[x, y, z] where d = 1..23",
        ),
        claim: || prose!("In characteristic 2 and up to $d = 23$, the WLP holds exactly for $d = 1, 3, 5, 11, 21$."),
        authors: "Brenner and Kaid",
        arxiv: "1003.0824",
        list: None,
    },
    Published {
        example: example("Paths (Nguyen, Tran)", "(x_i^2 : i = 1..n) + (x_i x_{i+1} : i = 1..n-1) where n = 1..15"),
        claim: || {
            prose!("In characteristic 0 and up to $n = 15$, the WLP holds exactly for $n ≤ 7$ and $n = 9, 10, 13$.")
        },
        authors: "Nguyen and Tran",
        arxiv: "2310.14368",
        list: None,
    },
    Published {
        example: example(
            "Cycles (Nguyen, Tran)",
            "(x_i^2 : i = 1..n) + (x_i x_{i+1} : i = 1..n-1) + (x_1 x_n) where n = 3..18",
        ),
        claim: || {
            prose!("In characteristic 0 and for $3 ≤ n ≤ 18$, the WLP holds exactly for $n ≤ 11$ and $n = 13, 14, 17$.")
        },
        authors: "Nguyen and Tran",
        arxiv: "2310.14368",
        list: None,
    },
    Published {
        example: example(
            "Almost complete intersections (Migliore, Miró-Roig, Nagel)",
            "x^(a+t), y^(a+t), z^(a+t), x^a y^a z^a where t = 1..8, a = 1..5",
        ),
        claim: || {
            prose!(
                "In characteristic 0, for $a ≤ 5$ and $t ≤ 8$, the WLP fails exactly if $a$ is odd, $t$ is even and $t > a$."
            )
        },
        authors: "Migliore, Miró-Roig and Nagel",
        arxiv: "0811.1023",
        list: None,
    },
    Published {
        example: example(
            "A conjecture, and two exceptions (Migliore, Miró-Roig, Nagel)",
            "x^(a+t), y^(b+t), z^(c+t), x^a y^b z^c where 1 <= a <= b <= c <= 20, c <= 2(a+b), a+b+c <= 30, \
             3 | a+b+c, t = 1..14, 3t >= a+b+c",
        ),
        claim: || {
            prose!(
                "In characteristic 0, for $a + b + c ≤ 30$ and $t ≤ 14$, the WLP fails exactly if $t$ is even, \
                 $a + b + c$ is odd and $a = b$ or $b = c$, and at $(a, b, c, t) = (2, 9, 13, 9)$ and $(3, 7, 14, 9)$. \
                 The further condition “t odd” leaves just these two."
            )
        },
        authors: "Migliore, Miró-Roig and Nagel",
        arxiv: "0811.1023",
        list: Some(Filter::NoWlp),
    },
    Published {
        example: example(
            "One ideal, prime by prime (Cook, Nagel)",
            "x^14, y^21, z^25, x^2 y^9 z^13 in characteristic p where p = 2..43",
        ),
        claim: || prose!("The WLP fails exactly in characteristics 2, 3, 5, 11, 13, 19, 23, 29 and 5011."),
        authors: "Cook and Nagel",
        arxiv: "1105.6062",
        list: None,
    },
];

/// Which of these families a text gives, whatever the values and ranges of its parameters.
pub fn published_position(text: &str) -> Option<usize> {
    PUBLISHED.iter().position(|published| {
        let generators = published.example.text.split_inclusive(" where ").next();
        generators.is_some_and(|generators| text.starts_with(generators))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::family::{IdealFamily, Request};
    use crate::read::with_values;

    #[test]
    fn a_family_keeps_its_source_at_its_last_member() {
        for (position, published) in PUBLISHED.iter().enumerate() {
            let family = IdealFamily::new(published.example.text.into(), Request::default()).unwrap();
            let last = family.members().last().unwrap();
            let moved = with_values(family.text(), &[(&family.axes()[0].name, last[0])]);
            assert_ne!(moved, family.text());
            assert_eq!(published_position(&moved), Some(position));
            assert_eq!(family.row(&last).unwrap().notes, [""; 0]);
        }
        assert_eq!(published_position("x^d, y^d, z^d where d = 1..23"), None);
    }
}
