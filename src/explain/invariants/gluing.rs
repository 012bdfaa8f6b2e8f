//! A gluing in words: its cuts, its boxes, and what follows from them.

use serde::{Deserialize, Serialize};

use super::Commentator;
use crate::algebra::{Ideal, Monomial, Power};
use crate::explain::boxes::{halved, shape};
use crate::invariants::{
    Centres, Characteristic, Fate, Gluing, NoGluing, Piece, Quotient, TensorFactor, Until, WholeGluing,
};
use crate::markup::{Formula, Mark, Prose, Typesetter, formula, prose};
use crate::table::{Dissection, Table};

/// About how many symbols of a piece's generators are listed at most. Its cut defines it, and a long argument would
/// otherwise grow with the square of its length.
const PIECE_ROOM: usize = 600;

/// The argument that a quotient is glued from boxes, or else why there is none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct GluingStory {
    pub opening: Prose,
    pub steps: Vec<Prose>,
    pub conclusion: Prose,
}

impl GluingStory {
    /// With the steps numbered.
    pub fn paragraphs(self) -> Vec<Prose> {
        let steps = self.steps.into_iter().enumerate().map(|(position, step)| prose!("#. #", position + 1, step));
        let opening = Some(self.opening).filter(|opening| !opening.0.is_empty());
        opening.into_iter().chain(steps).chain([self.conclusion]).collect()
    }
}

