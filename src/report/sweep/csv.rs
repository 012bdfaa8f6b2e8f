use crate::explain::about_the_formula_alone;
use crate::explain::sweep::primes_in_brief;
use crate::family::{IdealFamily, Known, Member, MemberRow, Questions};
use crate::invariants::FailingPrimes;
use crate::markup::csv_line;

/// A column's name, and its cell for a member that was read.
type Column = (&'static str, fn(&Member) -> Option<String>);

/// The lines of a family's CSV, each without its ending.
pub struct Csv {
    /// Those between `verdict` and `detail`.
    columns: Vec<Column>,
}

impl Csv {
    /// With the columns for these questions.
    pub fn new(Questions { symmetric, wlp, slp, primes, .. }: Questions) -> Self {
        let columns: [(bool, Column); 7] = [
            (true, ("reason", |member| Some(member.verdict.obstruction()?.name().into()))),
            (symmetric, ("symmetric", |member| truth(&member.symmetric))),
            (wlp || slp, ("characteristic", |member| Some(member.characteristic?.get().to_string()))),
            (wlp, ("wlp", |member| truth(&member.wlp))),
            (slp, ("slp", |member| truth(&member.slp))),
            (primes, ("wlp_failing_primes", |member| list(&member.wlp_primes))),
            (primes, ("slp_failing_primes", |member| list(&member.slp_primes))),
        ];
        Self { columns: columns.into_iter().filter(|(is_asked, _)| *is_asked).map(|(_, column)| column).collect() }
    }

    /// A letter whose name is taken gets `parameter_` before it. The derived letters come last, so that the other
    /// columns have the same places with and without them.
    pub fn header(&self, family: &IdealFamily) -> String {
        let answers = self.columns.iter().map(|&(name, _)| name);
        let answers: Vec<&str> = ["verdict"].into_iter().chain(answers).chain(["detail"]).collect();
        let mut names: Vec<String> = Vec::new();
        for letter in family.axes().iter().map(|axis| &*axis.name).chain(family.derived_names()) {
            let mut name = letter.to_owned();
            while answers.contains(&&*name) || names.contains(&name) {
                name.insert_str(0, "parameter_");
            }
            names.push(name);
        }
        let (free, derived) = names.split_at(family.axes().len());
        csv_line(free.iter().map(String::as_str).chain(answers).chain(derived.iter().map(String::as_str)))
    }

    /// A map that was stopped has members without a row.
    pub fn line(&self, family: &IdealFamily, member: &[i64], row: Option<&MemberRow>) -> String {
        let (verdict, detail) = match row {
            Some(Ok(answer)) => (answer.verdict.name(), detail(answer)),
            Some(Err(refusal)) => ("error", refusal.message.clone()),
            None => ("", "not computed".into()),
        };
        let mut cells: Vec<Option<String>> = member.iter().map(|value| Some(value.to_string())).collect();
        cells.push(Some(verdict.into()));
        cells.extend(self.columns.iter().map(|(_, cell)| cell(row?.as_ref().ok()?)));
        cells.push(Some(detail));
        cells.extend(family.derived_values(member).into_iter().map(|value| Some(value?.to_string())));
        csv_line(cells.into_iter().map(Option::unwrap_or_default))
    }
}

fn truth(answer: &Option<Known<bool>>) -> Option<String> {
    Some(answer.as_ref()?.as_ref().ok()?.to_string())
}

fn list(answer: &Option<Known<FailingPrimes>>) -> Option<String> {
    Some(primes_in_brief(answer.as_ref()?.as_ref().ok()?, " "))
}

fn detail(member: &Member) -> String {
    let caveat = (!member.unread.is_empty()).then(|| about_the_formula_alone(&member.unread).to_string());
    let notes = member.notes.iter().chain(&caveat).map(String::as_str);
    member.why_unknown().into_iter().chain(notes).collect::<Vec<_>>().join("; ")
}
