use std::collections::{BTreeMap, BTreeSet};

use super::polynomial::Polynomial;
use super::*;
use crate::algebra::Ideal;
use crate::invariants::Quotient;
use crate::recognise::recognise;

/// Sorted exponent vectors, in the order of the variables that makes them least.
type UpToRenaming = Vec<Vec<u32>>;

fn listed(query: Query) -> Vec<GeneralisedTable> {
    let (catalogue, mut all) = (Catalogue::new(query).unwrap(), Vec::new());
    let _ = catalogue.try_for_each(|union| {
        all.push(union);
        ControlFlow::<()>::Continue(())
    });
    assert_eq!(all.len(), catalogue.count());
    all
}

fn of_size(variables: u64, socle_degree: u64) -> Vec<GeneralisedTable> {
    listed(Query::of_size(variables, socle_degree).unwrap())
}

/// All the lists with one entry from each of `0..ends[0]`, `0..ends[1]`, ….
fn tuples(ends: &[u32]) -> Vec<Vec<u32>> {
    ends.iter().fold(vec![Vec::new()], |starts, &end| {
        starts.iter().flat_map(|start| (0..end).map(move |entry| [&start[..], &[entry]].concat())).collect()
    })
}

fn up_to_renaming(generators: &[Vec<u32>]) -> UpToRenaming {
    let count = generators[0].len();
    let orders =
        tuples(&vec![count as u32; count]).into_iter().filter(|order| BTreeSet::from_iter(order).len() == count);
    let renamed = orders.map(|order| {
        let rename = |generator: &Vec<u32>| order.iter().map(|&variable| generator[variable as usize]).collect();
        generators.iter().map(rename).collect::<BTreeSet<Vec<u32>>>().into_iter().collect()
    });
    renamed.min().unwrap()
}

fn exponents(ideal: &Ideal) -> Vec<Vec<u32>> {
    let variables = 0..ideal.variable_count();
    ideal.generators().iter().map(|monomial| variables.clone().map(|at| monomial.exponent(at)).collect()).collect()
}

fn ideals(unions: &[GeneralisedTable]) -> Vec<UpToRenaming> {
    let mut ideals: Vec<_> = unions.iter().map(|union| up_to_renaming(&exponents(&union.ideal().unwrap()))).collect();
    ideals.sort();
    ideals
}

fn divides(low: &[u32], high: &[u32]) -> bool {
    low.iter().zip(high).all(|(low, high)| low <= high)
}

/// The generators of every matrix with so many columns that meets the definition of a table, normal or not, and has
/// no top entry above `largest`.
fn tables_by_definition(columns: usize, largest: u32) -> BTreeSet<Vec<Vec<u32>>> {
    let mut found = BTreeSet::new();
    for colours in 0..columns {
        let column = |j: usize| {
            let all = tuples(&vec![largest + 1; 1 + colours.min(j + 1)]).into_iter();
            all.filter(|entries| entries[0] > 0 && entries[1..].iter().sum::<u32>() <= entries[0]).collect::<Vec<_>>()
        };
        let choices: Vec<_> = (0..columns).map(column).collect();
        for choice in tuples(&choices.iter().map(|all| all.len() as u32).collect::<Vec<_>>()) {
            let entry = |i: usize, j: usize| choices[j][choice[j] as usize].get(i).copied().unwrap_or(0);
            let left = |i: usize, j: usize| entry(0, j) - (1..=i).map(|row| entry(row, j)).sum::<u32>();
            let across = |k: usize| (k..columns).map(|j| entry(k, j)).sum::<u32>() + entry(k + 1, k);
            if (1..=colours).all(|k| left(k - 1, k - 1) == across(k)) {
                let generator = |i, j| (0..columns).map(|at| if at < i || at == j { left(i, at) } else { 0 }).collect();
                let places = (0..=colours).flat_map(|i| (i..columns).map(move |j| (i, j)));
                found.insert(places.map(|(i, j)| generator(i, j)).collect());
            }
        }
    }
    found
}

