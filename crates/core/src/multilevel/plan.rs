//! All that a fit takes from the values: which patches there are, and how hard each is pulled towards its parents.
//! Given that, the surface is linear in the values.

use super::descent::{Descent, batches};
use super::lanes::{LANES, Lanes};
use super::prior::Prior;
use super::root::MAX_DEPTH;
use super::system::System;
use super::terms::Terms;
use crate::{Result, memory};

/// The priors to choose from, from one that allows every term alike to one that favours the lowest.
pub const DECAYS: [f64; 6] = [1.0, 2.5, 5.0, 9.0, 15.0, 24.0];
const TRUNK_DECAY: f64 = 2.5;

/// What was decided for a patch. The low seven bits are the exponent of its ridge, and the highest says whether the
/// next level is to go on where it left off.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Verdict(pub u8);

impl Verdict {
    const OPEN: u8 = 128;
    const BIAS: i64 = 1023 - 64;

    /// With the power of two that is nearest to `ridge`.
    #[inline(always)]
    pub fn new(ridge: f64) -> Self {
        Self((((ridge * std::f64::consts::SQRT_2).to_bits() >> 52) as i64 - Self::BIAS).clamp(0, 127) as u8)
    }

    #[inline(always)]
    pub fn opened(self, is_open: bool) -> Self {
        Self(self.0 | if is_open { Self::OPEN } else { 0 })
    }

    #[inline(always)]
    pub fn ridge(self) -> f64 {
        f64::from_bits(((i64::from(self.0 & !Self::OPEN) + Self::BIAS) as u64) << 52)
    }

    #[inline(always)]
    pub fn is_open(self) -> bool {
        self.0 & Self::OPEN != 0
    }
}

#[inline(always)]
pub fn ridges(verdicts: [Verdict; LANES]) -> Lanes {
    Lanes::from_array(verdicts.map(Verdict::ridge))
}

#[derive(Clone, Default)]
pub struct Plan {
    /// The trunk is fitted to degree 0, then 1 and so on, so that what the nodes leave open is of the lowest degree.
    pub trunk: Vec<Verdict>,
    /// For each level its place in `DECAYS`, and its patches.
    pub levels: Vec<(usize, Vec<Verdict>)>,
}

/// Each is made when it is first needed.
#[derive(Default)]
pub struct Priors([Option<Prior>; DECAYS.len()]);

impl Priors {
    pub fn get(&mut self, terms: &Terms, decay: usize) -> &Prior {
        self.0[decay].get_or_insert_with(|| Prior::new(terms, terms.degree, DECAYS[decay]))
    }

    pub fn of_trunk(terms: &Terms, degree: usize) -> Prior {
        Prior::new(terms, degree, TRUNK_DECAY)
    }
}

/// Makes the level after the last, wherever a parent is open. Returns whether there is one.
pub fn refine(descent: &mut Descent, verdicts: &[Verdict]) -> Result<bool> {
    if descent.depth() >= MAX_DEPTH {
        return Ok(false);
    }
    let (mut seeds, mut own, is_open) = (Vec::new(), Vec::new(), |patch: usize| verdicts[patch].is_open());
    for owner in (0..verdicts.len()).filter(|&patch| is_open(patch)) {
        descent.seeds(owner, is_open, &mut own);
        memory::reserve(&mut seeds, own.len())?;
        for &seed in &own {
            if descent.is_in_focus(seed) && descent.is_in_window(seed) && descent.has_nodes(seed)? {
                seeds.push(seed);
            }
        }
    }
    if !seeds.is_empty() {
        descent.descend(&seeds)?;
    }
    Ok(!seeds.is_empty())
}

/// The squared residuals of the patches that were not refined, for each unit of weight.
#[derive(Default)]
pub struct Misfit {
    squares: f64,
    weight: f64,
    /// The effective number of parameters of all levels, if they were learned.
    pub freedom: f64,
}

impl Misfit {
    #[inline(always)]
    pub fn add(&mut self, verdicts: [Verdict; LANES], left: Lanes, weight: Lanes) {
        for lane in (0..LANES).filter(|&lane| !verdicts[lane].is_open()) {
            self.squares += left.as_array()[lane].max(0.0);
            self.weight += weight.as_array()[lane];
        }
    }

    pub fn root_mean_square(&self) -> f64 {
        if self.weight > 0.0 { (self.squares / self.weight).sqrt() } else { 0.0 }
    }
}

impl Plan {
    /// Fits other values at the same nodes. Returns `None` if the plan is not for these nodes.
    pub fn replay(&self, descent: &mut Descent) -> Result<Option<Misfit>> {
        let (terms, mut priors, mut misfit) = (descent.terms, Priors::default(), Misfit::default());
        let mut system = System::new(terms.count());
        for (degree, verdict) in self.trunk.iter().enumerate().take(terms.degree + 1) {
            descent.load([0; LANES], &mut system)?;
            system.solve(&Priors::of_trunk(terms, degree), Lanes::splat(verdict.ridge()));
            descent.store([0; LANES], &system);
        }
        for (at, (decay, verdicts)) in self.levels.iter().enumerate() {
            if verdicts.len() != descent.level().count() {
                return Ok(None);
            }
            for batch in batches(verdicts.len()) {
                let own = batch.map(|patch| verdicts[patch]);
                descent.load(batch, &mut system)?;
                let effect = system.solve(priors.get(terms, *decay), ridges(own));
                misfit.add(own, system.before - effect.gain - effect.penalty, descent.sums.moments[0]);
                descent.store(batch, &system);
            }
            if !refine(descent, verdicts)? {
                return Ok((at + 1 == self.levels.len()).then_some(misfit));
            }
        }
        Ok(None)
    }

    /// Appends it as whole numbers, with six verdicts in each.
    #[cold]
    pub fn write(&self, out: &mut Vec<f64>) -> Result<()> {
        out.push(self.levels.len() as f64);
        let levels = self.levels.iter().map(|(decay, verdicts)| (*decay, verdicts));
        for (decay, verdicts) in [(0, &self.trunk)].into_iter().chain(levels) {
            memory::reserve(out, verdicts.len() / 6 + 4)?;
            out.extend([decay as f64, verdicts.len() as f64]);
            let packed = |six: &[Verdict]| six.iter().rev().fold(0, |bits, verdict| bits << 8 | u64::from(verdict.0));
            out.extend(verdicts.chunks(6).map(|six| packed(six) as f64));
        }
        Ok(())
    }

    /// Takes one from the start of `from`.
    #[cold]
    pub fn read(from: &mut &[f64]) -> Option<Self> {
        let mut levels = Vec::new();
        for _ in 0..=(*from.split_off_first()? as usize).min(MAX_DEPTH) {
            let (decay, count) = (*from.split_off_first()? as usize, *from.split_off_first()? as usize);
            let packed = from.split_off(..count.div_ceil(6)).filter(|_| decay < DECAYS.len())?;
            let verdict = |at: usize| Verdict((packed[at / 6] as u64 >> (8 * (at % 6))) as u8);
            levels.push((decay, memory::collected((0..count).map(verdict)).ok()?));
        }
        Some(Self { trunk: levels.remove(0).1, levels })
    }
}
