use super::descent::{Descent, Seed, batches};
use super::lanes::{LANES, Lanes, each_lane};
use super::prior::Prior;
use super::root::MAX_DEPTH;
use super::survey::{Block, Sample, Survey};
use super::system::{Effect, System};
use super::terms::Terms;
use crate::polynomial::Scalar;
use crate::{Result, memory, tune};

const DECAYS: [f64; 6] = [1.0, 2.5, 5.0, 9.0, 15.0, 24.0];
const RIDGES: [f64; 2] = [1e-15, 1e6];

pub struct Aim {
    pub noise: f64,
    pub tolerance: f64,
    pub most: f64,
}

pub fn noise(sample: Sample, degree: usize) -> Result<(f64, f64)> {
    let terms = Terms::new(sample.places.root.dimension, degree)?;
    let mut survey = Survey::new(sample, &terms);
    let (count, least) = (sample.order.len(), terms.count() + 3);
    if count < 2 * least { return Ok((0.0, 0.0)); }
    let mut sites: Vec<[Block; 3]> = Vec::new();
    let tries = (count / (4 * least)).clamp(2, tune(24, 128.0) as usize);
    for turn in 0..tries {
        let node = ((2 * turn + 1) as u64 * count as u64 / (2 * tries) as u64) as usize;
        let mut chain = [survey.halves(1, [0.0; 3], 0)?; 3];
        loop {
            let block = chain[0];
            let side = (0..terms.corners()).find(|&side| survey.span(block.bins[side]).contains(&node)).unwrap_or(0);
            if block.depth >= MAX_DEPTH || survey.rows(block.bins[side]).len() < least { break; }
            let low = std::array::from_fn(|axis| block.corner[axis] - 1.0 + (side >> axis & 1) as f64);
            chain = [survey.halves(block.bins[side], low, block.depth)?, block, chain[1]];
        }
        sites.push(chain);
    }
    let (mut sums, mut system, prior) = (survey.sums(), System::new(terms.count()), Prior::new(&terms, degree, 1.0));
    let (mut a, mut b, mut w, mut mean) = (vec![], vec![], 0.0, 0.0);
    for batch in batches(sites.len()) {
        let mut v = [Lanes::ZERO; 3]; let mut bias = v; let mut dof = Lanes::ZERO;
        for scale in (0..3).rev() {
            survey.gather(batch.map(|at| &sites[at][scale]), None, &mut sums)?;
            let mut start = vec![Lanes::ZERO; terms.count()];
            start[0] = sums.base;
            system.load(&survey.moments, &sums, &start);
            let effect = system.solve(&prior, sums.moments[0].times(1e-11));
            dof = sums.count - effect.freedom;
            bias[scale] = Lanes::ONE - Lanes::splat(2.0 / 9.0) / dof; bias[scale] = bias[scale] * bias[scale] * bias[scale];
 v[scale] = (system.before - effect.gain - effect.penalty).fast_max(Lanes::ZERO) / dof + Lanes::splat(1e-100);
        }
        a.extend((v[0] / v[2] * bias[2] / bias[0]).to_array()); b.extend((v[1] / v[2] * bias[2] / bias[1]).to_array()); w += dof.reduce_add(); mean += (dof * v[0]).reduce_add();
    }
    a.sort_by(f64::total_cmp); b.sort_by(f64::total_cmp); let (a, b, mean) = (a[a.len() / 2], b[b.len() / 2], mean / w);
    let r = ((1.0 - b) / (b - a).max(1e-9)).max(2.0);
    let share = (1.0 - (b - a) / (r - 1.0) / a).clamp(0.0, 1.0);
    if tune(15, 0.0) > 0.0 { eprintln!("a {a:.3} b {b:.3} r {r:.2} share {share:.2} dof {w:.0}"); }
    Ok((mean, share))
}

struct Trial { system: System, count: Lanes }

fn deviance(sample: &mut [Trial], prior: &Prior, ridge: f64) -> f64 {
    let ridge = Lanes::splat(ridge);
    sample.iter_mut().map(|Trial { system, count }| {
        let effect = system.solve(prior, ridge);
        let left = (system.before - effect.gain).fast_max(Lanes::ZERO) + system.resolution + Lanes::splat(1e-300);
        (count.fast_min(Lanes::splat(tune(18, 1e9) * prior.size as f64)) * (left / (system.before + system.resolution + Lanes::splat(1e-300))).ln() + system.log_determinant(prior, ridge)).reduce_add()
    }).sum()
}

