//! Thin readers that rewrite other notations into the grammar's. Each keeps the way back to the original text.

mod comments;
mod display;
mod exported;
mod latex;
mod naming;
mod pdf;
mod printouts;
mod session;
mod title;
mod unicode;

use super::source::Front;

pub use comments::is_spreadsheet_error;
pub use printouts::UNNAMED;
pub use title::is_title;

/// What any pasted text goes through, in order. Displays come before comments, which their dashes would pass for.
pub const TIDYING: [Front; 8] = [
    exported::exported_result,
    unicode::unicode,
    display::displays,
    session::session,
    comments::comments,
    naming::naming,
    printouts::printouts,
    latex::latex,
];

/// What the name of a variable goes through.
pub const FOR_NAMES: [Front; 2] = [unicode::unicode, latex::latex];

/// What follows if the text is not a matrix.
pub const FOR_MONOMIALS: [Front; 3] = [title::title, pdf::angle_brackets, pdf::loose_digits];
