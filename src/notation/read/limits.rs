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

/// The most named numbers in one text, and the most places where it may speak of its ring.
pub const MAX_DECLARATIONS: usize = 64;

/// The most powers of variables that may be written out.
pub const MAX_WRITTEN_POWERS: usize = 8_000_000;

/// The most places that one fix may change; a longer fix is not offered.
pub const MAX_EDITS: usize = 100_000;
