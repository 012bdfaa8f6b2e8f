use serde::{Serialize, Serializer};

use crate::family::{IdealFamily, Known, Member, MemberRow};
use crate::report::{FailingPrimesJson, Failure, VERSION};

/// One member of a family.
#[derive(Serialize)]
pub struct RowJson<'a> {
    version: u32,
    /// Of the family, in a batch.
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<u64>,
    #[serde(serialize_with = "in_order")]
    parameters: Vec<(&'a str, i64)>,
    #[serde(serialize_with = "in_order", skip_serializing_if = "Vec::is_empty")]
    derived: Vec<(&'a str, Option<i64>)>,
    #[serde(flatten)]
    answer: Option<MemberJson<'a>>,
    #[serde(flatten)]
    failure: Option<Failure>,
}

/// What was not asked for is left out, and what is unknown is `null`.
#[derive(Serialize)]
struct MemberJson<'a> {
    verdict: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<ReasonJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    symmetric: Option<Option<bool>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    characteristic: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    wlp: Option<Option<bool>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    slp: Option<Option<bool>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    failing_primes: Option<FailingPrimesJson>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    refused: Vec<RefusedJson<'a>>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    notes: &'a [String],
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    unread: &'a [String],
}

#[derive(Serialize)]
struct ReasonJson {
    kind: &'static str,
}

#[derive(Serialize)]
struct RefusedJson<'a> {
    field: &'static str,
    message: &'a str,
}

fn in_order<S: Serializer>(pairs: &[(&str, impl Serialize + Copy)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().copied())
}

impl<'a> RowJson<'a> {
    pub fn new(family: &'a IdealFamily, member: &[i64], row: &'a MemberRow, line: Option<u64>) -> Self {
        let failure = row.as_ref().err().map(|refusal| match refusal.span.clone() {
            Some(bytes) => Failure::new(&refusal.message).at(family.text(), bytes),
            None => Failure::new(&refusal.message),
        });
        Self {
            version: VERSION,
            line,
            parameters: family.axes().iter().map(|axis| &*axis.name).zip(member.iter().copied()).collect(),
            derived: family.derived_names().zip(family.derived_values(member)).collect(),
            answer: row.as_ref().ok().map(MemberJson::new),
            failure,
        }
    }
}

impl<'a> MemberJson<'a> {
    fn new(member: &'a Member) -> Self {
        let answer = |answer: &Option<Known<bool>>| answer.clone().map(Result::ok);
        let primes = member.wlp_primes.clone().zip(member.slp_primes.clone());
        Self {
            verdict: member.verdict.name(),
            reason: member.verdict.obstruction().map(|kind| ReasonJson { kind: kind.name() }),
            symmetric: answer(&member.symmetric),
            characteristic: member.characteristic.map(|characteristic| characteristic.get()),
            wlp: answer(&member.wlp),
            slp: answer(&member.slp),
            failing_primes: primes.map(|(weak, strong)| FailingPrimesJson::new(weak.ok(), strong.ok())),
            refused: member.unknown().into_iter().map(|(field, message)| RefusedJson { field, message }).collect(),
            notes: &member.notes,
            unread: &member.unread,
        }
    }
}