/// The ridge of least deviance
fn best_ridge(sample: &mut [Trial], prior: &Prior, start: f64, steps: &[f64]) -> (f64, f64) {
    let mut best = (start, deviance(sample, prior, start));
    for &step in steps {
        for factor in [step, 1.0 / step] {
            let from = best.0;
            loop {
                let ridge = best.0 * factor;
                if ridge < RIDGES[0] || ridge > RIDGES[1] { break; }
                let value = deviance(sample, prior, ridge);
                if !(value < best.1 - 0.05) { break; }
                best = (ridge, value);
            }
            if best.0 != from { break; }
        }
    }
    best
}

struct Outcome { ridge: Lanes, is_open: [bool; LANES], freedom: Lanes }

fn settle(system: &mut System, prior: &Prior, count: Lanes, weight: Lanes, usual: Lanes, aim: &Aim, votes: f64) -> Outcome {
    let mut ridge = usual;
    let mut pass = 0;
    let tiny = Lanes::splat(1e-300);
    loop {
        crate::count(0);
        let Effect { gain, penalty, freedom } = system.solve(prior, ridge);
        let left = (system.before - gain - penalty).fast_max(Lanes::ZERO) + system.resolution + tiny;
        let spare = (count - freedom).fast_max(Lanes::splat(1e-3));
        let variance = left / spare;
        let freedom = freedom.fast_max(Lanes::splat(1e-9));
        let own = ridge * freedom * variance / (penalty + tiny);
        let seen = freedom.fast_max((penalty / variance).fast_min(Lanes::splat(prior.size as f64)));
        let information = seen * spare / (seen + spare);
        let trust = information / (information + Lanes::splat(votes));
        let own = own.fast_max(Lanes::splat(RIDGES[0])).fast_min(Lanes::splat(RIDGES[1]));
        let likely = usual * ((own / usual).ln() * trust).exp();
        let doubt = Lanes::ONE + (Lanes::splat(2.0) / spare).sqrt().times(3.0) + Lanes::splat(tune(1, 0.3));
        let misfit = (Lanes::ONE - doubt.times(aim.noise) / variance).fast_max(Lanes::ZERO);
        let repeats = (count / seen.times(tune(2, 4.0)) - Lanes::ONE).fast_max(Lanes::ZERO);
        let likely = likely.fast_max(variance * weight / (system.before + system.resolution + tiny).times(tune(16, 10.0)));
        let likely = likely.fast_min(Lanes::splat(aim.most));
        let next = (likely * (Lanes::ONE + misfit * repeats)).fast_max(weight.times(RIDGES[0]));
        let ratio = next / ridge;
        let slack = Lanes::splat(tune(3, 3.0));
        let is_done = ratio.simd_lt(slack) & (ratio * slack).simd_gt(Lanes::ONE);
        pass += 1;
        if is_done.all() || pass == tune(4, 4.0) as usize {
            let is_open = std::array::from_fn(|lane| {
                let at = |x: Lanes| x.as_array()[lane];
                let n = at(count);
                let resolved = (at(left) - 3.0 * at(system.resolution)).max(0.0) + at(gain) * 0.25f64.powi(tune(9, 6.0) as i32);
                let resolved = resolved.min(at(left));
                let is_rough = resolved > aim.tolerance * aim.tolerance * at(weight) * at(spare).max(0.25 * n) / n;
                let has_signal = at(freedom) > tune(5, 0.25) * n.min(prior.size as f64);
                n > tune(6, 1.0) * prior.size as f64 && is_rough && (has_signal || at(misfit) > 0.0 || n > tune(20, 20.0) * prior.size as f64)
            });
            return Outcome { ridge, is_open, freedom };
        }
        ridge = is_done.select(ridge, next);
    }
}

