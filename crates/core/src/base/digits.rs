//! Figures for reports.

/// A power of ten is off by fewer units in the last place than this.
const REACH: u64 = 32;

/// The number that is written with this one's first three digits, rounded. Parsing them as a float would add 12 KB of
/// tables to the download, so it is sought among the neighbours of a product.
pub fn three_digits(number: f64) -> f64 {
    let text = format!("{:.2e}", number.abs());
    let Some((digits, exponent)) = text.split_once('e') else { return number };
    let whole = |text: &str| text.parse::<i32>().unwrap_or(0);
    let guess = (f64::from(whole(&digits.replace('.', ""))) / 100.0 * 10f64.powi(whole(exponent))).to_bits();
    let is_short = |other: &f64| other.is_normal() && format!("{other:e}").find('e').is_some_and(|length| length <= 4);
    let mut near = (0..REACH).flat_map(|steps| [guess + steps, guess.saturating_sub(steps)]).map(f64::from_bits);
    near.find(is_short).map_or(number, |found| found.copysign(number))
}

#[cfg(test)]
mod tests {
    #[test]
    fn three_digits_are_those_that_the_standard_library_parses() {
        let mut generator = fastrand::Rng::with_seed(1);
        let random = (0..3000).map(|_| (generator.f64() - 0.5) * 10f64.powi(generator.i32(-290..300)));
        for number in random.chain([0.0, 1.0, 0.9996, 1e23, f64::INFINITY]) {
            assert_eq!(Ok(super::three_digits(number)), format!("{number:.2e}").parse());
        }
    }
}
