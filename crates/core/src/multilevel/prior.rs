//! What a patch may differ by from its parents, before it has seen its data: Chebyshev polynomials with independent
//! coefficients, which are smaller the faster they oscillate. That is about equally uncertain all over the patch.

use super::lanes::Lanes;
use super::terms::{Exponents, MAX_DEGREE, Terms};

/// The penalty δᵀPδ on the coefficients of the monomials.
pub struct Prior {
    /// Row, column and value of each entry of P's lower triangle that is not 0, row after row.
    pub entries: Vec<(u16, u16, f64)>,
    /// The pivots of P.
    pub pivots: Vec<f64>,
    /// The terms that may change: all, or those up to some degree.
    pub size: usize,
    /// The number of equal terms that would vary as much, on nodes spread evenly.
    pub breadth: f64,
}

impl Prior {
    /// The variance of the coefficient with frequency ω is exp(−`decay` ω²/degree²), and together they add up to 1.
    pub fn new(terms: &Terms, degree: usize, decay: f64) -> Self {
        // xᵏ = Σ in_chebyshev[k][j] Tⱼ
        let mut in_chebyshev = [[0.0; MAX_DEGREE + 2]; MAX_DEGREE + 1];
        in_chebyshev[0][0] = 1.0;
        for k in 0..degree {
            for j in 0..=k {
                let half = 0.5 * in_chebyshev[k][j];
                in_chebyshev[k + 1][j + 1] += half;
                in_chebyshev[k + 1][j.abs_diff(1)] += half;
            }
        }
        let size = terms.exponents.iter().take_while(|powers| powers.iter().sum::<usize>() <= degree).count();
        let exponents = &terms.exponents[..size];
        let variance = |powers: &Exponents| {
            let squared: usize = powers.iter().map(|power| power * power).sum();
            let ratio = squared as f64 / degree.pow(2).max(1) as f64;
            // Unlike the platform's, this one has the same last bit everywhere.
            Lanes::splat(-decay * ratio).exp().to_array()[0]
        };
        let total: f64 = exponents.iter().map(variance).sum();
        let precisions: Vec<_> = exponents.iter().map(|powers| total / variance(powers)).collect();
        let part = |of: &Exponents, wave: &Exponents| (0..3).map(|k| in_chebyshev[of[k]][wave[k]]).product::<f64>();
        let parity = |powers: &Exponents| powers.map(|power| power % 2);
        let mut entries = Vec::new();
        for (row, a) in exponents.iter().enumerate() {
            let alike: Vec<_> = (0..=row).filter(|&other| parity(&exponents[other]) == parity(a)).collect();
            let own: Vec<_> = alike.iter().map(|&wave| precisions[wave] * part(a, &exponents[wave])).collect();
            for (at, &column) in alike.iter().enumerate() {
                let shared = alike[..=at].iter().zip(&own);
                let value = shared.map(|(&wave, own)| own * part(&exponents[column], &exponents[wave])).sum();
                entries.push((row as u16, column as u16, value));
            }
        }
        let pivots =
            exponents.iter().zip(precisions).map(|(powers, precision)| precision * part(powers, powers).powi(2));
        let seen =
            |powers: &Exponents| powers.iter().filter(|&&power| power > 0).fold(variance(powers), |part, _| part / 2.0);
        let sum = |power: i32| exponents.iter().map(|powers| seen(powers).powi(power)).sum::<f64>();
        Self { entries, pivots: pivots.collect(), size, breadth: sum(1).powi(2) / sum(2) }
    }
}
