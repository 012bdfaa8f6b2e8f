use std::time::Duration;

use crate::worker::Job;

/// All that an answer depends on. Two questions that are equal share their answer, and the work on it goes on.
///
/// None of these functions is given a signal, so a reply can reach the page only as a part of its answer.
pub trait Question: PartialEq + Send + Sync + 'static {
    type Job: Job;
    /// What the replies add up to.
    type Answer: Send + Sync + 'static;

    /// Whether keys change it. Its jobs then wait, so that a reply does not hold up the frame that answers a key.
    const FOLLOWS_KEYS: bool = true;
    /// The least time between two drawings of an unfinished answer.
    const REDRAW: Duration = Duration::ZERO;

    /// The answer before any reply.
    fn blank(&self) -> Self::Answer;

    /// The work that is left, at first and after a cancellation. Each job gets a worker of its own.
    fn jobs(&self, so_far: &Self::Answer) -> Vec<Self::Job>;

    fn take_in(&self, answer: &mut Self::Answer, reply: <Self::Job as Job>::Reply);
}

/// A job as a question, whose answer is its last reply.
#[derive(PartialEq)]
pub struct LastReply<J>(pub J);

impl<J: Job<Reply: Send + Sync> + Clone + PartialEq + Send + Sync> Question for LastReply<J> {
    type Job = J;
    type Answer = Option<J::Reply>;

    fn blank(&self) -> Self::Answer {
        None
    }

    fn jobs(&self, _: &Self::Answer) -> Vec<J> {
        vec![self.0.clone()]
    }

    fn take_in(&self, answer: &mut Self::Answer, reply: J::Reply) {
        *answer = Some(reply);
    }
}
