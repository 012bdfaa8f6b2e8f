//! From findings to replies.

use super::{FindInvariants, InvariantsReply};
use crate::explain::Commentator;
use crate::figure::{HilbertSketch, JordanSketch};
use crate::invariants::{Characteristic, Finding, Method, Property, Quotient, Wanted};
use crate::markup::Prose;
use crate::read::{Asked, Reading, read_ideal, read_ideal_as};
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

/// The rest of the page shows the ideal of `reading`, so a characteristic that would change that ideal is refused.
fn chosen_characteristic(text: &str, typed: &str, reading: &Reading) -> Result<Characteristic, String> {
    if typed.trim().is_empty() {
        return Ok(Characteristic::of(&reading.ring));
    }
    let characteristic = typed.parse::<Characteristic>().map_err(|error| error.to_string())?;
    let number = characteristic.get();
    match read_ideal_as(text, Asked { characteristic: Some(number), pick: None }) {
        Ok(other) if other.ideal == reading.ideal => Ok(characteristic),
        Ok(_) => Err(format!(
            "in characteristic {number} the coefficients give another ideal than the one shown: to see that one, \
             state the characteristic in the ideal's text"
        )),
        Err(error) => Err(format!("in characteristic {number}, {error}")),
    }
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
