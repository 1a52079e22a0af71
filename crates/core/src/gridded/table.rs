//! Gridded data as the caller gives it, and the checks on it.

use crate::{Result, memory};

pub const AXIS_NAMES: [&str; 2] = ["x", "y"];

/// Values on the product of one or two axes, the first axis fastest.
pub struct Table {
    pub axes: Vec<Vec<f64>>,
    pub values: Vec<f64>,
    pub derivatives: Vec<Derivative>,
}

pub struct Derivative {
    /// How often along each axis. The second is 0 in a table with one axis.
    pub order: [usize; 2],
    /// Laid out as the values. NaN where it is not known.
    pub values: Vec<f64>,
}

impl Table {
    pub fn check(&self) -> Result<()> {
        if !(1..=2).contains(&self.axes.len()) {
            fail!(
                InvalidDimension,
                "fitGrid takes 1 or 2 axes, not {}. For more, list the nodes as points and use fit.",
                self.axes.len()
            );
        }
        for (nodes, name) in self.axes.iter().zip(AXIS_NAMES) {
            check_axis(nodes, name)?;
        }
        let [columns, rows] = self.size();
        let mismatch = |numbers: &&Vec<f64>| columns.checked_mul(rows) != Some(numbers.len());
        if let Some(numbers) = self.derivatives.iter().map(|given| &given.values).chain([&self.values]).rfind(mismatch)
        {
            fail!(
                LengthMismatch,
                "The axes make {columns} × {rows} nodes, but {} {} are given. Give one for each node, x fastest.",
                numbers.len(),
                if numbers.len() == self.values.len() { "values" } else { "values of a derivative" }
            );
        }
        if let Some(index) = self.values.iter().position(|value| !value.is_finite()) {
            fail!(
                InvalidData,
                "There is no finite value at {}. fitGrid needs a full table: fill the gap, or give the known nodes to fit.",
                self.describe(index)
            );
        }
        Ok(())
    }

    /// The nodes on each axis, with 1 for a missing second axis.
    pub fn size(&self) -> [usize; 2] {
        [0, 1].map(|axis| self.axes.get(axis).map_or(1, Vec::len))
    }

    /// Names the node at this place in `values`.
    #[cold]
    pub fn describe(&self, index: usize) -> String {
        let columns = self.axes[0].len();
        let (column, row) = (index % columns, index / columns);
        match self.axes.get(1) {
            Some(ys) => format!("node {index} (x = {}, y = {})", self.axes[0][column], ys[row]),
            None => format!("node {index} (x = {})", self.axes[0][column]),
        }
    }

    /// Where the node that is `rank`th from the lowest stands on an axis, and the reverse.
    #[inline(always)]
    pub fn position(&self, axis: usize, rank: usize) -> usize {
        match self.axes.get(axis) {
            Some(nodes) if nodes[0] > nodes[1] => nodes.len() - 1 - rank,
            _ => rank,
        }
    }

    /// An axis ascending, in units of the power of two below its mean spacing; and that unit.
    pub fn scaled_axis(&self, axis: usize) -> Result<(Vec<f64>, f64)> {
        const EXPONENT_BITS: u64 = 0x7ff << 52;
        let nodes = &self.axes[axis];
        let spacing = (nodes[nodes.len() - 1] - nodes[0]).abs() / (nodes.len() - 1) as f64;
        let unit = f64::from_bits(spacing.to_bits() & EXPONENT_BITS);
        Ok((memory::collected((0..nodes.len()).map(|rank| nodes[self.position(axis, rank)] / unit))?, unit))
    }

    pub fn derivative(&self, order: [usize; 2]) -> Option<&[f64]> {
        self.derivatives.iter().find(|given| given.order == order).map(|given| &given.values[..])
    }
}

fn check_axis(nodes: &[f64], name: &str) -> Result<()> {
    /// A cell's least share of its axis. Products of a polynomial's spacings stay far from underflow.
    const NARROWEST_CELL: f64 = 1e-20;
    if nodes.len() < 2 {
        fail!(
            InsufficientData,
            "The {name} axis needs at least 2 nodes, and has {}. Leave out an axis along which nothing varies.",
            nodes.len()
        );
    }
    if let Some(index) = nodes.iter().position(|node| !node.is_finite()) {
        fail!(InvalidData, "Node {index} of the {name} axis is {}. Give finite coordinates.", nodes[index]);
    }
    let span = (nodes[nodes.len() - 1] - nodes[0]).abs();
    for (index, pair) in nodes.windows(2).enumerate() {
        let (a, b, next) = (pair[0], pair[1], index + 1);
        if a == b {
            fail!(
                DuplicatePoints,
                "The {name} axis has the repeated value {a} at nodes {index} and {next}. Remove or average one of them."
            );
        }
        if (a < b) != (nodes[0] < nodes[1]) {
            fail!(
                InvalidData,
                "The {name} axis turns back at node {next}, from {a} to {b}. Sort it up or down, and the values with it."
            );
        }
        if !((b - a).abs() >= NARROWEST_CELL * span && (b - a).is_normal()) {
            fail!(
                DegenerateGeometry,
                "Nodes {index} and {next} of the {name} axis are too close together for its length. Remove one, or \
                 change the coordinate, for example to its logarithm."
            );
        }
    }
    Ok(())
}