impl Commentator<'_> {
    /// What follows the verdict that an ideal is not a table ideal. It is empty unless a gluing decides something.
    pub fn glued_clause(self, quotient: &Quotient, characteristic: Characteristic) -> Prose {
        let is_wanted = |whole: &WholeGluing| whole.centres != Centres::Apart && quotient.tables().is_none();
        let Some(whole) = quotient.gluing().ok().filter(is_wanted) else { return Prose::default() };
        let consequence = match (characteristic.get(), quotient.strong_by_boxes(characteristic)) {
            (prime @ 1.., Some(false)) => prose!(", one of which fails the SLP in characteristic #", prime),
            (1.., None) => Prose::default(),
            (number, _) => prose!(", so it has the SLP in characteristic #", number),
        };
        prose!(", but it is glued from ##", self.boxes_and_centres(&whole), consequence)
    }

    /// What a gluing proves over any field, if it proves anything about the whole quotient.
    pub fn gluing_statement(self, quotient: &Quotient) -> Option<Prose> {
        let whole = quotient.gluing().ok()?;
        let consequence = match whole.centres {
            Centres::One => prose!(
                "Its Hilbert function is symmetric, and it has the strong Lefschetz property exactly when each of these boxes has."
            ),
            Centres::WithinHalf => prose!("It has the strong Lefschetz property if each of these boxes has."),
            Centres::Apart => return None,
        };
        let in_particular = prose!("In particular, it has that property if $𝕂$ has characteristic 0.");
        Some(prose!("Then $A$ is glued from #.", self.boxes_and_centres(&whole)).then(consequence).then(in_particular))
    }

    /// For a reader who has only the proposition.
    pub fn box_definition() -> Prose {
        prose!(
            "A box consists of a monomial, its corner, times the monomials outside an ideal of pure powers, whose exponents are its sides. Its centre lies halfway between its lowest degree and its highest. It is said to have a property if the quotient by those pure powers has."
        )
    }

    /// "3 boxes with one centre".
    fn boxes_and_centres(self, whole: &WholeGluing) -> Prose {
        let count = self.amount(&whole.boxes).to_string();
        match whole.centres {
            Centres::One if whole.boxes == 1u32.into() => prose!("a single box"),
            Centres::One => prose!("# boxes with one centre", &*count),
            Centres::WithinHalf => prose!("# boxes with centres within 1/2", &*count),
            Centres::Apart => prose!("# boxes", &*count),
        }
    }

    pub fn gluing(self, quotient: &Quotient) -> GluingStory {
        let factors = quotient.factors();
        let is_glued = |factor: &TensorFactor| factor.table.is_none() && factor.gluing().is_ok();
        if quotient.tables().is_none() && !factors.iter().any(is_glued) {
            return GluingStory { conclusion: self.gluing_conclusion(quotient), ..GluingStory::default() };
        }
        let (mut steps, mut isolated, mut pieces_named) = (Vec::new(), Vec::new(), 0);
        for factor in factors {
            if factor.variables.len() == 1 && factors.len() > 1 {
                isolated.push(factor.variables[0]);
            } else if let Ok(gluing) = factor.gluing() {
                let story = FactorStory::new(self, factor, gluing, (factors.len() > 1).then_some(pieces_named));
                pieces_named += story.pieces.len();
                steps.extend((0..story.pieces.len()).map(|position| story.step(position)));
            }
        }
        steps.extend(
            (!isolated.is_empty())
                .then(|| prose!("Each variable in # is [isolated], and gives a single box.", self.set.set(&isolated))),
        );
        let opening = prose!(
            "We cut the [quotient] $A$ into [boxes|box]. A cut at a power $x^e$ parts the monomials outside an ideal $I$ in two: those outside $I + (x^e)$, and $x^e$ times those outside the [colon ideal] $I : (x^e)$."
        );
        GluingStory { opening, steps, conclusion: self.gluing_conclusion(quotient) }
    }

    fn gluing_conclusion(self, quotient: &Quotient) -> Prose {
        let whole = match quotient.gluing() {
            Ok(whole) => whole,
            Err(why) => return self.no_gluing(quotient, why),
        };
        let product = (quotient.factors().len() > 1).then(|| {
            prose!("The quotient is the tensor product of those of the [components|component], so its boxes are the products of one box from each.")
        });
        let triangular = prose!(
            "Multiplication never leads from a [box] to an earlier one, so each power of $ℓ$, the sum of the variables, is block triangular, with a block for each box."
        );
        let glued = prose!("Thus $A$ is glued from #.", self.boxes_and_centres(&whole));
        let consequence = match whole.centres {
            Centres::One => triangular.then(prose!(
                "Between two degrees that lie symmetrically about the centre, all the blocks are square. So the [Hilbert function] is symmetric, and in any [characteristic] $A$ has the strong [Lefschetz property] exactly when each box has. In characteristic 0 every box has it, as every monomial complete intersection does."
            )),
            Centres::WithinHalf => triangular.then(prose!(
                "On a box with centre $m$ and the strong [Lefschetz property], $ℓ^d$ is injective from degree $i$ if $2i + d ≤ 2m$, and surjective if $2i + d ≥ 2m$. Since the values of $2m$ differ by at most 1, the blocks of a map are all injective or all surjective. So $A$ has the strong property wherever each box has, and in [characteristic] 0 every box has it, as every monomial complete intersection does."
            )),
            Centres::Apart => prose!(
                "Each component has the strong [Lefschetz property] in [characteristic] 0. But several have centres that differ by 1/2, and these differences add up, so the boxes alone do not decide it for $A$."
            ),
        };
        product.unwrap_or_default().then(glued).then(consequence)
    }

    fn no_gluing(self, quotient: &Quotient, why: NoGluing) -> Prose {
        let factors = quotient.factors();
        let without = factors.iter().find(|factor| factors.len() > 1 && factor.gluing().is_err());
        let place = without.map(|factor| prose!(" for the [component] #", self.set.set(&factor.variables)));
        prose!(
            "No gluing was found#: #. This says nothing about the [Lefschetz properties|Lefschetz property].",
            place.unwrap_or_default(),
            why.to_string()
        )
    }
}

/// The steps for one tensor factor.
struct FactorStory<'a> {
    commentator: Commentator<'a>,
    factor: &'a TensorFactor,
    boxes: Dissection,
    pieces: Vec<Piece>,
    /// How many pieces the factors before it have, if it is one of several.
    earlier_pieces: Option<usize>,
}

