//! Wide balls at the cost of small ones. On dense survey lines a ball must reach several lines to determine a polynomial,
//! and would hold a share of all the nodes. One node from each cube of a coarse grid serves as well.

use super::{Sequence, Widening, charted};
use crate::geometry::{Neighbor, Search, Tree, squared_distance};
use crate::nodes::Nodes;
use crate::{Result, memory};

/// A thinned ball has this many candidates for each Leja point.
const CANDIDATES_PER_TERM: usize = 4;
/// The finest cubes have the diagonal of the data's box over 2 to this power for their side.
const MAX_HALVINGS: usize = 50;

/// One node from each cube.
struct Level {
    tree: Tree,
    nodes: Vec<u32>,
}

#[derive(Default)]
pub struct Thinning {
    /// By the number of halvings, each made when it is first needed.
    levels: Vec<Option<Level>>,
    search: Search,
}

impl Thinning {
    /// Starts `sequence` on the first sound `ball` about a node, as the cubes double from those that suit a ball of
    /// `radius`; or failing that, on the first of full rank. Returns whether it is sound, or `None` if none has that rank.
    pub fn settle(
        &mut self,
        (nodes, node): (&Nodes, usize),
        radius: f64,
        widening: &mut Widening,
        sequence: &mut Sequence,
        ball: &mut Vec<Neighbor>,
    ) -> Result<Option<bool>> {
        let (wanted, (low, high)) = (widening.whole(nodes, sequence.basis())?.0, nodes.tree.corners(0));
        let (terms, diagonal) = (sequence.basis().terms(), squared_distance(low, high).sqrt());
        let count = CANDIDATES_PER_TERM * terms;
        // On a line, the first ball is then at least as wide as the one that failed.
        let finest = ((diagonal / radius * count as f64 / 2.0) as u64).max(1).ilog2() as usize;
        let mut attempt = |halvings: usize, sequence: &mut Sequence, ball: &mut Vec<Neighbor>| -> Result<bool> {
            self.gather((nodes, node), halvings, diagonal, count, ball)?;
            sequence.start(nodes.point(node), ball, terms)?;
            sequence.extend(terms);
            Ok(sequence.count() >= wanted)
        };
        let mut fallback = None;
        for halvings in (0..=finest.min(MAX_HALVINGS)).rev() {
            if attempt(halvings, sequence, ball)? {
                if wanted < terms || !widening.would_help(nodes, sequence, ball)? {
                    return Ok(Some(true));
                }
                fallback.get_or_insert(halvings);
            }
            if ball.len() < count {
                break;
            }
        }
        fallback.map(|halvings| attempt(halvings, sequence, ball).map(|_| false)).transpose()
    }

    /// The node itself, and then the nearest `count` of a level.
    fn gather(
        &mut self,
        (nodes, node): (&Nodes, usize),
        halvings: usize,
        diagonal: f64,
        count: usize,
        ball: &mut Vec<Neighbor>,
    ) -> Result<()> {
        self.levels.resize_with(MAX_HALVINGS + 1, || None);
        let level = match &mut self.levels[halvings] {
            Some(level) => level,
            slot => slot.insert(Level::new(nodes, diagonal / (1_u64 << halvings) as f64)?),
        };
        memory::refill(ball, Neighbor { squared: 0.0, index: node as u32 }, 1)?;
        for near in charted(nodes.space(), self.search.nearest(&level.tree, nodes.point(node), count)?) {
            let index = level.nodes[level.tree.order()[near.index as usize] as usize];
            if index as usize != node {
                memory::push(ball, Neighbor { index, ..*near })?;
            }
        }
        Ok(())
    }
}

impl Level {
    #[cold]
    fn new(all: &Nodes, side: f64) -> Result<Self> {
        let cubes = all.in_cubes(all.tree.corners(0).0, 0.0, side)?;
        let nodes =
            memory::collected((0..cubes.count()).map(|cube| cubes.get(cube).iter().fold(u32::MAX, |a, &b| a.min(b))))?;
        let mut points = memory::with_capacity(nodes.len() * all.space().ambient())?;
        points.extend(nodes.iter().flat_map(|&node| all.point(node as usize)));
        Ok(Self { tree: Tree::new(points, all.space().ambient())?, nodes })
    }
}
