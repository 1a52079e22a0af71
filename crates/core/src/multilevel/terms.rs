//! Where each monomial stands in the lists that the kernels walk.
//!
//! A *line* is the monomials that differ only in their power of x. Lines come in the graded order of the other axes.

use crate::Result;
use crate::polynomial::{Basis, binomial};

pub const MAX_DEGREE: usize = 12;
/// The highest degree in one, two and three dimensions. The work grows as the cube of the terms.
pub const MAX_DEGREES: [usize; 3] = [MAX_DEGREE, MAX_DEGREE, 8];

pub type Exponents = [usize; 3];

#[derive(Clone, Copy)]
pub struct Line {
    /// The powers of y and z.
    pub powers: [usize; 2],
    /// This line is an earlier one times y (0) or z (1).
    pub step: (usize, usize),
}

impl Line {
    #[inline(always)]
    pub fn order(&self) -> usize {
        self.powers[0] + self.powers[1]
    }
}

pub struct Terms {
    pub dimension: usize,
    pub degree: usize,
    /// The polynomial's monomials in graded order, which is that of the normal equations.
    pub exponents: Vec<Exponents>,
    /// Up to twice the degree. Those of the polynomial come first.
    pub lines: Vec<Line>,
    /// A stored polynomial has, for each pair of powers of x, these many lines. So a pair is one vector, and fixing y
    /// and z is a dot product for each.
    pub pair_lines: Vec<usize>,
    /// Where each of `exponents` is among the numbers of a stored polynomial, which are twice `pairs`.
    pub slots: Vec<u16>,
    pub pairs: usize,
    /// C(i, j)/2ⁱ for j ≤ i, row after row: the coefficient of uʲ in ((u + 1)/2)ⁱ.
    pub halving: Vec<f64>,
}

impl Terms {
    #[cold]
    pub fn new(dimension: usize, degree: usize) -> Result<Self> {
        let padded = |basis: &Basis, term: usize| -> Exponents {
            std::array::from_fn(|axis| basis.exponents(term).get(axis).map_or(0, |&power| power.into()))
        };
        let basis = Basis::new(dimension, degree)?;
        let exponents: Vec<_> = (0..basis.terms()).map(|term| padded(&basis, term)).collect();
        let mut lines = vec![Line { powers: [0; 2], step: (0, 0) }];
        if dimension > 1 {
            let across = Basis::new(dimension - 1, 2 * degree)?;
            for term in 1..across.terms() {
                let [y, z, _] = padded(&across, term);
                lines.push(Line { powers: [y, z], step: across.step(term) });
            }
        }
        let up_to = |order: usize| lines.iter().take_while(|line| line.order() <= order).count();
        let pair_lines: Vec<_> = (0..=degree / 2).map(|pair| up_to(degree - 2 * pair)).collect();
        let slot = |&[x, y, z]: &Exponents| {
            let line = lines.iter().take_while(|line| line.powers != [y, z]).count();
            (2 * (pair_lines[..x / 2].iter().sum::<usize>() + line) + x % 2) as u16
        };
        let (slots, pairs) = (exponents.iter().map(slot).collect(), pair_lines.iter().sum());
        let mut halving = Vec::new();
        for i in 0..=2 * degree {
            halving.extend((0..=i).map(|j| binomial(i, j) / (1_u32 << i) as f64));
        }
        Ok(Self { dimension, degree, exponents, lines, pair_lines, slots, pairs, halving })
    }

    #[inline(always)]
    pub fn count(&self) -> usize {
        self.exponents.len()
    }

    /// The corners of a cell, and the cells around a corner. Bit k of a number below this is the side on axis k.
    #[inline(always)]
    pub fn corners(&self) -> usize {
        1 << self.dimension
    }

    /// The monomials up to a degree, line after line.
    pub fn by_lines(&self, degree: usize) -> Vec<Exponents> {
        let mut exponents = Vec::new();
        for line in self.lines.iter().take_while(|line| line.order() <= degree) {
            exponents.extend((0..=degree - line.order()).map(|x| [x, line.powers[0], line.powers[1]]));
        }
        exponents
    }
}

/// Finds monomials in a list.
pub struct Index(Vec<u16>, usize);

impl Index {
    const ABSENT: u16 = u16::MAX;

    pub fn new(exponents: &[Exponents]) -> Self {
        let side = exponents.iter().map(|powers| powers[0]).max().unwrap_or(0) + 2;
        let key = |[x, y, z]: Exponents| (z * side + y) * side + x;
        let mut places = vec![Self::ABSENT; exponents.iter().map(|&powers| key(powers)).max().unwrap_or(0) + 1];
        exponents.iter().enumerate().for_each(|(place, &powers)| places[key(powers)] = place as u16);
        Self(places, side)
    }

    #[inline]
    pub fn find(&self, [x, y, z]: Exponents) -> Option<usize> {
        self.0.get((z * self.1 + y) * self.1 + x).filter(|&&place| place != Self::ABSENT).map(|&place| place.into())
    }
}

/// For one axis, the places of the monomials that differ only in their power of it, rising, each run after its length.
#[derive(Default)]
pub struct Runs(Vec<u16>);

impl Runs {
    /// Adds the runs of a list that starts at `offset`.
    pub fn add(&mut self, exponents: &[Exponents], axis: usize, offset: usize) {
        let index = Index::new(exponents);
        for mut powers in exponents.iter().copied().filter(|powers| powers[axis] == 0) {
            let start = self.0.len();
            self.0.push(0);
            while let Some(place) = index.find(powers) {
                self.0.push((offset + place) as u16);
                powers[axis] += 1;
            }
            self.0[start] = powers[axis] as u16;
        }
    }

    #[inline(always)]
    pub fn iter(&self) -> impl Iterator<Item = &[u16]> {
        let mut rest = &self.0[..];
        std::iter::from_fn(move || {
            let length = *rest.split_off_first()?;
            rest.split_off(..usize::from(length))
        })
    }
}
