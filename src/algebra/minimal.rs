//! Minimal generators, in time about linear in their size for table ideals.
//!
//! The generators go into a trie, their most used variables first, so that a shared factor such as x₁^e₁⋯xᵢ^eᵢ is
//! stored once. One walk over the trie then keeps track of the nodes whose path divides the current path.

use rustc_hash::FxHashMap;

use super::limits::Budget;
use super::{Monomial, TooLarge};

/// The positions of the minimal generators, in increasing order. Of equal generators the first is kept.
pub fn minimal_positions(generators: &[Monomial], budget: &mut Budget) -> Result<Vec<usize>, TooLarge> {
    if let Some(one) = generators.iter().position(Monomial::is_one) {
        return Ok(vec![one]);
    }
    let variables = variables_used(generators);
    if generators.len() <= FEW && variables <= FEW {
        return among_few(generators, variables, budget);
    }
    let ranks = ranks_by_frequency(generators, variables);
    if ranks.len() <= 2 {
        return Ok(staircase(generators));
    }
    let nodes = build_trie(generators, &ranks);
    let mut minimal = Vec::with_capacity(generators.len());
    minimal.extend(nodes.iter().filter(|node| node.ends_generator()).map(|node| node.generator as usize));
    // Within one degree only equal monomials divide each other, and the trie has merged those.
    if minimal.windows(2).any(|pair| generators[pair[0]].degree() != generators[pair[1]].degree()) {
        minimal.clear();
        let mut walk = Walk { nodes, waiting: vec![NONE; ranks.len()], trail: Vec::with_capacity(64) };
        walk.admit_children(ROOT);
        walk.visit_children(ROOT, &mut minimal, budget)?;
    }
    minimal.sort_unstable();
    Ok(minimal)
}

/// The most generators, and the most variables, of a short list. A set of its positions fits in a word.
const FEW: usize = 64;

/// For a short list the trie is not worth building. A generator is compared with those that have all its variables.
fn among_few(generators: &[Monomial], variables: usize, budget: &mut Budget) -> Result<Vec<usize>, TooLarge> {
    budget.spend((generators.len() * (generators.len() + variables)) as u64)?;
    let (mut users, mut exponents) = (vec![0u64; variables], vec![[0; FEW]; variables]);
    for (position, generator) in generators.iter().enumerate() {
        for power in generator.powers() {
            users[power.variable] |= 1 << position;
            exponents[power.variable][position] = power.exponent;
        }
    }
    let mut redundant = 0u64;
    for (position, generator) in generators.iter().enumerate() {
        let Some(last) = generator.powers().last().filter(|_| redundant >> position & 1 == 0) else { continue };
        let others = !(redundant | 1 << position);
        let mut candidates = generator.support().fold(others, |candidates, variable| candidates & users[variable]);
        // Nearly every candidate fails on one variable already.
        let in_last = &exponents[last.variable];
        while candidates != 0 {
            let other = candidates.trailing_zeros() as usize;
            candidates &= candidates - 1;
            if in_last[other] >= last.exponent && generator.divides(&generators[other]) {
                redundant |= 1 << other;
            }
        }
    }
    let mut minimal = Vec::with_capacity(generators.len());
    minimal.extend((0..generators.len()).filter(|&position| redundant >> position & 1 == 0));
    Ok(minimal)
}

/// One more than the last variable that occurs.
fn variables_used(generators: &[Monomial]) -> usize {
    generators.iter().filter_map(|generator| generator.powers().last()).map(|last| last.variable + 1).max().unwrap_or(0)
}

/// In two variables little is shared, but a sweep from left to right meets each corner as a new lowest point.
fn staircase(generators: &[Monomial]) -> Vec<usize> {
    let mut order: Vec<u64> =
        (0..).zip(generators).map(|(position, generator)| pack(generator.exponent(0), position)).collect();
    order.sort_unstable();
    let height = |position: usize| u64::from(generators[position].exponent(1));
    let (mut corners, mut lowest) = (Vec::new(), u64::MAX);
    for column in order.chunk_by(|&left, &right| unpack(left).0 == unpack(right).0) {
        let foot = column.iter().map(|&entry| unpack(entry).1 as usize).min_by_key(|&position| height(position));
        if let Some(corner) = foot.filter(|&foot| height(foot) < lowest) {
            lowest = height(corner);
            corners.push(corner);
        }
    }
    corners.sort_unstable();
    corners
}

/// A pair as one number in the same order. Every type that is sorted adds its own code to the page's download.
fn pack(high: u32, low: u32) -> u64 {
    u64::from(high) << 32 | u64::from(low)
}

fn unpack(pair: u64) -> (u32, u32) {
    ((pair >> 32) as u32, pair as u32)
}

const ROOT: u32 = 0;
const NONE: u32 = u32::MAX;

/// One more power on a path from the root. The links are positions in the list of nodes.
#[derive(Clone, Copy)]
struct Node {
    rank: u32,
    exponent: u32,
    generator: u32,
    first_child: u32,
    next_sibling: u32,
    next_waiting: u32,
}

