//! The part of the page's address after `#`, which holds all that a view shows.
//!
//! # Format, version 1
//!
//! `key=value` pairs joined by `&`, the values percent-encoded as UTF-8 (`+` is a plus, not a space). Defaults are
//! left out, the version `v=1` among them. Unknown keys are kept and ignored; of repeated keys the last counts.
//! `docs/links.md` lists the keys of each view.

use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const VERSION: &str = "1";
const MOST_KEYS: usize = 64;

/// What is left bare is harmless in a comment of every export, and does not end a link in an email.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'_').remove(b'.').remove(b',').remove(b';').remove(b'/');

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    pairs: Vec<(String, String)>,
}

impl Link {
    /// Reads any text; what is not valid UTF-8 becomes U+FFFD, for the view to point at.
    pub fn parse(fragment: &str) -> Self {
        let mut link = Self::default();
        let pairs = fragment.strip_prefix('#').unwrap_or(fragment).split('&').filter_map(|pair| pair.split_once('='));
        let is_key =
            |key: &str| !key.is_empty() && key.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
        for (key, value) in pairs.filter(|(key, _)| is_key(key)).take(MOST_KEYS) {
            link.set(key, Some(percent_decode_str(value).decode_utf8_lossy().into_owned()));
        }
        link
    }

    /// The link that opens an ideal in Classify.
    pub fn to_ideal(text: &str) -> Self {
        Self::default().with("ideal", text)
    }

    pub fn to_view(view: &str) -> Self {
        Self::default().with("view", view)
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.pairs.iter().find(|(own, _)| own == key).map(|(_, value)| value.as_str())
    }

    /// Sets a key, or removes it.
    pub fn set(&mut self, key: &str, value: Option<String>) {
        match (self.pairs.iter().position(|(own, _)| own == key), value) {
            (Some(position), Some(value)) => self.pairs[position].1 = value,
            (Some(position), None) => drop(self.pairs.remove(position)),
            (None, Some(value)) => self.pairs.push((key.into(), value)),
            (None, None) => {}
        }
    }

    pub fn with(mut self, key: &str, value: impl ToString) -> Self {
        self.set(key, Some(value.to_string()));
        self
    }

    /// The link to hand out: an exercise starts afresh, however far its sender has got.
    pub fn for_others(mut self) -> Self {
        self.set("solved", None);
        self
    }

    /// This link as it is followed from another: a page that is embedded stays so.
    pub fn framed_like(self, origin: &Self) -> Self {
        if origin.get("embed") == Some("1") { self.with("embed", 1) } else { self }
    }

    /// Whether a later release wrote it, in a format that this one may misread.
    pub fn is_from_later_release(&self) -> bool {
        self.get("v").is_some_and(|version| version != VERSION)
    }
}

/// The fragment, with its `#`.
impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("#")?;
        self.pairs.iter().enumerate().try_for_each(|(position, (key, value))| {
            write!(f, "{}{key}={}", if position > 0 { "&" } else { "" }, utf8_percent_encode(value, ESCAPED))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn version_1_links_keep_their_meaning() {
        let link = Link::parse("#ideal=(x^2,y%5E3)+(x%20y)&step=4&later=key");
        assert_eq!((link.get("ideal"), link.get("step")), (Some("(x^2,y^3)+(x y)"), Some("4")));
        assert!(!link.is_from_later_release() && !Link::parse("v=1").is_from_later_release());
        assert!(Link::parse("v=2").is_from_later_release());
    }

    #[test]
    fn any_text_survives() {
        let link = Link::to_ideal("a&b=c#%41 --> \n α₁ ").with("step", 2);
        assert_eq!(Link::parse(&link.to_string()), link);
        assert!(!link.to_string().contains(['-', '\n', ' ']));
    }
}
