//! Rows at one place, or so nearly at one place that they are one station.

use super::Nodes;
use crate::base::Groups;
use crate::geometry::{Neighborhood, Tree, squared_distance};
use crate::{Result, memory};

/// Nodes are one station when they are this much closer to each other than to any other node. A smooth surface through
/// both would turn their disagreement into a slope 100,000 times the data's.
const KNOT_RATIO: f64 = 1e-5;
/// The most rows that one station can have.
const MAX_KNOT: usize = 512;

/// Twins are this much closer to each other than to the next node.
const TWIN_RATIO: f64 = 0.02;
/// The nodes that are asked whether they have a twin. A quarter must.
const ASKED: usize = 64;

impl Nodes {
    /// Makes one node of each group of nodes.
    pub(super) fn merge(&mut self, groups: &Groups, refuses: bool) -> Result<()> {
        let mut merged = self.coarsened(groups)?;
        let rows = joined(&merged.rows, &self.rows)?;
        let lists = (0..rows.count()).map(|node| rows.get(node));
        if refuses && let Some([first, second, ..]) = lists.filter(|list| list.len() > 1).min() {
            fail!(
                DuplicatePoints("duplicates"),
                "Points {first} and {second} are at the same place. Remove one, or set duplicates to 'mean' or 'first'."
            );
        }
        merged.rows = rows;
        *self = merged;
        Ok(())
    }
}

/// For each group of lists, their members together, ascending.
pub(super) fn joined(groups: &Groups, lists: &Groups) -> Result<Groups> {
    let mut joined = Groups::with_capacity(groups.count(), lists.members.len())?;
    for group in 0..groups.count() {
        let start = joined.members.len();
        joined.members.extend(groups.get(group).iter().flat_map(|&list| lists.get(list as usize)));
        joined.members[start..].sort_unstable();
        joined.push(&[])?;
    }
    Ok(joined)
}

/// The node that is much closer to this one than any other is, and that other.
#[inline(never)]
fn twin_of(near: &mut Neighborhood, node: usize) -> Result<Option<[usize; 2]>> {
    near.move_to(node);
    let [first, second, ..] = near.nearest(2)? else { return Ok(None) };
    Ok((first.squared < TWIN_RATIO * TWIN_RATIO * second.squared)
        .then_some([first, second].map(|one| one.index as usize)))
}

/// Whether so many nodes have a twin with their value that a list of stations must have been entered twice.
#[cold]
pub(super) fn are_listed_twice(nodes: &Nodes, values: &[f64]) -> Result<bool> {
    let (count, mut near) = (nodes.count(), Neighborhood::new(&nodes.tree, 2));
    let value = |node: usize| if let [row] = nodes.rows.get(node) { values[*row as usize] } else { f64::NAN };
    let (asked, mut found) = ((0..count).step_by(count.div_ceil(ASKED)), 0);
    for node in asked.clone().filter(|_| count >= 8) {
        let is_alike = |[twin, next]: [usize; 2]| value(twin) == value(node) && value(next) != value(node);
        found += usize::from(twin_of(&mut near, node)?.is_some_and(is_alike));
    }
    Ok(4 * found >= asked.len())
}

/// The nodes grouped with their twins, whatever their values.
#[cold]
pub(super) fn twins(tree: &Tree) -> Result<Groups> {
    let (count, mut near) = (tree.count(), Neighborhood::new(tree, 2));
    let (mut taken, mut groups) = (memory::filled(false, count)?, Groups::with_capacity(count, count)?);
    for node in 0..count {
        if !taken[node] {
            groups.members.push(node as u32);
            if let Some([twin, _]) = twin_of(&mut near, node)?.filter(|&[twin, _]| twin > node && !taken[twin]) {
                taken[twin] = true;
                groups.members.push(twin as u32);
            }
            groups.push(&[])?;
        }
    }
    Ok(groups)
}

/// The tree's points grouped by place, unless all are distinct.
pub fn runs_of_equal_points(tree: &Tree) -> Result<Option<Groups>> {
    let repeats = |index: &usize| tree.point(*index) == tree.point(index - 1);
    if !(1..tree.count()).any(|index| repeats(&index)) {
        return Ok(None);
    }
    let mut starts = memory::with_capacity(tree.count() + 1)?;
    starts.push(0);
    starts.extend((1..tree.count()).filter(|index| !repeats(index)).chain([tree.count()]).map(|index| index as u32));
    Ok(Some(Groups { starts, members: memory::collected(0..tree.count() as u32)? }))
}

/// The nodes grouped into stations, unless each is its own. Distinct clusters of real measurements also look like knots
/// from afar, so a knot holds at most a third of the nodes.
pub(super) fn knots(tree: &Tree) -> Result<Option<Groups>> {
    let most = MAX_KNOT.min(tree.count() / 3);
    // The smallest cell around a node with more points than that bounds the distance from its knot to the next node.
    let mut widest = memory::filled(0.0, tree.count())?;
    for (at, cell) in tree.cells().iter().enumerate().filter(|(_, cell)| cell.points().len() > most) {
        let (low, high) = tree.corners(at);
        widest[cell.points()].fill(KNOT_RATIO * KNOT_RATIO * squared_distance(low, high));
    }
    let mut near = Neighborhood::new(tree, 1);
    let mut taken = memory::filled(false, tree.count())?;
    let mut groups = Groups::with_capacity(tree.count(), tree.count())?;
    for node in 0..tree.count() {
        if taken[node] {
            continue;
        }
        near.move_to(node);
        groups.members.push(node as u32);
        let mut count = 1;
        // Look farther only while every neighbour so far could still be in a knot.
        while count < most && near.nearest(count)?[count - 1].squared <= widest[node] {
            count = most.min(8 * count);
            let found = near.nearest(count)?;
            let is_edge = |&k: &usize| found[k - 1].squared <= KNOT_RATIO * KNOT_RATIO * found[k].squared;
            if let Some(size) = (1..count).find(is_edge) {
                for other in found[..size].iter().filter(|other| other.index as usize > node) {
                    if !std::mem::replace(&mut taken[other.index as usize], true) {
                        groups.members.push(other.index);
                    }
                }
                break;
            }
        }
        groups.push(&[])?;
    }
    Ok((groups.count() < tree.count()).then_some(groups))
}
