//! Which of a station's rows make its value.

use super::Nodes;
use crate::base::{Groups, sort_indices};
use crate::{Result, memory};
use std::ops::Range;

choice!(
    /// What becomes of rows at one place.
    Duplicates { Mean, First, Error, Median, Min, Max }
);

impl Duplicates {
    /// Whether the values decide which rows count.
    pub(crate) fn reads_values(self) -> bool {
        matches!(self, Self::Median | Self::Min | Self::Max)
    }

    /// Of so many ranked rows, those whose mean is the station's value.
    fn picks(self, count: usize) -> Range<usize> {
        match self {
            Self::Mean | Self::Error => 0..count,
            Self::First | Self::Min => 0..count.min(1),
            Self::Max => count.saturating_sub(1)..count,
            Self::Median => count.saturating_sub(1) / 2..count.min(count / 2 + 1),
        }
    }

    /// Ranks a station's rows, and returns how many have a rank: with only derivatives, a row may have none.
    fn rank(self, rows: &mut [u32], values: &[f64]) -> usize {
        if !self.reads_values() {
            return rows.len();
        }
        let value = |row: &u32| if values[*row as usize].is_nan() { f64::INFINITY } else { values[*row as usize] };
        sort_indices(rows, &|a, b| value(&a).total_cmp(&value(&b)).then(a.cmp(&b)));
        rows.partition_point(|row| value(row).is_finite())
    }
}

/// A node as it would be without one of its rows.
pub struct Remainder {
    pub node: usize,
    pub row: usize,
    pub value: f64,
    /// A place that is to the node as the row is to the mean of the others. It is the node if all are at one place.
    pub point: [f64; crate::MAX_DIMENSION],
}

impl Nodes {
    /// Leaves in `rows` those that count.
    #[cold]
    pub(super) fn choose(&mut self, values: &[f64], policy: Duplicates) -> Result<()> {
        if self.merged == 0 || matches!(policy, Duplicates::Mean | Duplicates::Error) {
            return Ok(());
        }
        let (mut chosen, mut ranked) =
            (Groups::with_capacity(self.count(), self.count())?, memory::copied(&self.rows.members)?);
        for node in 0..self.count() {
            let own = &mut ranked[self.rows.span(node)];
            let (known, start) = (policy.rank(own, values), chosen.members.len());
            for &row in own[policy.picks(known)].iter().chain(&own[known..]) {
                memory::push(&mut chosen.members, row)?;
            }
            chosen.members[start..].sort_unstable();
            chosen.push(&[])?;
        }
        self.stations = Some((std::mem::replace(&mut self.rows, chosen), policy));
        Ok(())
    }

    /// All the rows at a node, ascending, whether or not they count.
    pub fn station(&self, node: usize) -> &[u32] {
        self.stations.as_ref().map_or(&self.rows, |(all, _)| all).get(node)
    }

    /// Visits each row that has others at its node, where all have values. It does not heed `sigma`.
    #[cold]
    pub fn without_each_repeat(
        &self,
        samples: &super::Samples,
        visit: &mut dyn FnMut(Remainder) -> Result<()>,
    ) -> Result<()> {
        let (values, ambient) = (&samples.data.values, self.space().ambient());
        let policy = self.stations.as_ref().map_or(Duplicates::Mean, |(_, policy)| *policy);
        let has_values = |node: &usize| self.station(*node).iter().all(|&row| !values[row as usize].is_nan());
        for node in (0..self.count()).filter(|&node| self.station(node).len() > 1).filter(has_values) {
            let mut rows = memory::copied(self.station(node))?;
            let (others, centre) = (policy.rank(&mut rows, values) - 1, self.point(node));
            let (picks, value) = (policy.picks(others), |rank: usize| values[rows[rank] as usize]);
            let excess: f64 = (0..=others).map(|rank| value(rank) - value(0)).sum();
            for (rank, &row) in rows.iter().enumerate() {
                let remaining = if picks.len() == others {
                    value(0) + (excess - (value(rank) - value(0))) / others as f64
                } else {
                    picks.clone().map(|pick| value(pick + usize::from(pick >= rank))).sum::<f64>() / picks.len() as f64
                };
                let (own, mut point) = (self.frame.place(samples.point(row as usize))?, [0.0; crate::MAX_DIMENSION]);
                (0..ambient).for_each(|axis| point[axis] = own[axis] + (own[axis] - centre[axis]) / others as f64);
                visit(Remainder { node, row: row as usize, value: remaining, point })?;
            }
        }
        Ok(())
    }
}
