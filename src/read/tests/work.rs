//! Small results of large computations, and texts that are refused before they fill the memory.

use super::*;

fn count(text: &str) -> usize {
    read_ideal(text).unwrap_or_else(|error| panic!("{text}: {error}")).ideal.generators().len()
}

#[test]
fn a_rule_prunes_by_its_conditions() {
    let product = "x_i x_j x_k x_l x_p x_q x_r";
    for conditions in [
        "1 <= i < j < k < l < p < q < r <= 8",
        "8 >= i > j > k > l > p > q > r >= 1",
        "i, j, k, l, p, q, r = 1..8, i < j, j < k, k < l, l < p, p < q, q < r",
    ] {
        assert_eq!(count(&format!("({product} : {conditions})")), 8, "{conditions}");
    }
}

/// The powers of the maximal ideal in three variables have (d + 1)(d + 2)/2 generators.
#[test]
fn colons_and_annihilators_cost_about_their_size() {
    assert_eq!(count("(x,y,z)^40 : (x,y,z)^20"), 21 * 22 / 2);
    assert_eq!(count("Ann((x,y,z)^50)"), 52 * 53 / 2);
}

#[test]
fn too_much_work_is_not_called_too_many_generators() {
    assert_all_refused("too many steps", &["(x,y,z)^60 * (x,y,z)^60"]);
    assert_all_refused("expands to more than", &["(x,y,z)^60 * (a,b,c)^60"]);
}

#[test]
fn a_text_of_nothing_but_brackets_is_refused_at_the_limit() {
    let text = "(x)".repeat(limits::MAX_RUN);
    assert!(read_ideal(&text).unwrap_err().span().unwrap().start <= limits::MAX_RUN);
}
