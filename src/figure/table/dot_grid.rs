//! One table's grid of dots, and all that can be written on it.
//!
//! An entry takes the place of its dot. A colour is a string of beads: it has a ring around each entry that it holds.

use crate::algebra::Ring;
use crate::figure::{Anchor, Figure, Ink, Point, Region, Stroke, Target, box_key, point, text_width};
use crate::markup::{Formula, Typesetter, formula};
use crate::table::{Cell, Grid};

const FONT: f64 = 17.0;
const ROW_HEIGHT: f64 = 40.0;
const TOP: f64 = 45.0;
const LEFT: f64 = 8.0;

/// From a heading down to the top row.
const UNDER_HEADING: f64 = 32.0;

/// Half the height of a bead, and how much larger each further ring around it is.
const BEAD: f64 = 11.5;
const NEXT_RING: f64 = 2.6;

/// Larger tables are drawn with dots for the rest, as in the paper's general figure.
const MOST_LINES: usize = 16;

/// What is known of a colour's sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Balance {
    Unproved,
    /// It balances, and is the one being spoken of.
    InFocus,
    Holds,
    Broken,
}

impl Balance {
    /// What the numbers say.
    pub fn of(grid: &Grid, colour: usize) -> Self {
        if grid.colour_total(colour) == u64::from(grid.rows()[0][colour - 1]) { Self::Holds } else { Self::Broken }
    }
}

/// The rows or the columns that are drawn; `None` stands for a run that is left out.
struct ShownLines(Vec<Option<usize>>);

impl ShownLines {
    /// The first few, some around the focus, and the last two. Without a focus, all of them.
    fn new(count: usize, focus: Option<usize>) -> Self {
        let Some(focus) = focus else { return Self((0..count).map(Some).collect()) };
        let middle = focus.saturating_sub(2).min(count.saturating_sub(8));
        let is_shown =
            |at: usize| count <= MOST_LINES || at < 3 || at + 2 >= count || (middle..middle + 6).contains(&at);
        let mut slots: Vec<Option<usize>> = (0..count).map(|at| is_shown(at).then_some(at)).collect();
        slots.dedup();
        Self(slots)
    }

    fn shown(&self) -> impl Iterator<Item = usize> + '_ {
        self.0.iter().flatten().copied()
    }

    /// The slot of a line, or of the run that hides it.
    fn slot(&self, line: usize) -> usize {
        let last_before = self.0.iter().rposition(|slot| slot.is_some_and(|shown| shown <= line)).unwrap_or(0);
        last_before + usize::from(self.0[last_before] != Some(line))
    }
}

/// A place in the drawing: its row and its column among those that are shown.
type Slot = (usize, usize);

/// An entry that has been written.
#[derive(Clone)]
struct Bead {
    /// How far its straight sides reach from its middle. A short entry has none, and a circle for its ring.
    stretch: f64,
    colours: Vec<usize>,
}

fn stretch(text_width: f64) -> f64 {
    (text_width / 2.0 - 6.0).max(0.0)
}

/// The outline of all that lies within `radius` of a level segment.
fn capsule(centre: Point, stretch: f64, radius: f64) -> Vec<Point> {
    let half = |side: f64| {
        (0..=8).map(move |step| {
            let (sin, cos) = (f64::from(step) * std::f64::consts::PI / 8.0).sin_cos();
            centre + point(stretch + radius * sin, radius * cos) * side
        })
    };
    half(1.0).chain(half(-1.0)).collect()
}

pub struct DotGrid {
    rows: ShownLines,
    columns: ShownLines,
    last: Cell,
    column_width: f64,
    /// That of the widest entry.
    stretch: f64,
    /// By row and column of its slot.
    beads: Vec<Vec<Option<Bead>>>,
    /// The column of each footnote so far.
    footnotes: Vec<usize>,
    /// Bands and colours, which go under the dots and the writing.
    under: Figure,
    over: Figure,
}

impl DotGrid {
    /// An empty grid with room for entries and headings of this width. Row and column `focus` are drawn; without
    /// one, every line is.
    pub fn new(rows: usize, columns: usize, focus: Option<usize>, width: f64) -> Self {
        let stretch = stretch(width);
        let between = if rows > 1 { 20.0 } else { 8.0 };
        let last = Cell { row: rows - 1, column: columns - 1 };
        let (rows, columns) = (ShownLines::new(rows, focus), ShownLines::new(columns, focus));
        let mut dots = Self {
            beads: vec![vec![None; columns.0.len()]; rows.0.len()],
            rows,
            columns,
            last,
            column_width: (2.0 * (stretch + BEAD) + between).max(44.0),
            stretch,
            footnotes: Vec::new(),
            under: Figure::default(),
            over: Figure::default(),
        };
        let corner = dots.dot(dots.last);
        dots.under = Figure::new(dots.margin() + if last.row > 0 { 24.0 } else { 0.0 }, corner.y + 20.0);
        dots
    }