pub fn learn(descent: &mut Descent, aim: &Aim) -> Result<()> {
    let terms = descent.terms;
    let mut system = System::new(terms.count());
    for degree in 0..=terms.degree {
        descent.load([0; 4], &mut system)?;
        let prior = Prior::new(terms, degree, 2.5);
        let (count, weight) = (descent.sums.count, descent.sums.moments[0]);
        if degree == 0 || degree == 1 && count.as_array()[0] <= prior.size as f64 {
            system.solve(&prior, weight.times(1e-12));
        } else if count.as_array()[0] >= prior.size as f64 {
            let mut trial = [Trial { system, count }];
            let (ridge, _) = best_ridge(&mut trial, &prior, 1.0, &[10.0]);
            [Trial { system, .. }] = trial;
            settle(&mut system, &prior, count, weight, Lanes::splat(ridge), aim, 0.5);
        } else { break }
        descent.store([0; 4], &system);
    }
    let mut priors: [Option<Prior>; DECAYS.len()] = Default::default();
    let (mut usual, mut decay) = (1.0, 2);
    let mut sample: Vec<Trial> = Vec::new();
    loop {
        let count = descent.level().count();
        let size = (count / 64).clamp(16, 512).min(count);
        sample.truncate(size.div_ceil(LANES));
        for (turn, batch) in batches(size).enumerate() {
            if sample.len() <= turn { sample.push(Trial { system: System::new(terms.count()), count: Lanes::ZERO }); }
            let spread = batch.map(|at| ((at as f64 + (at as f64 * 0.618034).fract()) * count as f64 / size as f64) as usize);
            descent.load(spread, &mut sample[turn].system)?;
            sample[turn].count = descent.sums.count;
        }
        let mut try_decay = |decay: usize, from: f64, steps: &[f64]| best_ridge(&mut sample, priors[decay].get_or_insert_with(|| Prior::new(terms, terms.degree, DECAYS[decay])), from, steps);
        let mut best = try_decay(decay, usual, &[10.0, 3.0]);
        if tune(7, -1.0) >= 0.0 { decay = tune(7, 0.0) as usize; best = try_decay(decay, best.0, &[10.0, 3.0]); } else {
        for step in [1, -1] {
            let from = decay;
            while let Some(next) = decay.checked_add_signed(step).filter(|&next| next < DECAYS.len()) {
                let other = try_decay(next, best.0, &[3.0]);
                if other.1 >= best.1 { break; }
                (best, decay) = (other, next);
            }
            if decay != from { break; }
        } }
        usual = best.0.min(aim.most);
        let Some(prior) = &priors[decay] else { break };
        let mut open = memory::filled(false, count)?;
        let mut freedom = 0.0; let mut nodes = 0.0; let mut lr = 0.0;
        for batch in batches(count) {
            descent.load(batch, &mut system)?;
            let outcome = settle(&mut system, prior, descent.sums.count, descent.sums.moments[0], Lanes::splat(usual), aim, tune(8, 3.0));
            descent.store(batch, &system);
            freedom += outcome.freedom.reduce_add(); nodes += descent.sums.count.reduce_add(); lr += outcome.ridge.log10().reduce_add();
            batch.iter().zip(outcome.is_open).for_each(|(&at, is_open)| open[at] = is_open);
        }
        if tune(15, 0.0) > 0.0 { let c = count.next_multiple_of(4) as f64; eprintln!("  depth {} patches {count} open {} n {:.1} decay {} usual {usual:.1e} mean {:.1e} freedom {:.1} dev/patch {:.2}", descent.depth(), open.iter().filter(|o| **o).count(), nodes / c, DECAYS[decay], 10f64.powf(lr / c), freedom / c, best.1 / size as f64); }
        let (first, mut seeds) = (descent.level().first, Vec::new());
        if descent.depth() >= MAX_DEPTH || !open.contains(&true) { break; }
        let mut own = Vec::new();
        for owner in 0..count {
            descent.seeds(owner, &mut own);
            memory::reserve(&mut seeds, own.len())?;
            for &seed in &own {
                if descent.parent_patches(seed).any(|parent| open[parent as usize - first]) && descent.has_nodes(seed)? {
                    seeds.push(seed);
                }
            }
        }
        if seeds.is_empty() { break; }
        descent.descend(&seeds)?;
    }
    let _ = each_lane(|_| 0.0);
    Ok(())
}