/// The same for unions of tables, as minimal generators.
fn unions_by_definition(variables: usize, largest: u32) -> BTreeSet<Vec<Vec<u32>>> {
    if variables == 0 {
        return BTreeSet::from([Vec::new()]);
    }
    let mut found = BTreeSet::new();
    for columns in 1..=variables {
        let others = unions_by_definition(variables - columns, largest);
        for table in tables_by_definition(columns, largest) {
            for other in &others {
                let own = table.iter().map(|generator| [generator.clone(), vec![0; variables - columns]].concat());
                let rest = other.iter().map(|generator| [vec![0; columns], generator.clone()].concat());
                let all: BTreeSet<Vec<u32>> = own.chain(rest).collect();
                let is_minimal = |high: &&Vec<u32>| all.iter().all(|low| low == *high || !divides(low, high));
                found.insert(all.iter().filter(is_minimal).cloned().collect());
            }
        }
    }
    found
}

/// Counts the monomials outside an ideal that holds each variable to the power `largest`.
fn counted_hilbert_function(generators: &[Vec<u32>], largest: u32) -> Vec<u64> {
    let mut values = Vec::new();
    for monomial in tuples(&vec![largest; generators[0].len()]) {
        if !generators.iter().any(|generator| divides(generator, &monomial)) {
            let degree = monomial.iter().sum::<u32>() as usize;
            values.resize(values.len().max(degree + 1), 0);
            values[degree] += 1;
        }
    }
    values
}

fn with_hilbert_function(values: &[impl ToString]) -> Vec<GeneralisedTable> {
    let text = values.iter().map(ToString::to_string).collect::<Vec<_>>().join(",");
    listed(Query::of_hilbert_function(&text).unwrap())
}

#[test]
fn the_known_counts_in_three_variables() {
    assert_eq!([0, 1, 2, 3, 4, 5].map(|degree| of_size(3, degree).len()), [0, 0, 1, 4, 13, 29]);
    assert_eq!(with_hilbert_function(&[1, 3, 4, 4, 3, 1]).len(), 8);
}

#[test]
fn the_lists_are_those_that_the_definition_gives() {
    for (variables, most_degree) in [(1, 5), (2, 8), (3, 4), (4, 2)] {
        // No pure power of an ideal is higher than the socle degree + 1.
        let largest = most_degree + 1;
        let mut by_function = BTreeMap::<Vec<u64>, BTreeSet<UpToRenaming>>::new();
        for generators in unions_by_definition(variables, largest) {
            let values = counted_hilbert_function(&generators, largest);
            if values.get(1) == Some(&(variables as u64)) && values.len() <= largest as usize {
                by_function.entry(values).or_default().insert(up_to_renaming(&generators));
            }
        }
        for degree in 0..=most_degree {
            let functions = by_function.iter().filter(|(values, _)| values.len() == degree as usize + 1);
            let expected: BTreeSet<_> = functions.flat_map(|(_, ideals)| ideals.clone()).collect();
            assert_eq!(ideals(&of_size(variables as u64, degree.into())), Vec::from_iter(expected));
        }
        for (values, expected) in by_function {
            assert_eq!(ideals(&with_hilbert_function(&values)), Vec::from_iter(expected), "{values:?}");
        }
    }
}

/// The counts are those of all ideals that contain each variable to the power `largest`, with the variables named.
#[test]
fn with_every_renaming_the_lists_give_the_known_counts_of_table_ideals() {
    for (variables, largest, expected) in [(2, 8, 176), (3, 7, 11_500), (4, 2, 40), (4, 5, 134_013), (5, 3, 29_743)] {
        let factorial = |count: usize| (1..=count).product::<usize>();
        let symmetries_of = |items: Vec<Vec<u32>>| {
            let mut items = items;
            items.sort();
            items.chunk_by(Vec::eq).map(|equal| factorial(equal.len())).product::<usize>()
        };
        // The ideal of the variables, and then those in which some of the variables are not generators.
        let mut count = 1;
        for used in 1..=variables {
            for degree in 1..=used as u64 * (largest - 1) {
                let catalogue = Catalogue { query: Query::of_size(used as u64, degree).unwrap(), count: 0 };
                let _ = catalogue.try_for_each(|union| {
                    let tables = union.tables();
                    if tables.iter().flat_map(|table| &table.rows()[0]).all(|&top| u64::from(top) <= largest) {
                        let within = tables.iter().map(|table| {
                            let column = |at: usize| table.rows().iter().map(|row| row[at]).collect();
                            symmetries_of((table.colours()..table.columns().len()).map(column).collect())
                        });
                        let whole =
                            tables.iter().map(|table| [vec![table.colours() as u32], table.rows().concat()].concat());
                        let symmetries = within.product::<usize>() * symmetries_of(whole.collect());
                        count += factorial(variables) / factorial(variables - used) / symmetries;
                    }
                    ControlFlow::<()>::Continue(())
                });
            }
        }
        assert_eq!(count, expected, "{variables} variables");
    }
}