    pub fn sized_for(grid: &Grid, set: Typesetter, focus: Option<usize>) -> Self {
        let largest = grid.rows().iter().flatten().copied().max().unwrap_or(0);
        Self::new(grid.rows().len(), grid.width(), focus, Self::width_for(set, grid.columns(), largest))
    }

    /// The width that these variables' columns need, if their numbers go up to `largest`.
    pub fn width_for(set: Typesetter, variables: &[usize], largest: u32) -> f64 {
        let widest = |width: f64, formula: &Formula| width.max(text_width(formula, FONT));
        let names = variables.iter().fold(0.0, |width, &variable| widest(width, &set.variable(variable)));
        match set.labels {
            Some(labels) => variables.iter().flat_map(|&variable| &labels[variable].entries).fold(names, widest),
            None => widest(names, &Formula::number(largest)),
        }
    }

    /// A grid with its headings and entries, but no colours yet.
    pub fn filled(grid: &Grid, ring: &Ring, focus: Option<usize>) -> Self {
        let mut dots = Self::sized_for(grid, Typesetter::new(ring), focus);
        for column in dots.shown_columns() {
            dots.heading(column, Formula::name(ring.name(grid.columns()[column])), Ink::Text);
        }
        dots.shown_cells().into_iter().for_each(|cell| dots.entry(cell, Formula::number(grid.entry(cell))));
        dots
    }

    pub fn shown_columns(&self) -> Vec<usize> {
        self.columns.shown().collect()
    }

    pub fn shown_cells(&self) -> Vec<Cell> {
        self.rows.shown().flat_map(|row| self.columns.shown().map(move |column| Cell { row, column })).collect()
    }

    /// The colours whose rows are drawn.
    pub fn shown_colours(&self) -> Vec<usize> {
        self.rows.shown().skip(1).collect()
    }

    fn slot(&self, cell: Cell) -> Slot {
        (self.rows.slot(cell.row), self.columns.slot(cell.column))
    }

    fn middle(&self, (row, column): Slot) -> Point {
        point(LEFT + BEAD + self.stretch + column as f64 * self.column_width, TOP + row as f64 * ROW_HEIGHT)
    }

    fn dot(&self, cell: Cell) -> Point {
        self.middle(self.slot(cell))
    }

    /// Where the last column ends.
    fn margin(&self) -> f64 {
        self.dot(self.last).x + self.stretch + BEAD + LEFT
    }

    pub fn heading(&mut self, column: usize, name: Formula, ink: Ink) {
        let at = self.dot(Cell { row: 0, column }) - point(0.0, UNDER_HEADING);
        self.over.label(at, name, FONT, Anchor::Middle, ink);
    }

    pub fn write(&mut self, cell: Cell, formula: Formula, ink: Ink) {
        let (row, column) = self.slot(cell);
        self.beads[row][column] = Some(Bead { stretch: stretch(text_width(&formula, FONT)), colours: Vec::new() });
        self.over.label(self.dot(cell) + point(0.0, 0.8), formula, FONT, Anchor::Middle, ink);
    }

    pub fn entry(&mut self, cell: Cell, entry: Formula) {
        let is_idle = cell.is_below_diagonal() && entry == Formula::number(0);
        self.write(cell, entry, if is_idle { Ink::Muted } else { Ink::Text });
    }

    /// The box around the entries from one cell to another.
    fn around(&self, from: Cell, to: Cell) -> Region {
        let reach = point(self.stretch + BEAD - 2.0, BEAD - 1.5);
        Region { corners: Figure::rectangle(self.dot(from) - reach, self.dot(to) + reach).into(), reach: 6.0 }
    }

    pub fn target(&mut self, cell: Cell, keys: Vec<usize>, lit_by_any: bool) {
        self.over.targets.push(Target { region: self.around(cell, cell), keys, lit_by_any });
    }

    /// Tints a block of cells and draws a line around it.
    pub fn frame(&mut self, from: Cell, to: Cell, ink: Ink) {
        let Region { corners, reach } = self.around(from, to);
        let frame = Figure::rectangle(corners[0] - point(reach, reach), corners[2] + point(reach, reach));
        self.under.polygon(frame, ink.faded(0.09));
        self.under.outline(&frame, Stroke::solid(ink.faded(0.7), 1.0));
    }

