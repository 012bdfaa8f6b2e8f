//! The distance between the ticks of an axis.

/// The least of …, 0.5, 1, 2, 5, 10, 20, … that is no less than a positive distance.
pub fn round_step(least: f64) -> f64 {
    let power = 10f64.powi(least.log10().floor() as i32);
    [1.0, 2.0, 5.0].map(|digit| digit * power).into_iter().find(|&step| step >= least).unwrap_or(10.0 * power)
}

#[cfg(test)]
mod tests {
    #[test]
    fn steps_are_round_and_never_too_short() {
        let steps = [0.3, 1.0, 1.1, 2.0, 5.1, 1000.0, 3e9].map(super::round_step);
        assert_eq!(steps, [0.5, 1.0, 2.0, 2.0, 10.0, 1000.0, 5e9]);
    }
}
