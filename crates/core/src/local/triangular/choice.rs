//! The triangles that carry patches. Every node is a vertex of one, or the surface would not pass through it.

use crate::geometry::triangle::{SLIVER, Triangle, TriangleSearch};
use crate::local::Patch;
use crate::mesh::Mesh;
use crate::nodes::Nodes;
use crate::{Result, memory};
use serde::{Deserialize, Serialize};

/// Which triangles the method `'triangular'` uses.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Triangles {
    /// Each node's best shaped one.
    #[default]
    Compact,
    /// Those of the Delaunay triangulation, less the slivers.
    Delaunay,
    /// Three of the caller's rows for each.
    Given(Vec<u32>),
}

/// The triangles asked for, and the own triangle of each node that they leave out. For `Compact` that is every node.
pub fn triangles(nodes: &Nodes, kind: &Triangles, neighbors: usize) -> Result<Vec<[u32; 3]>> {
    let mut triangles = match kind {
        Triangles::Compact => Vec::new(),
        Triangles::Delaunay => delaunay_without_slivers(nodes)?,
        Triangles::Given(rows) => given(nodes, rows)?,
    };
    let mut is_vertex = memory::filled(false, nodes.count())?;
    triangles.as_flattened().iter().for_each(|&node| is_vertex[node as usize] = true);
    // Up to three nodes choose the same triangle. `own` finds what each earlier node chose.
    let mut own = memory::filled([0; 3], nodes.count())?;
    let (mut patch, mut search) = (Patch::new(nodes, neighbors), TriangleSearch::default());
    for node in (0..nodes.count()).filter(|&node| !is_vertex[node]) {
        patch.move_to(node);
        let [b, c] = patch.own_triangle(&mut search, neighbors)?.0.map(|corner| corner.node);
        own[node] = [node as u32, b, c];
        if [b, c].iter().all(|&other| own[node].iter().any(|vertex| !own[other as usize].contains(vertex))) {
            memory::reserve(&mut triangles, 1)?;
            triangles.push(own[node]);
        }
    }
    Ok(triangles)
}

/// `None` if it is flat.
fn measured(nodes: &Nodes, [a, b, c]: [u32; 3]) -> Option<Triangle> {
    let plane = nodes.plane(a as usize);
    Some(Triangle([plane.corner(b), plane.corner(c)])).filter(|triangle| !plane.is_flat(triangle))
}

/// The long thin triangles along the hull have steep interpolants and, between their vertices, large weights.
fn delaunay_without_slivers(nodes: &Nodes) -> Result<Vec<[u32; 3]>> {
    let mesh = Mesh::new(nodes.space(), nodes.tree.coordinates().clone())?;
    let mut triangles = memory::with_capacity(2 * nodes.count())?;
    triangles.extend(mesh.triangles().map(|(face, _)| mesh.corners(face)));
    triangles.retain(|&vertices| measured(nodes, vertices).is_some_and(|triangle| triangle.aspect() <= SLIVER));
    Ok(triangles)
}

/// Triangles of the caller's rows as triangles of nodes. Those with a row that was dropped go with it.
fn given(nodes: &Nodes, rows: &[u32]) -> Result<Vec<[u32; 3]>> {
    let count = nodes.count() + nodes.dropped + nodes.merged;
    let mut node_of = memory::filled(None, count)?;
    for node in 0..nodes.count() {
        nodes.rows.get(node).iter().for_each(|&row| node_of[row as usize] = Some(node as u32));
    }
    let mut triangles = memory::with_capacity(rows.len() / 3)?;
    for (index, rows) in rows.as_chunks::<3>().0.iter().enumerate() {
        if rows.iter().any(|&row| row as usize >= count) {
            fail!(
                InvalidOption("triangles"),
                "Triangle {index} is {rows:?}, but the points are numbered from 0 to {}.",
                count - 1
            );
        }
        let [Some(a), Some(b), Some(c)] = rows.map(|row| node_of[row as usize]) else { continue };
        if measured(nodes, [a, b, c]).is_none() {
            fail!(
                DegenerateGeometry,
                "Triangle {index} has no area: its points {rows:?} are collinear or coincide. Remove it from triangles."
            );
        }
        triangles.push([a, b, c]);
    }
    Ok(triangles)
}
