//! Each datum as a linear condition on the coefficients that a node's own data leave unknown.

use crate::geometry::Space;
use crate::local::Patch;
use crate::nodes::{Data, Nodes};
use crate::polynomial::substitution::{Substitution, transpose};
use crate::polynomial::{Basis, binomial, term_count};
use crate::{MAX_DIMENSION, Result, memory};

/// The value, or one derivative that some node has.
#[derive(Clone, Copy)]
pub struct Kind {
    /// Its place in `Data::derivatives`, which the value has not.
    column: Option<usize>,
    term: usize,
    pub order: usize,
    pub factorial: f64,
}

impl Kind {
    /// NaN where the node lacks it.
    #[inline]
    pub fn at(&self, data: &Data, node: usize) -> f64 {
        self.column.map_or(&data.values, |column| &data.derivatives[column].values)[node]
    }
}

/// For the kth multiple of x^α, D^α/α! of it is `factor` times the kth monomial.
#[derive(Clone, Copy)]
struct Shift {
    term: usize,
    factor: f64,
}

pub struct Conditions {
    /// Of the degree asked for, or of the highest given derivative if that is more.
    basis: Basis,
    /// In graded order.
    pub kinds: Vec<Kind>,
    /// For each α that a condition may need.
    shifts: Vec<Vec<Shift>>,
    /// The unit of the local coordinates, and its powers.
    powers: Vec<f64>,
    /// The terms that the node's own data fix, and those to be found.
    known: Vec<usize>,
    pub unknown: Vec<usize>,
    /// At the node being visited: its local coordinates, their monomials, and on the sphere the change to its own axes.
    offset: [f64; MAX_DIMENSION],
    monomials: Vec<f64>,
    turn: Option<Substitution>,
    /// The last condition, on every term and on the unknown ones.
    full: Vec<f64>,
    pub row: Vec<f64>,
}

impl Conditions {
    pub fn new(nodes: &Nodes, data: &Data, degree: usize) -> Result<Self> {
        let (dimension, highest) = (nodes.dimension(), data.highest_order().unwrap_or(0));
        let basis = Basis::new(dimension, degree.max(highest))?;
        let turn = (nodes.space() == Space::Sphere).then(|| Substitution::new(2, highest));
        let (mut kinds, mut shifts) = (Vec::new(), Vec::new());
        for term in 0..term_count(dimension, highest) {
            let column = data.derivatives.iter().position(|given| given.order == basis.exponents(term));
            let is_given = term == 0 || column.is_some_and(|column| data.derivatives[column].is_known_anywhere());
            if is_given {
                kinds.push(Kind { column, term, order: basis.order(term), factorial: basis.factorial(term) });
            }
            shifts.push(if is_given || turn.is_some() { shifts_by(&basis, term)? } else { Vec::new() });
        }
        let (powers, full, offset) = (vec![1.0; basis.degree() + 1], vec![0.0; basis.terms()], [0.0; MAX_DIMENSION]);
        let (known, unknown, monomials, row) = (Vec::new(), Vec::new(), full.clone(), full.clone());
        Ok(Self { basis, kinds, shifts, powers, known, unknown, offset, monomials, turn, full, row })
    }

    pub fn basis(&self) -> &Basis {
        &self.basis
    }

    /// Writes the node's own data to `out`, as coefficients in units of `length`. The other terms up to `degree` are
    /// the unknowns.
    pub fn start(&mut self, patch: &Patch, data: &Data, length: f64, degree: usize, out: &mut [f64]) {
        (1..self.powers.len()).for_each(|order| self.powers[order] = self.powers[order - 1] * length);
        self.known.clear();
        for kind in self.kinds.iter().filter(|kind| !kind.at(data, patch.node).is_nan()) {
            out[kind.term] = kind.at(data, patch.node) * self.powers[kind.order] / kind.factorial;
            self.known.push(kind.term);
        }
        let mut known = self.known.iter().peekable();
        self.unknown.clear();
        let terms = 0..term_count(self.basis.dimension(), degree);
        self.unknown.extend(terms.filter(|term| known.next_if_eq(&term).is_none()));
    }

