//! A decision tree from its root down, yes to the left and no to the right.

use std::collections::BinaryHeap;

use super::{BLUE, ORANGE, SMALL_TEXT};
use crate::figure::{Anchor, Figure, Ink, Point, Stroke, point};
use crate::lab::models::{Node, Tree, says_table};
use crate::notation::markup::{Formula, formula, grouped};

const COLUMN: f64 = 80.0;
const LEVEL: f64 = 66.0;
const LINE: f64 = 17.0;

pub fn whole_tree_figure(tree: &Tree) -> Figure {
    tree_figure(tree, tree.leaves())
}

/// Draws the splits that most samples pass through, until the picture is `most_tips` wide.
pub fn tree_figure(tree: &Tree, most_tips: usize) -> Figure {
    let opened = busiest_splits(tree, most_tips - 1);
    let children = |index: usize| tree.nodes[index].split.filter(|_| opened[index]).map(|(_, children)| children);

    // Tips take the columns from left to right; then each split goes midway above its two sides.
    let mut places: Vec<Option<Point>> = vec![None; tree.nodes.len()];
    let height = |node: &Node| LINE + f64::from(node.depth) * LEVEL;
    let (mut waiting, mut width) = (vec![0], 0.0);
    while let Some(index) = waiting.pop() {
        if let Some([yes, no]) = children(index) {
            waiting.extend([no, yes]);
        } else {
            places[index] = Some(point(width + COLUMN / 2.0, height(&tree.nodes[index])));
            width += COLUMN;
        }
    }
    let mut figure = Figure::new(width, 0.0);
    for (index, node) in tree.nodes.iter().enumerate().rev() {
        if let Some([Some(yes), Some(no)]) = children(index).map(|sides| sides.map(|side| places[side])) {
            let at = point(yes.x.midpoint(no.x), height(node));
            branch(&mut figure, at, yes, "yes");
            branch(&mut figure, at, no, "no");
            places[index] = Some(at);
        }
        if let Some(at) = places[index] {
            label(&mut figure, at, tree, node, opened[index]);
        }
    }
    figure
}

fn busiest_splits(tree: &Tree, most: usize) -> Vec<bool> {
    let mut opened = vec![false; tree.nodes.len()];
    let candidate =
        |index: usize| tree.nodes[index].split.map(|(_, sides)| (tree.nodes[index].tally.total(), index, sides));
    let mut candidates = BinaryHeap::from_iter(candidate(0));
    for _ in 0..most {
        let Some((_, index, sides)) = candidates.pop() else { break };
        opened[index] = true;
        candidates.extend(sides.into_iter().filter_map(candidate));
    }
    opened
}

fn branch(figure: &mut Figure, from: Point, to: Point, answer: &str) {
    let fork = from + point(0.0, LINE + 12.0);
    let corners = [from + point(0.0, LINE + 3.0), fork, point(to.x, fork.y), to - point(0.0, LINE + 3.0)];
    figure.line(corners, Stroke::solid(Ink::Muted, 1.0));
    let (side, anchor) = if to.x < from.x { (5.0, Anchor::Start) } else { (-5.0, Anchor::End) };
    figure.label(point(to.x + side, fork.y + 8.0), Formula::upright(answer), 12.0, anchor, Ink::Muted);
}

fn label(figure: &mut Figure, at: Point, tree: &Tree, node: &Node, is_open: bool) {
    let counts = || Formula::upright(format!("{} | {}", grouped(node.tally.tables), grouped(node.tally.others)));
    let lines = match node.split {
        Some((question, _)) if is_open => {
            let (slot, variable) = tree.layout.place(question.position);
            let test = formula!("x_# ≤ #", variable, question.threshold);
            [(Formula::upright(format!("generator {slot}")), Ink::Text), (test, Ink::Text)]
        }
        Some(_) => [(Formula::upright("more splits"), Ink::Muted), (counts(), Ink::Muted)],
        None if says_table(node.tally.share_of_tables()) => [(Formula::upright("table"), BLUE), (counts(), Ink::Muted)],
        None => [(Formula::upright("not table"), ORANGE), (counts(), Ink::Muted)],
    };
    for ((text, ink), offset) in lines.into_iter().zip([-LINE / 2.0, LINE / 2.0]) {
        figure.label(at + point(0.0, offset), text, SMALL_TEXT, Anchor::Middle, ink);
    }
    figure.height = figure.height.max(at.y + LINE + 4.0);
}
