use serde::{Deserialize, Serialize};

/// What one of the lab's figures shows. The page knows this much of them without the code that draws them.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Subject {
    Accuracy,
    Loss,
    Tree,
    Graph,
    Spread,
}

impl Subject {
    pub fn name(self) -> &'static str {
        match self {
            Self::Accuracy => "Accuracy curves",
            Self::Loss => "Loss curves",
            Self::Tree => "Decision tree",
            Self::Graph => "Support graph",
            Self::Spread => "Distances from prediction",
        }
    }
}