impl Node {
    fn new(rank: u32, exponent: u32, next_sibling: u32) -> Self {
        Self { rank, exponent, generator: NONE, first_child: NONE, next_sibling, next_waiting: NONE }
    }

    fn ends_generator(&self) -> bool {
        self.generator != NONE
    }
}

/// Each variable's place when the variables are sorted by how many generators use them, most first.
fn ranks_by_frequency(generators: &[Monomial], variables: usize) -> Vec<u32> {
    let mut uses = vec![0u32; variables];
    for variable in generators.iter().flat_map(Monomial::support) {
        uses[variable] += 1;
    }
    let mut order: Vec<u64> = (0..).zip(&uses).map(|(variable, count)| pack(u32::MAX - count, variable)).collect();
    order.sort_unstable();
    let mut ranks = uses;
    for (rank, entry) in (0..).zip(order) {
        ranks[unpack(entry).1 as usize] = rank;
    }
    ranks
}

fn build_trie(generators: &[Monomial], ranks: &[u32]) -> Vec<Node> {
    let mut nodes = Vec::with_capacity(2 * generators.len());
    nodes.push(Node::new(0, 0, NONE));
    let mut children = FxHashMap::with_capacity_and_hasher(2 * generators.len(), Default::default());
    // For each rank, the last step taken to it. A shared factor repeats its steps, and so needs no look-up.
    let mut recent = vec![((NONE, 0), NONE); ranks.len()];
    let mut path = Vec::with_capacity(ranks.len());
    let mut ceilings = vec![u64::MAX; ranks.len()];
    for power in generators.iter().filter_map(Monomial::as_pure_power) {
        ceilings[power.variable] = ceilings[power.variable].min(power.exponent.into());
    }
    for (position, generator) in (0..).zip(generators) {
        // Multiples of a pure power, however many, are not worth a place.
        let slack = u64::from(!generator.is_mixed());
        if generator.powers().iter().any(|power| u64::from(power.exponent) - slack >= ceilings[power.variable]) {
            continue;
        }
        path.clear();
        path.extend(generator.powers().iter().map(|power| pack(ranks[power.variable], power.exponent)));
        path.sort_unstable();
        let end = path.iter().copied().map(unpack).fold(ROOT, |parent, (rank, exponent)| {
            let (step, child) = &mut recent[rank as usize];
            if *step != (parent, exponent) {
                *step = (parent, exponent);
                *child = *children.entry((parent, rank, exponent)).or_insert_with(|| {
                    let child = nodes.len() as u32;
                    let sibling = std::mem::replace(&mut nodes[parent as usize].first_child, child);
                    nodes.push(Node::new(rank, exponent, sibling));
                    child
                });
            }
            *child
        });
        let first = &mut nodes[end as usize].generator;
        *first = position.min(*first);
    }
    nodes
}

struct Walk {
    nodes: Vec<Node>,
    /// For each rank, the head of a list of the nodes of that rank whose parent's path divides the current path.
    waiting: Vec<u32>,
    /// The ranks that nodes were admitted to, in order, so that going back up can undo it.
    trail: Vec<u32>,
}

impl Walk {
    fn admit_children(&mut self, parent: u32) {
        let mut child = self.nodes[parent as usize].first_child;
        while child != NONE {
            let node = &mut self.nodes[child as usize];
            node.next_waiting = std::mem::replace(&mut self.waiting[node.rank as usize], child);
            self.trail.push(node.rank);
            child = node.next_sibling;
        }
    }

    fn visit_children(&mut self, parent: u32, minimal: &mut Vec<usize>, budget: &mut Budget) -> Result<(), TooLarge> {
        let mut child = self.nodes[parent as usize].first_child;
        while child != NONE {
            let (node, mark) = (self.nodes[child as usize], self.trail.len());
            if !self.meets_divisor(child, budget)? {
                if node.ends_generator() {
                    minimal.push(node.generator as usize);
                } else {
                    self.visit_children(child, minimal, budget)?;
                }
            }
            budget.spend((self.trail.len() - mark) as u64)?;
            for rank in self.trail.drain(mark..).rev() {
                let head = &mut self.waiting[rank as usize];
                *head = self.nodes[*head as usize].next_waiting;
            }
            child = node.next_sibling;
        }
        Ok(())
    }

    /// Extends the current path to `end`, and tells whether another generator now divides it.
    fn meets_divisor(&mut self, end: u32, budget: &mut Budget) -> Result<bool, TooLarge> {
        let last = self.nodes[end as usize];
        let (mut candidate, mut comparisons) = (self.waiting[last.rank as usize], 0);
        while candidate != NONE {
            let node = self.nodes[candidate as usize];
            if node.exponent <= last.exponent {
                if node.ends_generator() && candidate != end {
                    break;
                }
                if !last.ends_generator() {
                    self.admit_children(candidate);
                }
            }
            candidate = node.next_waiting;
            comparisons += 1;
        }
        budget.spend(comparisons)?;
        Ok(candidate != NONE)
    }
}
