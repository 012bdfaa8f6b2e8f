//! The sizes past which a text is refused. Those of ideals themselves are in `algebra::limits`.

/// The longest text of one ideal, in bytes.
pub const MAX_TEXT: usize = 32 << 20;

/// The most generators that may be written out.
pub const MAX_LISTED: usize = 2_000_000;

/// The deepest nesting of brackets and commands.
pub const MAX_DEPTH: usize = 64;

/// The longest name of a variable, in bytes.
pub const MAX_NAME: usize = 64;

/// The most rings, ideals and numbers that one text may define.
pub const MAX_STATEMENTS: usize = 1_000;

/// The most parameters of one ideal.
pub const MAX_PARAMETERS: usize = 16;

/// The most values in a parameter's range.
pub const MAX_PARAMETER_VALUES: i64 = 1_000;

/// The most entries in pasted matrices.
pub const MAX_ENTRIES: usize = 4_000_000;
