//! A fitted table: its values and derivatives at points and on grids.

use super::axis::Axis;
use super::far_field::FarField;
use super::rows::{Rows, Term};
use super::stencil::Stencils;
use super::table::AXIS_NAMES;
use super::{Method, Options, Table, channels};
use crate::base::{Quantity, Sparse};
use crate::surface::{DEPENDS_ON_DERIVATIVES, Field, Report};
use crate::{Result, memory};
use wide::f64x2;

/// Rows of a grid that are swept together, two to a SIMD register, so that each weight along x is loaded once for all.
const BAND: usize = 8;

/// A grid's columns are taken in strips whose stencils hold about this many terms.
const STRIP_TERMS: usize = 1 << 19;

/// A polynomial carried from a cell across one this many times wider multiplies its noise by at least as much.
const ABRUPT: f64 = 100.0;

pub struct GridSurface {
    /// The input, with `options` all that is needed to make the rest again.
    pub table: Table,
    pub options: Options,
    axes: Vec<Axis>,
    far_fields: Vec<FarField>,
    /// The slots of the x axis, and then its far field, make a row.
    width: usize,
    /// One row for each slot of the y axis.
    rows: Vec<f64>,
    /// The far field of the y axis.
    far_rows: Vec<f64>,
}

impl GridSurface {
    pub fn fit(table: Table, options: Options) -> Result<Self> {
        table.check()?;
        let options = options.resolve(&table)?;
        let mut axes = Vec::new();
        for axis in 0..table.axes.len() {
            axes.push(options.axis(&table, axis)?);
        }

        let slots = channels::interleave(&table, &axes, &options.degree)?;
        let height = slots.len() / axes[0].slot_count();
        let mut columns = memory::filled(0.0, slots.len())?;
        Rows { width: axes[0].slot_count(), first: &slots, rest: &[] }.transpose_to(&mut columns);
        drop(slots);
        let (far_field, far_columns) = FarField::new(&axes[0], &columns, height)?;
        let mut rows = memory::filled(0.0, columns.len() + far_columns.len())?;
        Rows { width: height, first: &columns, rest: &far_columns }.transpose_to(&mut rows);
        drop((columns, far_columns));

        let (width, mut far_fields, mut far_rows) = (rows.len() / height, vec![far_field], Vec::new());
        if let Some(axis) = axes.get(1) {
            let far_field;
            (far_field, far_rows) = FarField::new(axis, &rows, width)?;
            far_fields.push(far_field);
        }
        Ok(Self { table, options, axes, far_fields, width, rows, far_rows })
    }

    fn warnings(&self) -> Vec<String> {
        let mut warnings = Vec::new();
        for given in self.table.derivatives.iter().filter(|given| !self.options.reads(given.order)) {
            let order = &given.order[..self.axes.len()];
            warnings.push(format!("The derivative of order {order:?} is not used by this method at this degree."));
        }
        let ratio = |run: &[f64]| (run[2] - run[1]) / (run[1] - run[0]);
        let is_abrupt = |run: &[f64]| !(1.0 / ABRUPT..=ABRUPT).contains(&ratio(run));
        for axis in 0..self.options.degree.len() {
            if let Some(before) = self.table.axes[axis].windows(3).position(is_abrupt) {
                warnings.push(format!(
                    "The cells beside node {} of the {} axis differ over 100 times in width, which amplifies any error \
                     in the values. Remove the closest nodes, or use 'multiquadric'.",
                    before + 1,
                    AXIS_NAMES[axis]
                ));
            }
        }
        warnings
    }

    fn reads_derivatives(&self) -> bool {
        self.axes.iter().any(|axis| axis.pieces.channels() > 1)
    }

    fn rows(&self) -> Rows<'_> {
        Rows { width: self.width, first: &self.rows, rest: &self.far_rows }
    }

    fn stencils(&self) -> [Stencils<'_>; 2] {
        [0, 1].map(|axis| Stencils::new(self.axes.get(axis).zip(self.far_fields.get(axis))))
    }
}

/// How often the `component`th result of `quantity` differentiates along each axis.
fn orders(quantity: Quantity, component: usize) -> [usize; 2] {
    [0, 1].map(|axis| match quantity {
        Quantity::Value => 0,
        Quantity::First(a) => usize::from(a == axis),
        Quantity::Second(a, b) => usize::from(a == axis) + usize::from(b == axis),
        Quantity::Gradient => usize::from(component == axis),
    })
}

impl Field for GridSurface {
    fn report(&self) -> Report {
        let dimension = self.axes.len();
        let ends = |nodes: &Vec<f64>| [nodes[0].min(nodes[nodes.len() - 1]), nodes[0].max(nodes[nodes.len() - 1])];
        Report {
            options: serde_json::to_value(&self.options).unwrap_or_default(),
            dimension,
            count: self.table.values.len(),
            interpolates: self.options.method == Method::Bernoulli,
            extent: self.table.axes.iter().map(ends).collect(),
            warnings: self.warnings(),
            ..Report::default()
        }
    }

    fn dimension(&self) -> usize {
        self.axes.len()
    }

    fn memory(&self) -> usize {
        let input = self.table.values.len() * (1 + self.table.derivatives.len());
        (input + self.rows.len() + self.far_rows.len()) * size_of::<f64>()
    }

