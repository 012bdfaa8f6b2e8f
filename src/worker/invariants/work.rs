//! From findings to replies.

use super::{FindInvariants, InvariantsReply, chosen_characteristic};
use crate::explain::Commentator;
use crate::figure::{HilbertSketch, JordanSketch};
use crate::invariants::{Finding, Method, Property, Quotient, Wanted};
use crate::markup::Prose;
use crate::read::read_ideal;
use crate::throttle::Throttle;

pub fn run(job: FindInvariants, reply: &mut dyn FnMut(InvariantsReply)) {
    let Ok(reading) = read_ideal(&job.text) else { return };
    let commentator = Commentator::abridged(&reading.ring);
    let quotient = match Quotient::new(&reading.ideal) {
        Ok(quotient) => quotient,
        Err(_) if job.characteristic.is_some() => return,
        Err(why) => return reply(InvariantsReply::Paragraphs(vec![commentator.no_quotient(why)])),
    };
    let (wanted, notes) = match job.characteristic.map(|typed| chosen_characteristic(&job.text, &typed, &reading)) {
        None => (Wanted { facts: true, primes: &[Property::Weak, Property::Strong], ..Wanted::default() }, Vec::new()),
        Some(Ok(characteristic)) => {
            let wanted = Wanted { only_ranks: job.verify, jordan_type: true, ..Wanted::with_witness(characteristic) };
            // The page shows the reading's own notes already.
            (wanted, reading.notes_in(Some(characteristic.get())).split_off(reading.notes.len()))
        }
        Some(Err(cause)) => return reply(InvariantsReply::BadCharacteristic(cause)),
    };
    relay(&quotient, wanted, commentator, notes.into_iter().map(Prose::text).collect(), reply);
}

/// A verification is sent only when it has ended, so that it never takes the place of a fuller answer.
fn relay(
    quotient: &Quotient,
    wanted: Wanted,
    commentator: Commentator,
    mut paragraphs: Vec<Prose>,
    reply: &mut dyn FnMut(InvariantsReply),
) {
    let (mut throttle, mut primes, mut first_answer, mut is_whole) = (Throttle::default(), Vec::new(), None, false);
    quotient.find(wanted, &mut |finding| {
        match &finding {
            &Finding::Progress(progress) => {
                if throttle.is_due() {
                    if let Some(answer) = first_answer.take().filter(|_| !wanted.only_ranks) {
                        reply(InvariantsReply::Paragraphs([&paragraphs[..], &[answer]].concat()));
                    }
                    let activity = Commentator::activity(progress).into();
                    reply(InvariantsReply::Progress { activity, hundredths: progress.hundredths() });
                }
                return;
            }
            &Finding::Answer(property, answer) => {
                return first_answer = Commentator::first_answer(property, answer, wanted.characteristic);
            }
            Finding::Primes(property, list) => {
                primes.push(commentator.failing_primes(*property, list));
                return reply(InvariantsReply::Primes(primes.clone()));
            }
            Finding::Facts(facts) => {
                facts.hilbert.iter().for_each(|hilbert| reply(InvariantsReply::Hilbert(HilbertSketch::new(hilbert))));
            }
            Finding::Verdicts(_) => first_answer = None,
            Finding::JordanType(Ok(lefschetz)) => {
                is_whole = true;
                JordanSketch::new(lefschetz).into_iter().for_each(|sketch| reply(InvariantsReply::Jordan(sketch)));
            }
            Finding::Proof(proof) => {
                reply(InvariantsReply::CanVerify(proof.has_jordan_type && proof.method != Method::Ranks));
            }
            _ => {}
        }
        paragraphs.extend(commentator.finding(quotient, wanted.characteristic, &finding));
        if !wanted.only_ranks {
            reply(InvariantsReply::Paragraphs(paragraphs.clone()));
        }
    });
    if wanted.only_ranks {
        reply(if is_whole {
            InvariantsReply::Paragraphs(paragraphs)
        } else {
            InvariantsReply::PartlyVerified(paragraphs)
        });
    }
}
