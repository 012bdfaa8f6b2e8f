//! The sizes past which a text is refused. Those of ideals themselves are in `algebra::limits`.

/// The longest text of one ideal, in bytes.
pub const MAX_TEXT: usize = 32 << 20;

/// The most generators that may be written out.
pub const MAX_LISTED: usize = 2_000_000;

/// The deepest nesting of brackets and commands.
pub const MAX_DEPTH: usize = 64;

/// The longest name of a variable, in bytes.
pub const MAX_NAME: usize = 64;

/// The most statements in one text.
pub const MAX_STATEMENTS: usize = 1_000;

/// The most parameters of one ideal.
pub const MAX_PARAMETERS: usize = 16;

/// The most values in a parameter's range.
pub const MAX_PARAMETER_VALUES: i64 = 1_000;

/// The most entries in pasted matrices. A row counts for [`ROW_COST`] more.
pub const MAX_ENTRIES: usize = 10_000_000;
pub const ROW_COST: usize = 8;

/// The most named numbers in one text.
pub const MAX_DECLARATIONS: usize = 64;

/// The most words, numbers and marks in one text.
pub const MAX_TOKENS: usize = 24_000_000;

/// The most brackets in one text, not counting those round indices.
pub const MAX_BRACKETS: usize = 1_000_000;

/// The most words, numbers and marks with no comma, semicolon or line break among them.
pub const MAX_RUN: usize = 1_000_000;

/// The most places that one fix may change; a longer fix is not offered.
pub const MAX_EDITS: usize = 100_000;

// What the page's main thread may spend on a text. Each takes it about a tenth of a second.
pub const BRIEF_TEXT: usize = 2 << 20;
pub const BRIEF_TOKENS: usize = 50_000;
pub const BRIEF_COMPARISONS: u64 = 10_000_000;
pub const BRIEF_POWERS: u64 = 100_000;