    /// Frames a whole column, with a word under it.
    pub fn mark_column(&mut self, column: usize, word: &str, ink: Ink) {
        self.frame(Cell { row: 0, column }, Cell { column, ..self.last }, ink);
        self.footnote(column, word, ink);
    }

    pub fn footnote(&mut self, column: usize, word: &str, ink: Ink) {
        if self.columns.0.contains(&Some(column)) {
            let earlier = self.footnotes.iter().filter(|&&other| other == column).count() as f64;
            let at = self.dot(Cell { column, ..self.last }) + point(0.0, 25.0 + 12.0 * earlier);
            self.footnotes.push(column);
            let word = Formula::upright(word);
            let at = point(at.x.max(text_width(&word, 11.0) / 2.0), at.y);
            self.over.label(at, word, 11.0, Anchor::Middle, ink);
            self.under.height = self.under.height.max(at.y + 10.0);
        }
    }

    /// A dashed line above a row, for the scissors.
    pub fn cut_above(&mut self, row: usize) {
        let y = self.dot(Cell { row, column: 0 }).y - 0.5 * ROW_HEIGHT;
        self.over.line([point(1.0, y), point(self.under.width - 1.0, y)], Stroke::dashed(Ink::Error, 1.5));
    }

    /// An arrow from an entry to the one above it, which it is added to or subtracted from.
    pub fn fold_arrow(&mut self, cell: Cell) {
        let beside = point(-self.stretch - BEAD, 0.0);
        let (from, to) = (self.dot(cell) + beside, self.dot(Cell { row: cell.row - 1, ..cell }) + beside);
        let (tip, stroke) = (to + point(1.0, 9.0), Stroke::solid(Ink::Text, 1.2));
        self.over.line([from + point(1.0, -9.0), from + point(-4.0, -15.0), to + point(-4.0, 16.0), tip], stroke);
        self.over.line([tip + point(-6.0, 2.0), tip, tip + point(0.0, 6.5)], stroke);
        let sign = if cell.row == 1 { formula!("-") } else { formula!("+") };
        self.over.label(to + point(5.5, 25.0), sign, 12.0, Anchor::Middle, Ink::Text);
    }

    /// Colour k runs from d(k) down its column, across row k, and down to α(k+1,k+1).
    fn paths(&self, colour: usize) -> Vec<Vec<Cell>> {
        let (at, start) = (|row, column| Cell { row, column }, colour - 1);
        let main = vec![at(0, start), at(start, start), at(colour, colour), at(colour, self.last.column)];
        let spur = (colour < self.last.row).then(|| vec![at(colour, colour), Cell::diagonal(colour + 1)]);
        [main].into_iter().chain(spur).collect()
    }

    pub fn colour(&mut self, colour: usize, balance: Balance) {
        self.paths(colour).iter().for_each(|cells| self.colour_path(colour, cells, balance));
        self.colour_badge(colour);
    }

    /// Lets a colour be pointed at, together with its box. The entries' targets have to come first.
    pub fn colour_targets(&mut self, table: usize, colour: usize) {
        let paths = self.paths(colour);
        let segments = paths.iter().flat_map(|cells| cells.windows(2));
        let segments = segments.map(|ends| Region { corners: vec![self.dot(ends[0]), self.dot(ends[1])], reach: 6.0 });
        let badge = Region { corners: vec![self.badge(colour)], reach: 14.0 };
        let target = |region| Target { region, keys: vec![box_key(table, colour)], lit_by_any: true };
        let targets: Vec<Target> = segments.chain([badge]).map(target).collect();
        self.over.targets.extend(targets);
    }

    /// Draws a square around each entry of the diagonal, and says so.
    pub fn square_diagonal(&mut self) {
        for cell in self.shown_cells().into_iter().filter(|cell| cell.column + 1 == cell.row) {
            let (centre, reach) = (self.dot(cell), point(self.stretch + BEAD + 3.5, BEAD + 3.5));
            self.under.outline(&Figure::rectangle(centre - reach, centre + reach), Stroke::solid(Ink::Text, 1.0));
        }
        if self.last.row > 0 {
            let at = point(LEFT - 4.0, self.under.height + 6.0);
            self.over.label(at, formula!("`in squares: the diagonal`"), 12.0, Anchor::Start, Ink::Muted);
            self.under.height += 16.0;
            self.under.width = self.under.width.max(150.0);
        }
    }

    fn badge(&self, colour: usize) -> Point {
        point(self.margin() + 11.0, self.dot(Cell { row: colour, column: 0 }).y)
    }

