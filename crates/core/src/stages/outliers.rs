//! Rows that look like gross errors: far from what their neighbours predict, beside both the spread of all the values
//! and the errors that are usual there. Kriging predicts, whatever the method, so every method names the same rows.

use crate::covariance::{Effort, Observations};
use crate::geometry::{Search, squared_distance};
use crate::kriging::Kriging;
use crate::nodes::Samples;
use crate::statistics::{MAD, median, quantile, sort};
use crate::{Result, memory};

/// Among fewer nodes, nothing can be called unusual.
const LEAST_NODES: usize = 12;
const NEIGHBORS: usize = 12;
/// An outlier is this many deviations of the values from its prediction, and this many of the errors.
const FAR: f64 = 3.0;
const UNUSUAL: f64 = 4.0;
/// One that is this many times more unusual may be as many times less far.
const GLARING: f64 = 3.0;
/// Each round takes only the worst of its neighbours, whose own predictions it has spoilt.
const ROUNDS: usize = 5;

struct Suspect {
    node: usize,
    neighbors: Vec<u32>,
    /// Whether its value alone is far and unusual beside theirs.
    stands_out: bool,
}

/// The nodes that are far from the median of their neighbours. The tree passes over the
/// leaves in which nothing stands out, so smooth data costs next to nothing.
#[cold]
fn suspects(data: &Observations, deviation: f64) -> Result<Vec<Suspect>> {
    let (tree, values, mut search, mut found) = (&data.nodes.tree, &data.values, Search::default(), Vec::new());
    let least = 0.8 * FAR / GLARING * deviation;
    for leaf in tree.leaves().map(|leaf| tree.cells()[leaf].points()) {
        let around = &values[leaf.start.saturating_sub(2)..values.len().min(leaf.end + 2)];
        let (low, high) = around.iter().fold((f64::MAX, f64::MIN), |(low, high), &x| (x.min(low), x.max(high)));
        for node in leaf.clone().filter(|&node| (values[node] - low).max(high - values[node]) > least) {
            // A gross error differs from one of its two nearest in the leaf, at least.
            let mut nearest = [(f64::INFINITY, f64::INFINITY); 2];
            for other in leaf.clone().filter(|&other| other != node) {
                let next =
                    (squared_distance(tree.point(node), tree.point(other)), (values[node] - values[other]).abs());
                if next.0 < nearest[1].0 {
                    nearest = if next.0 < nearest[0].0 { [next, nearest[0]] } else { [nearest[0], next] };
                }
            }
            if nearest[0].1.max(nearest[1].1) <= least {
                continue;
            }
            let near = &search.nearest(tree, tree.point(node), NEIGHBORS + 1)?[1..];
            let others = || near.iter().map(|other| values[other.index as usize]);
            let middle = median(&mut others());
            let (gap, scatter) =
                ((values[node] - middle).abs(), MAD * median(&mut others().map(|x| (x - middle).abs())));
            if gap > GLARING * least || gap > least && gap > UNUSUAL * scatter {
                memory::reserve(&mut found, 1)?;
                let stands_out = gap > FAR * deviation && gap > UNUSUAL * scatter;
                found.push(Suspect { node, neighbors: near.iter().map(|other| other.index).collect(), stands_out });
            }
        }
    }
    Ok(found)
}

/// The rows, ascending.
#[cold]
pub fn find_outliers(data: &Observations, samples: &Samples) -> Result<Vec<u32>> {
    let mut sorted: Vec<f64> = data.sample(8192).map(|node| data.values[node]).collect();
    sort(&mut sorted);
    let tail = (2.0 / sorted.len() as f64).clamp(0.05, 0.25);
    let deviation = (quantile(&sorted, 1.0 - tail) - quantile(&sorted, tail)) / 3.29;
    let mut suspects = if data.count() < LEAST_NODES { Vec::new() } else { suspects(data, deviation)? };
    let mut rows = Vec::new();
    if suspects.is_empty() {
        return Ok(rows);
    }
    let mut kriging = Kriging::learn(data.clone(), Effort::QUICK)?;
    let usual: Vec<u32> = data.sample(if data.count() > 1500 { 128 } else { 1500 }).map(|node| node as u32).collect();
    let mut errors = memory::filled([f64::NAN; 2], data.count())?;
    for _ in 0..ROUNDS {
        let mut asked = usual.clone();
        for Suspect { node, neighbors, .. } in &suspects {
            memory::reserve(&mut asked, 1 + NEIGHBORS)?;
            asked.extend(neighbors.iter().chain([&(*node as u32)]));
        }
        asked.sort_unstable();
        asked.dedup();
        for (&node, [error, variance]) in asked.iter().zip(kriging.left_out(&asked)?) {
            errors[node as usize] = [error, error.abs() / variance.sqrt()];
        }
        let scatter = |nodes: &[u32]| MAD * median(&mut nodes.iter().map(|&node| errors[node as usize][1]));
        let overall = scatter(&usual);
        let is_gross = |suspect: &&Suspect| {
            let [error, score] = errors[suspect.node];
            let unusual = score / (UNUSUAL * scatter(&suspect.neighbors).max(overall));
            // Outliers spoil the errors around them, so one that stands out need only be unusual for the whole.
            unusual > 1.0 && error.abs() * unusual.min(GLARING) > FAR * deviation
                || suspect.stands_out && error.abs() > FAR * deviation && score > FAR * overall
        };
        let gross: Vec<&Suspect> = suspects.iter().filter(is_gross).collect();
        let is_worst = |suspect: &&&Suspect| {
            let is_worse = |&other: &u32| {
                errors[other as usize][1] > errors[suspect.node][1]
                    && gross.binary_search_by_key(&(other as usize), |one| one.node).is_ok()
            };
            !suspect.neighbors[..NEIGHBORS / 2].iter().any(is_worse)
        };
        let found: Vec<usize> = gross.iter().filter(is_worst).map(|suspect| suspect.node).collect();
        suspects.retain(|suspect| found.binary_search(&suspect.node).is_err());
        for &node in &found {
            // Of the rows at one station, those that pull its mean away.
            let (own, prediction) = (data.nodes.rows.get(node), data.values[node] - errors[node][0]);
            let pull = |row: u32| (samples.data.values[row as usize] - prediction) / errors[node][0];
            rows.extend(own.iter().filter(|&&row| pull(row) > 0.5));
        }
        if found.is_empty() || suspects.is_empty() {
            break;
        }
        kriging = kriging.ignoring(&found)?;
    }
    rows.sort_unstable();
    Ok(rows)
}
