//! A patch starts as the mean of its parents' polynomials, written about its own corner. Along each axis it stands
//! either on a parent's corner or midway between two.

use super::lanes::{LANES, Lanes, each_lane};
use super::terms::{Runs, Terms};
use crate::polynomial::Scalar;

/// The patches of the level before from which one inherits.
#[derive(Clone, Copy, Default)]
pub struct Parents {
    /// By side. Where it is not midway along an axis, both sides are the same.
    pub patches: [u32; 8],
    /// A bit for each axis along which it is midway.
    pub midway: usize,
    /// Each parent's share. Those of the distinct parents add up to 1.
    pub shares: [f64; 8],
}

pub struct Inheritance {
    runs: [Runs; 3],
    spare: Vec<Lanes>,
}

impl Inheritance {
    #[cold]
    pub fn new(terms: &Terms) -> Self {
        let mut runs: [Runs; 3] = Default::default();
        (0..terms.dimension).for_each(|axis| runs[axis].add(&terms.exponents, axis, 0));
        Self { runs, spare: vec![Lanes::ZERO; terms.dimension * terms.count() + 2 * (terms.degree + 1)] }
    }

    /// `stored` has the polynomials of all patches.
    pub fn inherit(&mut self, terms: &Terms, stored: &[f64], parents: [&Parents; LANES], out: &mut [Lanes]) {
        let mut spare = std::mem::take(&mut self.spare);
        self.along(terms, (stored, parents), 0, terms.dimension, out, &mut spare);
        self.spare = spare;
    }

    fn copy(terms: &Terms, stored: &[f64], patches: [u32; LANES], out: &mut [Lanes]) {
        let length = 2 * terms.pairs;
        let own = patches.map(|patch| &stored[patch as usize * length..][..length]);
        for (coefficient, &slot) in out.iter_mut().zip(&terms.slots) {
            *coefficient = each_lane(|lane| own[lane][usize::from(slot)]);
        }
    }

    fn along(
        &self,
        terms: &Terms,
        from: (&[f64], [&Parents; LANES]),
        first: usize,
        axes: usize,
        out: &mut [Lanes],
        spare: &mut [Lanes],
    ) {
        let (stored, parents) = from;
        let Some(axis) = axes.checked_sub(1) else {
            Self::copy(terms, stored, parents.map(|parents| parents.patches[first]), out);
            let shares = each_lane(|lane| parents[lane].shares[first]);
            return out.iter_mut().for_each(|coefficient| *coefficient *= shares);
        };
        let (high, spare) = spare.split_at_mut(terms.count());
        self.along(terms, from, first, axis, out, spare);
        self.along(terms, from, first | 1 << axis, axis, high, spare);
        let is_midway = each_lane(|lane| (parents[lane].midway >> axis & 1) as f64).simd_gt(Lanes::ZERO);
        let (even, odd) = spare[..2 * (terms.degree + 1)].split_at_mut(terms.degree + 1);
        let mixed = [even, odd];
        for run in self.runs[axis].iter() {
            for (power, &place) in run.iter().enumerate().rev() {
                let (below, above) = (out[usize::from(place)], high[usize::from(place)]);
                (mixed[power % 2][power], mixed[1 - power % 2][power]) = (below + above, below - above);
                let factor = |higher: usize| terms.halving[higher * (higher + 1) / 2 + power];
                let parts = (power..run.len()).map(|higher| mixed[power % 2][higher].times(factor(higher)));
                let between = parts.fold(Lanes::ZERO, |sum, part| sum + part);
                out[usize::from(place)] = is_midway.select(between, below.times(factor(power)));
            }
        }
    }

    /// Takes a linear form on a patch's coefficients, in graded order, to one on those of a parent whose coordinate
    /// along this axis is u/2 + `shift`.
    pub fn pull_back(&self, axis: usize, shift: f64, form: &mut [f64]) {
        for run in self.runs[axis].iter() {
            // Each pass multiplies the monomials by the parent's coordinate once more.
            for done in 1..run.len() {
                for at in (done..run.len()).rev() {
                    form[usize::from(run[at])] =
                        0.5 * form[usize::from(run[at])] + shift * form[usize::from(run[at - 1])];
                }
            }
        }
    }
}