    /// A colour that turns at these cells. It holds every entry on its way along a row or a column.
    pub fn colour_path(&mut self, colour: usize, corners: &[Cell], balance: Balance) {
        let ink = Ink::Colour(colour);
        let is_proved = matches!(balance, Balance::InFocus | Balance::Holds);
        let slots = self.slots_along(corners);
        for pair in slots.windows(2) {
            let ends = [self.rim(pair[0], pair[1]), self.rim(pair[1], pair[0])];
            if balance == Balance::Broken {
                self.under.line(ends, Stroke::solid(Ink::Error.faded(0.2), 8.0));
            }
            self.under.line(ends, if is_proved { Stroke::solid(ink, 2.5) } else { Stroke::dashed(ink, 2.0) });
        }
        let tint = match balance {
            Balance::InFocus => ink.faded(0.26),
            Balance::Broken => Ink::Error.faded(0.14),
            Balance::Holds => ink.faded(0.1),
            Balance::Unproved => ink.faded(0.04),
        };
        for slot in slots {
            let centre = self.middle(slot);
            let new = self.beads[slot.0][slot.1].as_mut().filter(|bead| !bead.colours.contains(&colour));
            let Some(bead) = new else { continue };
            let ring = capsule(centre, bead.stretch, BEAD + NEXT_RING * bead.colours.len() as f64);
            bead.colours.push(colour);
            self.under.outline(&ring, Stroke::solid(ink, if is_proved { 1.6 } else { 1.1 }));
            self.under.polygon(ring, tint);
        }
    }

    fn slots_along(&self, corners: &[Cell]) -> Vec<Slot> {
        let nearer = |from: usize, to: usize| if from < to { from + 1 } else { from - usize::from(from > to) };
        let mut at = self.slot(corners[0]);
        let mut slots = vec![at];
        for to in corners.iter().map(|&corner| self.slot(corner)) {
            while at != to {
                let is_straight = at.0 == to.0 || at.1 == to.1;
                at = if is_straight { (nearer(at.0, to.0), nearer(at.1, to.1)) } else { to };
                slots.push(at);
            }
        }
        slots
    }

    /// Where the line from one slot to another leaves the first one's bead. A dot that has no entry yet has none.
    fn rim(&self, slot: Slot, other: Slot) -> Point {
        let (from, to) = (self.middle(slot), self.middle(other));
        let is_left_out = self.rows.0[slot.0].and(self.columns.0[slot.1]).is_none();
        let bead = self.beads[slot.0][slot.1].as_ref().map(|bead| bead.stretch);
        let Some(stretch) = bead.or(is_left_out.then_some(0.0)) else { return from };
        let spine = [from - point(stretch, 0.0), from + point(stretch, 0.0)];
        let length = (to - from).length();
        let mut on_the_way = (BEAD as u32..length as u32).map(|step| from.towards(to, f64::from(step) / length));
        on_the_way.find(|at| at.distance_to_segment(spine[0], spine[1]) > BEAD + 0.4).unwrap_or(from)
    }

    /// The colour's number at the end of its row.
    pub fn colour_badge(&mut self, colour: usize) {
        let centre = self.badge(colour);
        self.over.disc(centre, 9.5, Ink::Colour(colour));
        self.over.label(
            centre + point(0.0, 0.5),
            Formula::number(colour),
            if colour < 100 { 13.0 } else { 9.0 },
            Anchor::Middle,
            Ink::Paper,
        );
    }

    /// A formula after a colour's badge.
    pub fn remark(&mut self, colour: usize, formula: Formula, ink: Ink) {
        let at = self.badge(colour) + point(15.0, 0.0);
        self.under.width = self.under.width.max(at.x + 5.0 + text_width(&formula, FONT));
        self.over.label(at, formula, FONT, Anchor::Start, ink);
    }

    /// Both sides of a colour's sum, if they differ.
    pub fn remark_on_sum(&mut self, grid: &Grid, colour: usize) {
        if Balance::of(grid, colour) == Balance::Broken {
            self.remark(colour, formula!("# ≠ #", grid.rows()[0][colour - 1], grid.colour_total(colour)), Ink::Error);
        }
    }

    pub fn finish(mut self) -> Figure {
        for (row, shown_row) in self.rows.0.iter().enumerate() {
            for (column, shown_column) in self.columns.0.iter().enumerate() {
                let at = self.middle((row, column));
                if shown_row.and(*shown_column).is_none() {
                    self.under.label(at, formula!("⋯"), FONT, Anchor::Middle, Ink::Muted);
                } else if self.beads[row][column].is_none() {
                    self.under.disc(at, 2.4, Ink::Text);
                }
            }
        }
        self.under.place(self.over, Point::default());
        self.under
    }
}
