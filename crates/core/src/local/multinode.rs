//! Multinode Shepard (Dell'Accio, Di Tommaso, Siar and Vianello, remark 3): each node's discrete Leja points are a set,
//! whose weight is the product of its members' and whose polynomial interpolates at all of them. Degree 1 in 3-D is the
//! tetrahedral method, and degree 2 in 2-D the hexagonal.

use super::leja::{Leja, settle_degree};
use super::{Builder, Sets, Site};
use crate::blend::Support;
use crate::methods::Options;
use crate::nodes::{Data, Nodes};
use crate::polynomial::Basis;
use crate::{Result, memory};

pub fn multinode(options: &mut Options, nodes: &Nodes) -> Result<Box<dyn Builder>> {
    let dimension = nodes.dimension();
    let degree = settle_degree(options, nodes, if dimension <= 3 { 2 } else { 1 })?;
    let leja = Leja::new(nodes, degree)?;
    options.support.get_or_insert(Support::Global);
    // The order of the polynomials carries over to the blend if μ > (dimension + degree + 1) / (set size).
    options.power.get_or_insert(((dimension + degree + 1) / leja.basis().terms() + 1).max(2) as f64);
    Ok(Box::new(Multinode(leja)))
}

struct Multinode(Leja);

impl Builder for Multinode {
    fn basis(&self) -> &Basis {
        self.0.basis()
    }

    fn sets(&mut self, nodes: &Nodes) -> Result<Option<Sets>> {
        let size = self.basis().terms();
        let mut members = memory::with_capacity(nodes.count().saturating_mul(size))?;
        let mut site = Site::new(nodes, self.0.usual_neighbors());
        for node in 0..nodes.count() {
            site.move_to(node);
            self.0.select(&mut site)?;
            if site.stencil.len() + 1 < size {
                fail!(
                    DegenerateGeometry,
                    "Degree {} needs {size} points in general position near point {}, and its neighbours have none. \
                     Lower the degree, or use 'leja', which lowers it only where it must.",
                    self.basis().degree(),
                    nodes.row(node)
                );
            }
            members.push(node as u32);
            members.extend_from_slice(&site.stencil);
        }
        Ok(Some(Sets { size, members }))
    }

    fn build(&mut self, site: &mut Site, data: &Data, out: &mut [f64]) -> Result<()> {
        self.0.interpolate(site, &site.members[1..], &data.values, out)
    }
}
