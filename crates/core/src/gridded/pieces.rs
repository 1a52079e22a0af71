//! The polynomial Pᵢ of each node on one axis, as weights on the data at a few nodes around it.

use super::MAX_DEGREE;
use super::number::{Place, Smooth};
use crate::polynomial::{bernoulli, horner, lidstone, reflected};
use crate::{Result, memory};
use std::ops::Range;

/// Room for the data of one polynomial.
pub const MAX_SLOTS: usize = 2 * MAX_DEGREE;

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

    /// `factor` times the cardinal polynomials of the run around `i`, as products, which are exactly 0 at other nodes.
    #[inline(always)]
    pub fn cardinals<S: Smooth>(&self, nodes: &[f64], i: usize, x: Place, factor: S, out: &mut [S]) {
        let run = self.around(i, nodes.len());
        let barycentric = &self.barycentric[run.start * self.width..][..self.width];
        let (nodes, out) = (&nodes[run], &mut out[..self.width]);
        let mut product = factor;
        for j in 0..self.width {
            out[j] = product.times(barycentric[j]);
            product = product * x.past(nodes[j]);
        }
        product = S::constant(1.0);
        for j in (0..self.width).rev() {
            out[j] = out[j] * product;
            product = product * x.past(nodes[j]);
        }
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

    /// `factor` times the weight in Pᵢ(x) of each channel of each node of its window.
    #[inline(always)]
    pub fn weights<S: Smooth>(&self, nodes: &[f64], i: usize, x: Place, factor: S, out: &mut [S]) {
        match self {
            Self::Lagrange(windows) => windows.cardinals(nodes, i, x, factor, out),
            Self::TwoPoint { step, cardinals } => {
                let start = i.min(nodes.len() - 2);
                let h = nodes[start + 1] - nodes[start];
                let t = x.past::<S>(nodes[start]).times(1.0 / h);
                let (channels, rise) = (cardinals.len() / 2, if *step == 2 { h * h } else { h });
                let mut factor = factor;
                for k in 0..channels {
                    for slot in [k, channels + k] {
                        out[slot] = factor * horner(&cardinals[slot], t);
                    }
                    factor = factor.times(rise);
                }
            }
        }
    }
}