    fn length(&self) -> f64 {
        self.powers.get(1).copied().unwrap_or(1.0)
    }

    /// Moves to another node, for `condition`.
    #[inline]
    pub fn visit(&mut self, patch: &Patch, node: usize) {
        let (space, point) = (patch.nodes.space(), patch.nodes.point(node));
        space.chart(patch.centre, self.length()).locate(point, &mut self.offset);
        self.basis.monomials(&self.offset, 1.0, &mut self.monomials);
        if let Some(turn) = &mut self.turn {
            turn.set(&transpose(&space.transition(patch.centre, point)));
        }
    }

    /// Puts in `row` the condition that this derivative at the visited node is `datum`, and returns its right side. The
    /// condition is on the Taylor coefficient h^|α| D^α f/α!. `own` is as `start` left it.
    #[inline]
    pub fn condition(&mut self, kind: Kind, datum: f64, own: &[f64]) -> f64 {
        self.full.fill(0.0);
        if self.turn.is_some() {
            self.add_on_sphere(kind)
        } else {
            self.add(kind.term, 1.0)
        }
        self.row.iter_mut().zip(&self.unknown).for_each(|(slot, &term)| *slot = self.full[term]);
        let side = datum * self.powers[kind.order] / kind.factorial;
        self.known.iter().fold(side, |side, &term| side - self.full[term] * own[term])
    }

    #[inline]
    fn add(&mut self, alpha: usize, weight: f64) {
        for (shift, monomial) in self.shifts[alpha].iter().zip(&self.monomials) {
            self.full[shift.term] += weight * shift.factor * monomial;
        }
    }

    /// The datum is in the visited node's own chart ξ, in which the centre's is u + Jξ − ½h²|ξ|²u + O(|ξ|⁴). That is
    /// followed exactly for first and second derivatives, and to its linear term for higher ones.
    #[cold]
    fn add_on_sphere(&mut self, kind: Kind) {
        let first = kind.order * (kind.order + 1) / 2;
        for old in 0..=kind.order {
            let weight = self.turn.as_ref().map_or(0.0, |turn| turn.entry(kind.order, old, kind.term - first));
            self.add(first + old, weight);
        }
        if kind.order == 2 && kind.factorial == 2.0 {
            (0..2).for_each(|axis| self.add(1 + axis, -0.5 * self.powers[2] * self.offset[axis]));
        }
    }

    /// Writes the unknowns to their terms of `out`, and changes its unit to the patch's.
    pub fn finish(&self, patch: &Patch, solution: &[f64], out: &mut [f64]) {
        self.unknown.iter().zip(solution).for_each(|(&term, &coefficient)| out[term] = coefficient);
        if self.length() != patch.radius {
            let (ratio, mut factor, mut start) = (patch.radius / self.length(), 1.0, 1);
            for order in 1..=self.basis.degree() {
                let end = term_count(self.basis.dimension(), order);
                factor *= ratio;
                out[start..end].iter_mut().for_each(|coefficient| *coefficient *= factor);
                start = end;
            }
        }
    }
}

fn shifts_by(basis: &Basis, alpha: usize) -> Result<Vec<Shift>> {
    let (dimension, by) = (basis.dimension(), basis.exponents(alpha));
    let mut shifts = memory::with_capacity(term_count(dimension, basis.degree() - basis.order(alpha)))?;
    // Graded order survives multiplication by a monomial, so the multiples of x^α come in the order of their quotients.
    for term in (alpha..basis.terms()).filter(|&term| basis.exponents(term).iter().zip(by).all(|(a, b)| a >= b)) {
        let factor = basis.exponents(term).iter().zip(by).map(|(&a, &b)| binomial(a.into(), b.into())).product();
        shifts.push(Shift { term, factor });
    }
    Ok(shifts)
}
