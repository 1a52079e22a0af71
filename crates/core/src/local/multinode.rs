//! Multinode Shepard (Dell'Accio, Di Tommaso, Siar and Vianello, remark 3): each node's discrete Leja points are a set,
//! whose weight is the product of its members' and whose polynomial interpolates at all of them. Degree 1 in 3-D is the
//! tetrahedral method, and degree 2 in 2-D the hexagonal.

use super::leja::Leja;
use super::{Builder, Patch, Sets};
use crate::nodes::{Data, Nodes};
use crate::polynomial::Basis;
use crate::{Result, memory};

pub struct Multinode(pub Leja);

impl Builder for Multinode {
    fn basis(&self) -> &Basis {
        self.0.basis()
    }

    fn sets(&mut self, nodes: &Nodes) -> Result<Option<Sets>> {
        let size = self.basis().terms();
        let mut members = memory::with_capacity(nodes.count().saturating_mul(size))?;
        let mut patch = Patch::new(nodes, self.0.usual_neighbors());
        for node in 0..nodes.count() {
            patch.move_to(node);
            self.0.select(&mut patch)?;
            if patch.stencil.len() + 1 < size {
                fail!(
                    DegenerateGeometry,
                    "Degree {} needs {size} points in general position near point {}, and its neighbours have none. \
                     Lower the degree, or use 'leja', which lowers it only where it must.",
                    self.basis().degree(),
                    nodes.row(node)
                );
            }
            members.push(node as u32);
            members.extend_from_slice(&patch.stencil);
        }
        Ok(Some(Sets { size, members }))
    }

    fn factor(&mut self, patch: &Patch, _data: &Data, _kept: &mut [f64]) -> Result<()> {
        self.0.factor_on(patch, &patch.members[1..])
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        self.0.solve(patch, data, out)
    }
}