#[test]
fn each_table_is_the_normal_form_of_its_ideal_and_is_listed_under_its_hilbert_function() {
    for (variables, socle_degree) in [(3, 9), (4, 7), (5, 6), (6, 6), (8, 7)] {
        let mut by_function = BTreeMap::<_, Vec<GeneralisedTable>>::new();
        for union in of_size(variables, socle_degree) {
            let ideal = union.ideal().unwrap();
            let values = Quotient::new(&ideal).unwrap().hilbert_function().unwrap();
            assert_eq!((values.len() as u64, &values[1]), (socle_degree + 1, &variables.into()));
            assert_eq!(recognise(ideal).verdict().table(), Some(&union));
            by_function.entry(values).or_default().push(union);
        }
        for (values, expected) in by_function {
            assert_eq!(with_hilbert_function(&values), expected, "{values:?}");
        }
    }
}

#[test]
fn values_near_the_largest_are_exact() {
    let binomials = Polynomial::hill([2; 50]).unwrap();
    assert_eq!(binomials.coefficients()[25], 126_410_606_437_752);
    assert_eq!(binomials.over(&Polynomial::hill([2; 49]).unwrap()), Polynomial::hill([2]));
    assert_eq!(Polynomial::hill([2; 70]), None);
    assert_eq!(with_hilbert_function(&[1, 3, u64::MAX, 3, 1]), []);
}

#[test]
fn a_hilbert_function_is_read_as_systems_print_it() {
    let plain = Query::of_hilbert_function("1,3,3,1");
    for text in ["1 3 3 1", " (1, 3, 3, 1) ", "{1, 3, 3, 1, 0, 0}", "[1,3,3,1]", "1, 3, 3, 1,"] {
        assert_eq!(Query::of_hilbert_function(text), plain);
    }
    for (text, cause) in [
        ("", "such as"),
        ("1,,1", "degree 1 is missing"),
        ("1, 3, -3", "degree 2 is ‘-3’"),
        ("(1, 3, 1", "degree 0 is ‘(1’"),
        ("3, 3, 1", "begins with 3"),
        ("0", "begins with 0"),
        ("1, 51, 1", "51 variables"),
        (&"1,".repeat(1_002), "1,001"),
    ] {
        assert!(Query::of_hilbert_function(text).unwrap_err().to_string().contains(cause), "{text}");
    }
}

#[test]
fn what_rules_out_every_table_is_found_without_a_search() {
    let reason = |text| Query::of_hilbert_function(text).unwrap().impossible();
    assert_eq!(reason("1,3,4,2,1"), Some(Impossible::NotSymmetric([(1, 3), (3, 2)])));
    assert_eq!(reason("1,13,12,13,1"), Some(Impossible::NotUnimodal([(1, 13), (2, 12)])));
    assert_eq!((reason("1"), reason("1,3,3,1")), (Some(Impossible::NoVariables), None));
}

#[test]
fn each_limit_refuses_the_whole_list() {
    let count = |ideals, steps| Catalogue::within(Query::of_size(3, 5).unwrap(), ideals, steps).map(|list| list.count);
    assert_eq!([count(29, 10_000), count(28, 10_000)], [Ok(29), Err(ListTooLarge::Ideals)]);
    assert_eq!(count(29, 100), Err(ListTooLarge::Steps));
}
