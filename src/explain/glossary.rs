use crate::notation::markup::{Prose, prose};

/// The definition of a term that the sentences mark.
pub fn definition(term: &str) -> Option<Prose> {
    Some(match term {
        "minimal generator" => prose!(
            "A monomial of the ideal that no other monomial of the ideal divides. The minimal generators are unique, and any other generator can be dropped."
        ),
        "pure power" => prose!("A monomial in a single variable, such as $x^4$."),
        "mixed generator" => prose!("A minimal generator in which at least two variables occur, such as $x^2*y$."),
        "support" => prose!("The set of variables that occur in a monomial: that of $x^2*z$ is $\\{x, z\\}$."),
        "Artinian" => prose!(
            "Only finitely many monomials lie outside the ideal. This happens exactly when the ideal contains a power of every variable."
        ),
        "standard monomial" => {
            prose!("A monomial that is not in the ideal. The standard monomials are a basis of the quotient ring.")
        }
        "complex" => prose!(
            "The faces of $S(K)$ are the supports of the minimal generators of $K$, and all their subsets. The weight of a face is the number of minimal generators with exactly that support."
        ),
        "component" => {
            prose!("A largest set of variables that are linked to each other through shared minimal generators.")
        }
        "isolated" => {
            prose!("A variable is isolated when its pure power is the only minimal generator in which it occurs.")
        }
        "possible first variable" => prose!(
            "A variable with one and the same positive exponent in every mixed generator. $F(K)$ is the set of these variables."
        ),
        "colon ideal" => prose!(
            "$K : (m)$ consists of everything whose product with $m$ lies in $K$. For generators, subtract the exponents of $m$ from those of each generator of $K$, stopping at 0."
        ),
        "table" => prose!(
            "A row $d_1, …, d_n$ above $s < n$ rows of natural numbers $α_{i,j}$, with zeros below the diagonal, in which the $α$ of each column sum to at most its $d$ and every colour balances."
        ),
        "colour" => prose!(
            "Colour $k$ runs from $d_k$ down its column to just above the diagonal, across row $k$ to the right of the diagonal, and down to $α_{k+1,k+1}$. It balances when $d_k$ is the sum of its other entries."
        ),
        "constrained" => prose!(
            "In a table with $s$ colours the first $s$ columns are constrained, because a colour fixes their top entry. The others are unconstrained, and their order does not matter."
        ),
        "normal form" => prose!(
            "A proper table is in normal form when it has no zero on its diagonal, no almost-zero column and no singularity. Every proper table ideal comes from exactly one disjoint union of such tables, up to their order and that of unconstrained columns."
        ),
        "almost-zero column" => {
            prose!("In a table with at least one colour, an unconstrained column with only zeros below its top entry.")
        }
        "singularity" => prose!("A column whose entries below the top add up to exactly the top entry."),
        "proper" => {
            prose!("A table is proper when its ideal is not the whole ring, that is, when none of its generators is 1.")
        }
        "socle" => prose!(
            "The elements of the quotient that every variable multiplies to 0. The standard monomials at the outer corners of the staircase span it, and the socle degree is the largest of their degrees."
        ),
        "Hilbert function" => {
            prose!("$h(i)$ is the number of standard monomials of degree $i$: the dimension of $A_i$.")
        }
        "Lefschetz property" => prose!(
            "The weak one asks that multiplying by some linear form $ℓ$ be injective or surjective from each degree to the next. The strong one asks the same of every power of $ℓ$."
        ),
        _ => return None,
    })
}
