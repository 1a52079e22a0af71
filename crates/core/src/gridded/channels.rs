//! Lays out the values and derivatives that the operator reads, and estimates the derivatives that were not given.

use super::MAX_DEGREE;
use super::axis::Axis;
use super::number::{Place, Smooth};
use super::pieces::{Pieces, Windows};
use super::table::{AXIS_NAMES, Table};
use crate::polynomial::{Jet, Scalar};
use crate::{Result, memory};

/// One row for each slot of the y axis, with a number for each slot of the x axis, in the axes' own units.
pub fn interleave(table: &Table, axes: &[Axis], degrees: &[usize]) -> Result<Vec<f64>> {
    let size = table.size();
    let channels = [0, 1].map(|axis| axes.get(axis).map_or(1, |axis| axis.pieces.channels()));
    let steps = [0, 1].map(|axis| match axes.get(axis).map(|axis| &axis.pieces) {
        Some(Pieces::TwoPoint { step, .. }) => *step,
        _ => 0,
    });
    let width = size[0].saturating_mul(channels[0]);
    let mut slots = memory::filled(f64::NAN, width.saturating_mul(size[1]).saturating_mul(channels[1]))?;
    // How far apart in `slots` two channels are, and two nodes.
    let (channel_stride, node_stride) = ([1, width], [channels[0], channels[1] * width]);

    for channel in (0..channels[0] * channels[1]).map(|index| [index % channels[0], index / channels[0]]) {
        let order = [0, 1].map(|axis| channel[axis] * steps[axis]);
        let base = channel[0] + channel[1] * width;
        if let Some(given) = if base == 0 { Some(&table.values[..]) } else { table.derivative(order) } {
            let scale = axes.iter().zip(order).map(|(axis, times)| axis.unit.powi(times as i32)).product::<f64>();
            let descends = table.position(0, 0) > 0;
            for (j, row) in slots.chunks_exact_mut(node_stride[1]).enumerate() {
                let given = &given[table.position(1, j) * size[0]..][..size[0]];
                for i in 0..size[0] {
                    row[base + i * channels[0]] = scale * given[if descends { size[0] - 1 - i } else { i }];
                }
            }
        }
        if base == 0 {
            continue;
        }

        // Gaps are differences of the channel before this one: along x, unless only the other way starts from data.
        let given_before = |axis: usize| {
            let mut before = order;
            before[axis] -= steps[axis];
            table.derivative(before).is_some()
        };
        let along = usize::from(channel[0] == 0 || (channel[1] > 0 && given_before(1) && !given_before(0)));
        let (nodes, across) = (&axes[along].nodes, 1 - along);
        let needed = degrees[along] + steps[along] + 1 - order[along];
        let windows = Windows::new(nodes, nodes.len().min((degrees[along] + 1) | 1))?;
        for i in 0..nodes.len() {
            let mut cardinals = [Jet::default(); MAX_DEGREE + 2];
            windows.add(nodes, i, Place::at(nodes[i]), &[Jet::constant(1.0)], &mut cardinals);
            for j in 0..size[across] {
                let line = base + j * node_stride[across];
                if !slots[line + i * node_stride[along]].is_nan() {
                    continue;
                }
                if nodes.len() < needed {
                    let [column, row] = if along == 0 { [i, j] } else { [j, i] };
                    fail!(
                        InsufficientData,
                        "The derivative of order {:?} is missing at {}. Estimating it takes {needed} nodes on the {} \
                         axis, which has {}. Give that derivative, or lower the degree.",
                        &order[..axes.len()],
                        table.describe(table.position(0, column) + table.position(1, row) * size[0]),
                        AXIS_NAMES[along],
                        nodes.len()
                    );
                }
                let before = |k: usize| slots[line - channel_stride[along] + k * node_stride[along]];
                let run = windows.around(i, nodes.len()).zip(&cardinals);
                slots[line + i * node_stride[along]] =
                    run.map(|(k, weight)| weight.part(steps[along]) * before(k)).sum();
            }
        }
    }
    Ok(slots)
}
