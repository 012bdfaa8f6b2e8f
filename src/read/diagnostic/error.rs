//! A mistake with its place and its fixes.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{BadCondition, Mistake, Span, excerpt};
use crate::algebra::{Monomial, Ring, TooLarge};
use crate::read::Parameter;
use crate::read::limits::MAX_EDITS;

/// Why a text was refused. Its `Display` names the cause and says what to do.
///
/// ```
/// let text = "x^2, y^2 + x*y";
/// let error = table_ideals::read_ideal(text).unwrap_err();
/// assert!(error.to_string().starts_with("not a monomial"));
/// assert_eq!(&text[error.span().unwrap()], "y^2 + x*y");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReadError(Box<Details>);

/// They are boxed, which keeps every `?` small.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Details {
    message: String,
    /// Only the reader asks for it, so it is not sent from a worker to the page.
    #[serde(skip)]
    mistake: Option<Mistake>,
    lacks_exponents: bool,
    span: Option<(usize, usize)>,
    /// What the stages have offered, with a label for each. They become fixes as the error leaves the reader.
    #[serde(skip)]
    offers: Vec<(String, Offer)>,
    fixes: Vec<Fix>,
    /// The names of the ideals that the text offers to choose from.
    choices: Vec<String>,
    parameters: Vec<Parameter>,
}

/// A whole text to put in place of the one that was refused.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fix {
    pub label: String,
    pub text: String,
}

/// A span, and the text to put there.
pub(crate) type Edit = (Span, String);

/// What is to become the text of a [`Fix`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Offer {
    /// In the order of the text.
    Edits(Vec<Edit>),
    Ideal(Ring, Vec<Monomial>),
    /// The same, below the titles that stand at this place in the text.
    IdealUnder(Span, Ring, Vec<Monomial>),
    /// A choice that can be named, but not written out.
    Nothing,
}

impl ReadError {
    /// The bytes of the text that are at fault, where there is a place to point at.
    pub fn span(&self) -> Option<Span> {
        // On the rows of a display, the end of a piece may stand before its start.
        self.0.span.map(|(start, end)| start.min(end)..end.max(start))
    }

    pub(crate) fn fixes(&self) -> &[Fix] {
        &self.0.fixes
    }

    /// The fixes for one who does not see their texts. A name such as o12 says little about its ideal.
    pub(crate) fn fixes_as_buttons(&self) -> Vec<Fix> {
        let mut fixes = self.0.fixes.clone();
        for choice in fixes.iter_mut().take(self.0.choices.len()) {
            choice.label += &format!(": {}", excerpt(&choice.text));
        }
        fixes
    }

    /// The names of the ideals to choose from. The first fixes are theirs, in the same order.
    pub(crate) fn choices(&self) -> &[String] {
        &self.0.choices
    }

    /// The parameters of the text, if they could be read.
    pub(crate) fn parameters(&self) -> &[Parameter] {
        &self.0.parameters
    }

    /// Whether the mistake is that an exponent has a letter without a value.
    pub(crate) fn lacks_exponents(&self) -> bool {
        self.0.lacks_exponents
    }

    /// The name that the ring does not have, if that is the mistake.
    pub(crate) fn unknown_variable(&self) -> Option<&str> {
        if let Some(Mistake::UnknownVariable(name)) = &self.0.mistake { Some(name) } else { None }
    }

    /// Whether other values of the parameters might be read.
    pub(crate) fn depends_on_values(&self) -> bool {
        self.0.mistake.as_ref().is_some_and(Mistake::depends_on_values)
    }

    pub(in crate::read) fn is(&self, mistake: &Mistake) -> bool {
        self.0.mistake.as_ref() == Some(mistake)
    }

    pub(in crate::read) fn mistake(&self) -> Option<&Mistake> {
        self.0.mistake.as_ref()
    }

    /// Gives it a place, unless it has one.
    pub(in crate::read) fn or_at(mut self, span: Span) -> Self {
        self.0.span.get_or_insert((span.start, span.end));
        self
    }

    pub(in crate::read) fn moved_to(mut self, span: Span) -> Self {
        self.0.span = Some((span.start, span.end));
        self
    }

    pub(in crate::read) fn with_parameters(mut self, parameters: Vec<Parameter>) -> Self {
        self.0.parameters = parameters;
        self
    }

    pub(in crate::read) fn offers(&self) -> &[(String, Offer)] {
        &self.0.offers
    }

    pub(in crate::read) fn with_offer(mut self, label: &str, offer: Offer) -> Self {
        self.0.offers.push((label.into(), offer));
        self
    }

    pub(in crate::read) fn offer_edits(self, label: &str, edits: Vec<Edit>) -> Self {
        if edits.len() <= MAX_EDITS { self.with_offer(label, Offer::Edits(edits)) } else { self }
    }

    pub(in crate::read) fn offer(self, label: &str, span: Span, replacement: &str) -> Self {
        self.offer_edits(label, vec![(span, replacement.into())])
    }

    /// Offers to put the same symbol in many places.
    pub(in crate::read) fn offer_at_each(self, label: &str, places: impl Iterator<Item = Span>, symbol: &str) -> Self {
        self.offer_edits(label, places.take(MAX_EDITS + 1).map(|place| (place, symbol.into())).collect())
    }

    /// Offers one of several ideals, by its name or its number.
    pub(in crate::read) fn offer_choice(mut self, name: String, remark: &str, ideal: Offer) -> Self {
        let opening = if name.starts_with(|c: char| c.is_ascii_digit()) { "Ideal" } else { "Only" };
        let label = format!("{opening} {name}{remark}");
        self.0.choices.push(name);
        self.with_offer(&label, ideal)
    }

    /// Turns the offers into fixes, as far as they can be given a text.
    pub(in crate::read) fn with_fixes(mut self, text_of: &dyn Fn(Offer) -> Option<String>) -> Self {
        for (label, offer) in std::mem::take(&mut self.0.offers) {
            self.0.fixes.extend(text_of(offer).map(|text| Fix { label, text }));
        }
        self
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0.message)
    }
}

impl std::error::Error for ReadError {}

impl Mistake {
    pub(in crate::read) fn at(self, span: Span) -> ReadError {
        ReadError::from(self).or_at(span)
    }
}

#[doc(hidden)]
impl From<Mistake> for ReadError {
    fn from(mistake: Mistake) -> Self {
        Self(Box::new(Details {
            message: mistake.to_string(),
            lacks_exponents: matches!(
                mistake,
                Mistake::ExponentWithoutValue(_) | Mistake::Condition(BadCondition::Unbounded { .. })
            ),
            mistake: Some(mistake),
            ..Details::default()
        }))
    }
}

#[doc(hidden)]
impl From<TooLarge> for ReadError {
    fn from(limit: TooLarge) -> Self {
        Mistake::TooLarge(limit).into()
    }
}