    fn evaluate(&self, points: &[f64], quantity: Quantity, out: &mut [f64]) -> Result<()> {
        let (dimension, rows) = (self.axes.len(), self.rows());
        let [mut along_x, mut along_y] = self.stencils();
        let (mut xs, mut ys) = (Vec::new(), Vec::new());
        for (point, out) in points.chunks_exact(dimension).zip(out.chunks_exact_mut(quantity.width(dimension))) {
            for (component, out) in out.iter_mut().enumerate() {
                let order = orders(quantity, component);
                xs.clear();
                ys.clear();
                along_x.append(point[0], order[0], &mut xs)?;
                along_y.append(point[dimension - 1], order[1], &mut ys)?;
                let across = |row: &[f64]| xs.iter().fold(0.0, |sum, x| sum + x.weight * row[x.slot]);
                *out = ys.iter().fold(0.0, |sum, y| sum + y.weight * across(rows.row(y.slot)));
            }
        }
        Ok(())
    }

    fn grid(&self, axes: &[&[f64]], quantity: Quantity, out: &mut [f64]) -> Result<()> {
        let &[ticks_x, ticks_y] = axes else { return self.evaluate(axes[0], quantity, out) };
        let order = orders(quantity, 0);
        let [mut along_x, mut along_y] = self.stencils();
        let (mut xs, mut ys, mut ends) = (Vec::new(), Vec::new(), Vec::new());
        let mut lines = memory::filled(0.0, self.width.saturating_mul(BAND))?;
        let mut band = memory::filled([f64x2::ZERO; BAND / 2], self.width)?;
        let mut first = 0;
        while first < ticks_x.len() {
            xs.clear();
            ends.clear();
            while first + ends.len() < ticks_x.len() && xs.len() < STRIP_TERMS {
                along_x.append(ticks_x[first + ends.len()], order[0], &mut xs)?;
                memory::reserve(&mut ends, 1)?;
                ends.push(xs.len());
            }
            for (ticks, out) in ticks_y.chunks(BAND).zip(out.chunks_mut(ticks_x.len().saturating_mul(BAND))) {
                lines.fill(0.0);
                for (&y, line) in ticks.iter().zip(lines.chunks_exact_mut(self.width)) {
                    ys.clear();
                    along_y.append(y, order[1], &mut ys)?;
                    self.rows().add_to(&ys, line);
                }
                for (pair, lines) in lines.chunks_exact(2 * self.width).enumerate() {
                    for ((column, &a), &b) in band.iter_mut().zip(lines).zip(&lines[self.width..]) {
                        column[pair] = f64x2::from_array([a, b]);
                    }
                }
                sweep(&band, &xs, &ends, &mut out[first..], ticks_x.len());
            }
            first += ends.len();
        }
        Ok(())
    }

    fn weights(&self, points: &[f64]) -> Result<Sparse> {
        if self.reads_derivatives() {
            fail!(Unsupported, "{DEPENDS_ON_DERIVATIVES}");
        }
        // With no far field, a stencil lists the nodes themselves.
        let (none, dimension, columns) = (FarField::default(), self.axes.len(), self.table.size()[0]);
        let mut stencils = [0, 1].map(|axis| Stencils::new(self.axes.get(axis).map(|axis| (axis, &none))));
        let mut terms = [Vec::new(), Vec::new()];
        let mut matrix = Sparse::with_capacity(points.len() / dimension, 0)?;
        for point in points.chunks_exact(dimension) {
            for (axis, terms) in terms.iter_mut().enumerate() {
                terms.clear();
                stencils[axis].append(point[axis % dimension], 0, terms)?;
                terms.iter_mut().for_each(|term| term.slot = self.table.position(axis, term.slot));
                if self.table.position(axis, 0) > 0 {
                    terms.reverse();
                }
            }
            let [xs, ys] = &terms;
            matrix.reserve(xs.len() * ys.len())?;
            ys.iter().for_each(|y| xs.iter().for_each(|x| matrix.push(y.slot * columns + x.slot, y.weight * x.weight)));
            matrix.end_row();
        }
        Ok(matrix)
    }

    fn with_values(&self, values: Vec<f64>) -> Result<Box<dyn Field>> {
        if self.reads_derivatives() {
            fail!(
                Unsupported,
                "This surface was fitted to derivatives too, which would not match new values. Call fitGrid again."
            );
        }
        let axes = self.table.axes.iter().map(|nodes| memory::copied(nodes)).collect::<Result<_>>()?;
        Ok(Box::new(Self::fit(Table { axes, values, derivatives: Vec::new() }, self.options.clone())?))
    }
}

/// Applies the stencils in `terms`, which stop at `ends`, to a band of rows. The rows of `out` are `stride` apart.
fn sweep(band: &[[f64x2; BAND / 2]], terms: &[Term], ends: &[usize], out: &mut [f64], stride: usize) {
    let mut start = 0;
    for (column, &end) in ends.iter().enumerate() {
        let [mut a, mut b, mut c, mut d] = [f64x2::ZERO; BAND / 2];
        for term in &terms[start..end] {
            let (weight, [p, q, r, s]) = (f64x2::splat(term.weight), band[term.slot]);
            (a, b, c, d) = (a + weight * p, b + weight * q, c + weight * r, d + weight * s);
        }
        let sums = [a.to_array(), b.to_array(), c.to_array(), d.to_array()];
        for (row, &sum) in sums.as_flattened().iter().enumerate() {
            if let Some(out) = out.get_mut(column + row * stride) {
                *out = sum;
            }
        }
        start = end;
    }
}
