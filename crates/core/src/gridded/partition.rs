//! The weights ψᵢ(x) along one axis. They are never negative and sum to 1.

use super::number::{Place, Smooth};
use std::ops::Range;

#[derive(Clone, Copy)]
pub enum Partition {
    /// Second divided differences of φᵢ = √((x − xᵢ)² + c²): Wu, "Bivariate multiquadric quasi-interpolation operators
    /// of Lidstone type", (3.2) to (3.4).
    Multiquadric { shape: f64 },
    /// Shepard's local weights (1/d − 1/R)₊², normalised, with R the distance to the next node on the side of x.
    Shepard,
}

/// φ, φ − r and φ + r at r = x − xᵢ. The last two multiply to c², which gives the smaller without cancellation.
#[derive(Clone, Copy)]
struct Multiquadric<S> {
    value: S,
    minus: S,
    plus: S,
}

impl<S: Smooth> Multiquadric<S> {
    #[inline(always)]
    fn new(r: S, squared_shape: f64) -> Self {
        let value = (r * r).plus(squared_shape).root();
        let ahead = r.part(0) >= 0.0;
        let large = if ahead { value + r } else { value - r };
        let small = large.inverse().times(squared_shape);
        if ahead { Self { value, minus: small, plus: large } } else { Self { value, minus: large, plus: small } }
    }

    /// Σ ψ over the nodes up to this one, and from the `next` on: (1 ∓ g)/2, with g the divided difference of φ in r.
    #[inline(always)]
    fn shares(self, next: Self) -> (S, S) {
        let half = (self.value + next.value).inverse().times(0.5);
        ((self.minus + next.minus) * half, (self.plus + next.plus) * half)
    }
}

impl Partition {
    /// Sets `psi` to the weights of the nodes in `range`, and returns their sum.
    pub fn weights<S: Smooth>(self, nodes: &[f64], x: Place, range: Range<usize>, psi: &mut [S]) -> S {
        match self {
            Self::Multiquadric { shape } => multiquadric(nodes, shape * shape, x, range, psi),
            Self::Shepard => {
                let mut from_here = range.start.checked_sub(1).map_or(S::constant(1.0), |i| step(nodes, i, x));
                let first = from_here;
                for (i, psi) in range.zip(psi) {
                    let from_next = step(nodes, i, x);
                    *psi = from_here - from_next;
                    from_here = from_next;
                }
                first - from_here
            }
        }
    }
}

/// Leibniz's rule on φ² = r² + c² gives ψᵢ = (xᵢ₊₁ − xᵢ₋₁)(1 − gᵢ₋₁gᵢ) / 2(φᵢ₋₁ + φᵢ₊₁). In terms of the shares it
/// is a sum of positive numbers, so ψᵢ keeps all its digits far from xᵢ, where a large polynomial multiplies it.
fn multiquadric<S: Smooth>(nodes: &[f64], squared_shape: f64, x: Place, range: Range<usize>, psi: &mut [S]) -> S {
    let phi = |i: usize| Multiquadric::<S>::new(x.past(nodes[i]), squared_shape);
    let (zero, one) = (S::constant(0.0), S::constant(1.0));
    let (mut previous, mut current) = (phi(range.start.saturating_sub(1)), phi(range.start));
    let (mut before, mut from_here) = if range.start == 0 { (zero, one) } else { previous.shares(current) };
    let earlier = before;
    for (i, psi) in range.zip(psi) {
        if i + 1 == nodes.len() {
            *psi = from_here;
            from_here = zero;
            break;
        }
        let next = phi(i + 1);
        let (up_to_here, from_next) = current.shares(next);
        *psi = if i == 0 {
            up_to_here
        } else {
            let factor = (previous.value + next.value).inverse().times(nodes[i + 1] - nodes[i - 1]);
            (before * from_next + from_here * up_to_here) * factor
        };
        (previous, current, before, from_here) = (current, next, up_to_here, from_next);
    }
    one - (earlier + from_here)
}

/// Σ ψ over the nodes after `i`. Across the cell it rises as t⁴ / (t⁴ + (1 − t)⁴).
#[inline(never)]
fn step<S: Smooth>(nodes: &[f64], i: usize, x: Place) -> S {
    let Some(&end) = nodes.get(i + 1) else { return S::constant(0.0) };
    let t = x.past::<S>(nodes[i]).times(1.0 / (end - nodes[i]));
    if t.part(0) <= 0.0 || t.part(0) >= 1.0 {
        return S::constant(if t.part(0) <= 0.0 { 0.0 } else { 1.0 });
    }
    let fourth = |u: S| (u * u) * (u * u);
    fourth(t) * (fourth(t) + fourth(t.plus(-1.0))).inverse()
}