impl<'a> FactorStory<'a> {
    fn new(
        commentator: Commentator<'a>,
        factor: &'a TensorFactor,
        gluing: &Gluing,
        earlier_pieces: Option<usize>,
    ) -> Self {
        let boxes = Dissection {
            table: 0,
            variables: factor.variables.clone(),
            boxes: gluing.boxes().to_vec(),
            is_glued: true,
        };
        Self { commentator, factor, boxes, pieces: gluing.pieces(&factor.ideal, Until::Tables), earlier_pieces }
    }

    fn name(&self, position: usize) -> Formula {
        match (position, self.earlier_pieces) {
            (0, None) => formula!("K"),
            (_, earlier) => formula!("P_#", position + earlier.map_or(0, |earlier| earlier + 1)),
        }
    }

    fn ideal(&self, ideal: &Ideal) -> Formula {
        let Commentator { set, abridged } = self.commentator;
        let set = if abridged { set } else { Typesetter::with_room(set.ring, PIECE_ROOM) };
        let mut generators: Vec<Monomial> = ideal.generators().iter().map(|it| self.factor.in_ring(it)).collect();
        generators.sort_by_key(|generator| (generator.powers().len(), generator.support().collect::<Vec<_>>()));
        set.ideal(&generators)
    }

    fn step(&self, position: usize) -> Prose {
        let (set, piece, name) = (self.commentator.set, &self.pieces[position], self.name(position));
        let component = (position == 0 && self.earlier_pieces.is_some()).then(|| {
            prose!(
                "The [component] # has the ideal $# = #$.",
                set.set(&self.factor.variables),
                &name,
                self.ideal(&piece.ideal)
            )
        });
        let fate = match &piece.fate {
            &Fate::Cut { power: Power { variable, exponent }, colon } => {
                let power = set.monomial(&self.factor.in_ring(&Monomial::pure_power(variable, exponent)));
                let [sum, colon] = [(position + 1, formula!("+")), (colon, formula!(":"))].map(|(part, sign)| {
                    formula!(
                        "# = # # (#) = #",
                        self.name(part),
                        &name,
                        sign,
                        &power,
                        self.ideal(&self.pieces[part].ideal)
                    )
                });
                prose!("Cut # at #. This leaves #, and #.", name, power, sum, colon)
            }
            Fate::Box => prose!("# has only [pure powers|pure power], and gives #.", name, self.boxes_of(piece)),
            Fate::Table(tables) => {
                let tables = set.enumerate(&mut tables.tables().iter().map(|table| self.table(table)));
                prose!("# is a [table ideal]: it comes from #. It gives #.", name, tables, self.boxes_of(piece))
            }
        };
        component.unwrap_or_default().then(fate)
    }

    fn table(&self, table: &Table) -> Prose {
        let set = self.commentator.set;
        let columns: Vec<_> = table.columns().iter().map(|&column| self.factor.variables[column]).collect();
        if let ([column], [row]) = (&columns[..], table.rows()) {
            return prose!("the entry # for #", row[0], set.variable(*column));
        }
        let row = |row: &Vec<u32>| formula!("(#)", set.list(&mut row.iter().map(Formula::number)));
        prose!(
            "the table with columns # and rows #",
            set.variables(&columns),
            set.list(&mut table.rows().iter().map(row))
        )
    }

    /// "box 1 (corner x and sides 2 × 3), with centre 2.5".
    fn boxes_of(&self, piece: &Piece) -> Prose {
        let set = self.commentator.set;
        let one = |number: usize| {
            let label =
                if number == 0 { Formula::number(0) } else { Formula::number(number).marked(Mark::Colour(number)) };
            prose!("box # (#)", label, shape(&self.boxes, number, set))
        };
        let centre = halved(self.boxes.boxes[piece.boxes.start].twice_centre());
        let each = if piece.boxes.len() == 1 { "" } else { "each " };
        prose!("#, #with centre #", set.enumerate(&mut piece.boxes.clone().map(one)), each, centre)
    }
}
