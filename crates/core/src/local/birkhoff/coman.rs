//! Coman's operator, the survey's equation 11: Pᵢ takes all the data at node i, and the values at as many of the next
//! nodes as it has terms left, in the caller's order and wrapping round. A node without a value lends its derivatives.

use super::conditions::Conditions;
use super::echelon::Echelon;
use crate::geometry::{negligible_thickness, squared_distance};
use crate::local::{Builder, Patch};
use crate::nodes::{Data, Nodes};
use crate::polynomial::{Basis, term_count};
use crate::{Result, memory};

/// Nodes whose derivatives add nothing are passed over, but only this many for each unknown.
const PATIENCE: usize = 16;

pub struct Coman {
    conditions: Conditions,
    degree: usize,
    /// The node whose row comes after each node's.
    next: Vec<u32>,
    system: Echelon,
}

impl Coman {
    pub fn new(nodes: &Nodes, data: &Data, degree: usize) -> Result<Self> {
        let conditions = Conditions::new(nodes, data, degree)?;
        let rows = (0..nodes.count()).map(|node| nodes.row(node)).max().unwrap_or(0) + 1;
        let (mut by_row, mut next) = (memory::filled(None, rows)?, memory::filled(0, nodes.count())?);
        (0..nodes.count()).for_each(|node| by_row[nodes.row(node)] = Some(node as u32));
        let in_order = || by_row.iter().flatten();
        in_order().zip(in_order().cycle().skip(1)).for_each(|(&node, &after)| next[node as usize] = after);
        Ok(Self { conditions, degree, next, system: Echelon::default() })
    }
}

impl Builder for Coman {
    fn basis(&self) -> &Basis {
        self.conditions.basis()
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        let (nodes, own, next, degree) = (patch.nodes, patch.node, &self.next, self.degree);
        let following =
            || std::iter::successors(Some(own), |&node| Some(next[node] as usize)).skip(1).take(nodes.count() - 1);
        let held = self.conditions.kinds.iter().filter(|kind| kind.order <= degree && !kind.at(data, own).is_nan());
        let unknowns = term_count(2, degree) - held.count();
        let spans = following().take(unknowns).map(|node| squared_distance(nodes.point(node), patch.centre).sqrt());
        let length = spans.reduce(f64::max).unwrap_or(patch.radius);
        let tolerance = negligible_thickness(length, patch.centre) / length;
        self.conditions.start(patch, data, length, degree, out);
        self.system.reset(unknowns)?;
        patch.stencil.clear();
        for node in following().take(PATIENCE * unknowns) {
            if self.system.is_complete() {
                break;
            }
            patch.stencil.push(node as u32);
            self.conditions.visit(patch, node);
            let has_value = !data.values[node].is_nan();
            for index in 0..if has_value { 1 } else { self.conditions.kinds.len() } {
                let (kind, datum) = (self.conditions.kinds[index], self.conditions.kinds[index].at(data, node));
                if datum.is_nan() || self.system.is_complete() {
                    continue;
                }
                let side = self.conditions.condition(kind, datum, out);
                if !self.system.offer(&self.conditions.row, side, tolerance) && has_value {
                    fail!(
                        DegenerateGeometry,
                        "Coman's system for point {} is singular: it and the points after it, up to point {}, are \
                         collinear or on one curve of degree {degree}. Reorder the points, or use scheme: 'least-squares'.",
                        nodes.row(own),
                        nodes.row(node)
                    );
                }
            }
        }
        if !self.system.is_complete() {
            fail!(
                InsufficientData,
                "The data at point {} and the {} points after it do not determine a polynomial of degree {degree}. \
                 Lower the degree, or use scheme: 'least-squares'.",
                nodes.row(own),
                patch.stencil.len()
            );
        }
        self.conditions.finish(patch, self.system.solve(), out);
        Ok(())
    }
}
