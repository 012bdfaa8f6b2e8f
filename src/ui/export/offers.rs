//! What can be exported from the page as it stands.

use crate::export::Format;
use crate::figure::Figure;
use crate::link::Link;
use crate::markup::escape_html;
use crate::ui::address::Address;
use crate::ui::shared::Shared;
use crate::ui::widgets::FiguresOnPage;

/// Figures are copies, since those of the page may go while the dialogue is open.
#[derive(Clone, PartialEq)]
pub enum Item {
    Document(Format),
    Drawing(Shared<Figure>, Format),
    Png(Shared<Figure>),
    /// A finished text, and the extension of its file.
    Text(String, &'static str),
}

#[derive(Clone, PartialEq)]
pub struct Offer {
    pub title: String,
    pub file_name: String,
    pub item: Item,
}

impl Offer {
    fn new(what: &str, form: &str, item: Item) -> Self {
        let extension = match item {
            Item::Document(format) | Item::Drawing(_, format) => format.extension(),
            Item::Png(_) => "png",
            Item::Text(_, extension) => extension,
        };
        let file_name = format!("{}.{extension}", what.to_ascii_lowercase().replace(' ', "-"));
        Self { title: format!("{what} as {form}"), file_name, item }
    }
}

/// `argument` is what the view's steps are called, if it has documents. It follows which figures there are, but not
/// what they show.
pub fn offers(argument: Option<&str>, link: &Link) -> Vec<Offer> {
    let mut offers = Vec::new();
    let mut offer = |what: &str, form: &str, item| offers.push(Offer::new(what, form, item));
    if let Some(argument) = argument {
        let documents = [
            (argument, "a LaTeX fragment", Format::Latex),
            (argument, "a LaTeX document", Format::LatexDocument),
            ("Proof", "a LaTeX document", Format::LatexProof),
            ("Ideal", "Macaulay2 code", Format::Macaulay2),
            ("Ideal", "Macaulay2 code with checks", Format::CheckedMacaulay2),
            ("Ideal", "Singular code", Format::Singular),
            ("Ideal", "Sage code", Format::Sage),
            ("Ideal", "Oscar code", Format::Oscar),
            ("Result", "JSON", Format::Json),
        ];
        documents.into_iter().for_each(|(what, form, format)| offer(what, form, Item::Document(format)));
    }
    let on_page = FiguresOnPage::current();
    for (name, figure) in on_page.figures() {
        let figure = Shared::new(figure);
        offer(name, "TikZ", Item::Drawing(figure.clone(), Format::Tikz));
        offer(name, "SVG", Item::Drawing(figure.clone(), Format::Svg));
        offer(name, "PNG", Item::Png(figure));
        if let Some(csv) = on_page.csv(name) {
            offer(name, "CSV", Item::Text(csv, "csv"));
        }
    }
    offer("This view", "an iframe", iframe(Address::site(), link));
    if let Some(file) = Address::single_file() {
        offer("This view", "an iframe of the single file, which works in every sandbox", iframe(file, link));
    }
    offers
}

fn iframe(page: String, link: &Link) -> Item {
    let address = escape_html(&(page + &link.clone().with("embed", 1).to_string()));
    let style = "width: 100%; height: 40rem; border: 0";
    Item::Text(format!(r#"<iframe src="{address}" title="Table ideals" style="{style}"></iframe>"#), "html")
}
