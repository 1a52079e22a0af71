//! The polynomial Pᵢ of each node on one axis, as weights on the data at a few nodes around it.

use super::MAX_DEGREE;
use super::number::{Place, Smooth};
use crate::polynomial::{bernoulli, horner, lidstone, reflected};
use crate::{Result, memory};
use std::ops::Range;

pub enum Pieces {
    /// From values alone. Divided differences that are exact on the degree turn either two-point polynomial into
    /// Lagrange's on the same window (Wu's 3.12).
    Lagrange(Windows),
    /// From derivatives of order 0, `step`, 2·`step`, … at the two ends of a cell. `cardinals` holds, for each end and
    /// then each order, the monomial coefficients in t = (x − xᵢ)/h of the polynomial that multiplies hᵏ f⁽ᵏ⁾.
    TwoPoint { step: usize, cardinals: Vec<Vec<f64>> },
}

/// Lagrange interpolation on every run of `width` consecutive nodes.
pub struct Windows {
    width: usize,
    /// 1 / Π (xⱼ − xₖ) for each node j of each run.
    barycentric: Vec<f64>,
}

impl Windows {
    pub fn new(nodes: &[f64], width: usize) -> Result<Self> {
        let mut barycentric = memory::with_capacity(nodes.len().saturating_mul(width))?;
        for run in nodes.windows(width) {
            let product = |j: usize| (0..width).filter(|&k| k != j).map(|k| run[j] - run[k]).product::<f64>();
            barycentric.extend((0..width).map(|j| 1.0 / product(j)));
        }
        Ok(Self { width, barycentric })
    }

    /// The run around node `i`, or around the cell after it. At the ends it shifts inward, as Wu's wrap by ±2m does.
    #[inline(always)]
    pub fn around(&self, i: usize, count: usize) -> Range<usize> {
        let start = i.saturating_sub((self.width - 1) / 2).min(count - self.width);
        start..start + self.width
    }

    /// Adds to `sums`, which starts at the first run's first node, each of `factors` times the cardinal polynomials of
    /// the run around the next node from `first` on. Returns the sum of the magnitudes of the terms.
    pub fn add<S: Smooth>(&self, nodes: &[f64], first: usize, x: Place, factors: &[S], sums: &mut [S]) -> f64 {
        // The values of the default degree take most of the time, and get a copy with unrolled loops.
        if self.width == 4 && size_of::<S>() == size_of::<f64>() {
            self.add_runs(4, nodes, first, x, factors, sums)
        } else {
            self.add_runs(self.width, nodes, first, x, factors, sums)
        }
    }

    /// The polynomials are taken as products, which are exactly 0 at the other nodes.
    #[inline(always)]
    fn add_runs<S: Smooth>(
        &self,
        width: usize,
        nodes: &[f64],
        first: usize,
        x: Place,
        factors: &[S],
        sums: &mut [S],
    ) -> f64 {
        let origin = self.around(first, nodes.len()).start;
        let (mut before, mut magnitude) = ([S::constant(0.0); MAX_DEGREE + 2], 0.0);
        let before = &mut before[..width];
        for (i, &factor) in (first..).zip(factors) {
            let start = self.around(i, nodes.len()).start;
            let (run, barycentric) = (&nodes[start..][..width], &self.barycentric[start * width..][..width]);
            let sums = &mut sums[start - origin..][..width];
            let (mut product, mut after, mut added) = (factor, S::constant(1.0), 0.0);
            for j in 0..width {
                before[j] = product.times(barycentric[j]);
                product = product * x.past(run[j]);
            }
            for j in (0..width).rev() {
                let term = before[j] * after;
                (sums[j], added) = (sums[j] + term, added + term.part(0).abs());
                after = after * x.past(run[j]);
            }
            magnitude += added;
        }
        magnitude
    }
}

impl Pieces {
    /// Wu's (2.3), of odd `degree`: Σ h²ᵏ [Λₖ(1 − t) f⁽²ᵏ⁾(a) + Λₖ(t) f⁽²ᵏ⁾(b)].
    pub fn lidstone(degree: usize) -> Self {
        let at_end: Vec<Vec<f64>> = (0..degree.div_ceil(2)).map(lidstone).collect();
        let mut cardinals: Vec<Vec<f64>> = at_end.iter().map(|polynomial| reflected(polynomial)).collect();
        cardinals.extend(at_end);
        Self::TwoPoint { step: 2, cardinals }
    }

    /// f(a) + Σ hᵏ⁻¹ (f⁽ᵏ⁻¹⁾(b) − f⁽ᵏ⁻¹⁾(a)) (Bₖ(t) − Bₖ(0))/k!, k = 1 … `degree`: Dell'Accio and Di Tommaso,
    /// "Bivariate Shepard-Bernoulli operators", (2.3).
    pub fn bernoulli(degree: usize) -> Self {
        let at_end: Vec<Vec<f64>> = (1..=degree).map(bernoulli).collect();
        let mut cardinals: Vec<Vec<f64>> = at_end.iter().map(|p| p.iter().map(|c| -c).collect()).collect();
        cardinals[0][0] = 1.0;
        cardinals.extend(at_end);
        Self::TwoPoint { step: 1, cardinals }
    }

    /// How many data each node has: its value, then its derivatives.
    #[inline(always)]
    pub fn channels(&self) -> usize {
        match self {
            Self::Lagrange(_) => 1,
            Self::TwoPoint { cardinals, .. } => cardinals.len() / 2,
        }
    }

    /// The nodes that Pᵢ reads. The last node shares the cell before it.
    #[inline(always)]
    pub fn window(&self, i: usize, count: usize) -> Range<usize> {
        match self {
            Self::Lagrange(windows) => windows.around(i, count),
            Self::TwoPoint { .. } => i.min(count - 2)..count.min(i + 2),
        }
    }

    /// Adds Σ ψᵢ Pᵢ(x), for i from `first` on, to `sums`: the weights of the slots from the first window's start. Returns
    /// the sum of the magnitudes of the terms.
    pub fn add<S: Smooth>(&self, nodes: &[f64], first: usize, x: Place, psi: &[S], sums: &mut [S]) -> f64 {
        let (step, cardinals) = match self {
            Self::Lagrange(windows) => return windows.add(nodes, first, x, psi, sums),
            Self::TwoPoint { step, cardinals } => (*step, cardinals),
        };
        let (origin, channels, mut magnitude) = (self.window(first, nodes.len()).start, self.channels(), 0.0);
        for (i, &psi) in (first..).zip(psi) {
            let start = self.window(i, nodes.len()).start;
            let h = nodes[start + 1] - nodes[start];
            let t = x.past::<S>(nodes[start]).times(1.0 / h);
            let ends = sums[(start - origin) * channels..].chunks_mut(channels);
            for (sums, cardinals) in ends.zip(cardinals.chunks(channels)) {
                let mut factor = psi;
                for (sum, cardinal) in sums.iter_mut().zip(cardinals) {
                    let term = factor * horner(cardinal, t);
                    (*sum, magnitude) = (*sum + term, magnitude + term.part(0).abs());
                    factor = factor.times(if step == 2 { h * h } else { h });
                }
            }
        }
        magnitude
    }
}
