//! The rows of a sweep in words, and the count that ends it.

use super::about_the_formula_alone;
use super::family::property_in_brief;
use crate::family::{Count, Filter, Known, Member, MemberRow, MemberVerdict, Tally};
use crate::invariants::FailingPrimes;
use crate::markup::{counted, grouped};
use crate::recognise::ObstructionKind;

pub fn verdict_in_brief(verdict: MemberVerdict) -> &'static str {
    match verdict {
        MemberVerdict::Table => "table ideal",
        MemberVerdict::NotTable(_) => "not a table ideal",
        MemberVerdict::Unit => "whole ring",
    }
}

pub fn obstruction_in_brief(kind: ObstructionKind) -> &'static str {
    match kind {
        ObstructionKind::NotArtinian => "a variable has no pure power",
        ObstructionKind::NoFirstVariable => "no variable can head a column",
        ObstructionKind::Tie => "two variables tie for a column",
        ObstructionKind::ColourSum => "a colour does not balance",
    }
}

/// "holds", "fails" or "unknown".
pub fn answer_in_brief(answer: &Known<bool>) -> &'static str {
    property_in_brief(answer.as_ref().ok().copied())
}

/// "all", "none", or the characteristics with a separator between them.
pub fn primes_in_brief(failing: &FailingPrimes, separator: &str) -> String {
    let (primes, unfactored) = match failing {
        FailingPrimes::All => return "all".into(),
        FailingPrimes::Exactly(primes) if primes.is_empty() => return "none".into(),
        FailingPrimes::Exactly(primes) => (primes, &[][..]),
        FailingPrimes::Unfactored { primes, unfactored } => (primes, &unfactored[..]),
    };
    let divisors = unfactored.iter().map(|number| format!("the prime divisors of {number}"));
    primes.iter().map(ToString::to_string).chain(divisors).collect::<Vec<_>>().join(separator)
}

/// All that is known of a member: "not a table ideal; WLP fails".
pub fn row_in_brief(row: &MemberRow) -> String {
    let Member { verdict, symmetric, wlp, slp, wlp_primes, slp_primes, .. } = match row {
        Ok(member) => member,
        Err(refusal) => return format!("refused: {}", refusal.message),
    };
    let mut parts = vec![verdict_in_brief(*verdict).to_owned()];
    parts.extend(symmetric.iter().map(|answer| match answer {
        Ok(true) => "symmetric".into(),
        Ok(false) => "not symmetric".into(),
        Err(_) => "symmetry unknown".into(),
    }));
    for (name, answer, primes) in [("WLP", wlp, wlp_primes), ("SLP", slp, slp_primes)] {
        let is_said_by_primes = matches!(primes, Some(Ok(FailingPrimes::All)));
        parts.extend(
            answer.iter().filter(|_| !is_said_by_primes).map(|answer| format!("{name} {}", answer_in_brief(answer))),
        );
        parts.extend(primes.iter().map(|primes| match primes {
            Ok(FailingPrimes::All) => format!("{name} fails in every characteristic"),
            Ok(FailingPrimes::Exactly(primes)) if primes.is_empty() => format!("{name} holds in every characteristic"),
            Ok(primes) => format!("{name} fails in characteristic {}", primes_in_brief(primes, ", ")),
            Err(_) => format!("failing primes of the {name} unknown"),
        }));
    }
    let reasons = row.iter().flat_map(Member::why_unknown).map(|reason| format!(" ({reason})"));
    parts.join("; ") + &reasons.collect::<String>()
}

/// "1,595 members: 1,595 not table ideals. WLP: 1,488 hold, 107 fail."
pub fn closing_count(tally: &Tally, only: &[Filter]) -> String {
    let members = tally.kept.total();
    let verdicts = listed(&[
        (tally.tables, "table ideal", "table ideals"),
        (tally.not_tables, "not a table ideal", "not table ideals"),
        (tally.whole_rings, "whole ring", "whole rings"),
        (tally.refused, "refused", "refused"),
    ]);
    let mut sentences = vec![format!("{}: {verdicts}.", counted(members, "member"))];
    let properties = [
        ("Hilbert function", tally.symmetric, ["symmetric", "symmetric", "not symmetric", "not symmetric"]),
        ("WLP", tally.wlp, ["holds", "hold", "fails", "fail"]),
        ("SLP", tally.slp, ["holds", "hold", "fails", "fail"]),
    ];
    for (name, count @ Count { yes, no, unknown }, words) in
        properties.into_iter().filter(|(_, count, _)| count.total() > 0)
    {
        // A filter may have left some members out before this was asked.
        let of = if count.total() < members - tally.refused {
            format!(", of {}", grouped(count.total()))
        } else {
            String::new()
        };
        let answers = listed(&[(yes, words[0], words[1]), (no, words[2], words[3]), (unknown, "unknown", "unknown")]);
        sentences.push(format!("{name}{of}: {answers}."));
    }
    if tally.without_primes > 0 {
        sentences.push(format!("Failing primes: unknown for {}.", grouped(tally.without_primes)));
    }
    if !only.is_empty() {
        let names: Vec<&str> = only.iter().map(|filter| filter.name()).collect();
        sentences.push(format!("Only {}: {}.", names.join(" and "), counted(tally.kept.yes, "row")));
    }
    if tally.kept.unknown > 0 {
        sentences.push(format!("Left out without an answer: {}.", counted(tally.kept.unknown, "member")));
    }
    sentences.extend((!tally.unread.is_empty()).then(|| about_the_formula_alone(&tally.unread).to_string()));
    sentences.join(" ")
}

/// Each count that is not 0, with its word for one or for several.
fn listed(counts: &[(usize, &str, &str)]) -> String {
    let phrase = |&(count, one, several): &(usize, &str, &str)| {
        (count > 0).then(|| format!("{} {}", grouped(count), if count == 1 { one } else { several }))
    };
    counts.iter().filter_map(phrase).collect::<Vec<_>>().join(", ")
}
