//! Fits the levels from coarse to fine, and writes down the plan as it goes.

use super::aim::Aim;
use super::descent::{Descent, batches};
use super::evidence::{Custom, Evidence};
use super::lanes::{LANES, Lanes};
use super::plan::{Misfit, Plan, Priors, Verdict, refine};
use super::ridge::settle;
use super::system::System;
use crate::{Result, memory};

/// How many of a patch's own coefficients it takes to outweigh the level's ridge.
const VOTES: f64 = 3.0;
/// The ridge, for each unit of weight, of a stage of the trunk that is not to be damped.
const FREE: f64 = 1e-13;

/// The levels' customs, as they are learned or as they were learned before. Past the last that is given, it goes on.
#[derive(Default)]
pub struct Customs {
    pub levels: Vec<Custom>,
    pub are_given: bool,
}

pub fn learn(descent: &mut Descent, aim: &Aim) -> Result<(Plan, Misfit)> {
    learn_with(descent, aim, &mut Customs::default())
}

pub fn learn_with(descent: &mut Descent, aim: &Aim, customs: &mut Customs) -> Result<(Plan, Misfit)> {
    let (mut system, mut evidence) = (System::new(descent.terms.count()), Evidence::new(aim));
    let mut plan = Plan { trunk: trunk(descent, aim, &mut system, &mut evidence)?, levels: Vec::new() };
    let (mut priors, mut misfit) = (Priors::default(), Misfit::default());
    let mut custom = Custom { decay: aim.decay.unwrap_or(2), ridge: 1.0 };
    loop {
        if customs.are_given {
            custom = customs.levels.get(plan.levels.len()).copied().unwrap_or(custom);
        } else {
            evidence.collect(descent)?;
            custom = evidence.best_custom(descent, &mut priors, custom, aim.decay.is_none());
            custom.ridge = custom.ridge.min(aim.most_ridge);
            customs.levels.push(custom);
        }
        let prior = priors.get(descent.terms, custom.decay);
        let mut verdicts = memory::filled(Verdict::default(), descent.level().count())?;
        let overlap = descent.terms.corners().min(verdicts.len()) as f64;
        let (mut used, mut seen) = (0.0, 0.0);
        for batch in batches(verdicts.len()) {
            descent.load(batch, &mut system)?;
            let (own, [left, freedom]) = settle(&mut system, prior, &descent.sums, (custom.ridge, VOTES), aim);
            misfit.add(own, left, descent.sums.moments[0]);
            for lane in 0..=batch[LANES - 1] - batch[0] {
                (used, seen) = (used + freedom.as_array()[lane], seen + descent.sums.count.as_array()[lane]);
            }
            descent.store(batch, &system);
            batch.into_iter().zip(own).for_each(|(patch, verdict)| verdicts[patch] = verdict);
        }
        // Windows stand for all the nodes.
        misfit.freedom += used / if descent.is_partial { seen / descent.survey.size(1) as f64 } else { overlap };
        if aim.insists {
            // An open patch counts until every corner of its cells has children.
            for (patch, _) in memory::copied(&verdicts)?.iter().enumerate().filter(|(_, verdict)| verdict.is_open()) {
                descent.neighbors(patch).for_each(|other| verdicts[other] = verdicts[other].opened(true));
            }
        }
        let goes_on = refine(descent, &verdicts)?;
        plan.levels.push((custom.decay, verdicts));
        if !goes_on {
            return Ok((plan, misfit));
        }
    }
}

#[cold]
fn trunk(descent: &mut Descent, aim: &Aim, system: &mut System, evidence: &mut Evidence) -> Result<Vec<Verdict>> {
    let (count, mut stages) = (descent.survey.size(1).min(1 << 30) as usize, Vec::new());
    for degree in 0..=descent.terms.degree {
        let prior = Priors::of_trunk(descent.terms, degree);
        // Noise would drown the evidence for each stage, so the first level fits all the rest at once.
        if degree > 1 && (count < prior.size || aim.noise > 0.0) {
            break;
        }
        descent.load([0; LANES], system)?;
        if degree == 0 || degree == 1 && count <= prior.size {
            stages.push(Verdict::new(FREE * descent.sums.moments[0].as_array()[0]));
            system.solve(&prior, Lanes::splat(stages[degree].ridge()));
        } else {
            evidence.collect(descent)?;
            let (ridge, _) = evidence.best_ridge(&prior, 1.0, &[10.0]);
            stages.push(settle(system, &prior, &descent.sums, (ridge, 0.5), aim).0[0]);
        }
        descent.store([0; LANES], system);
    }
    Ok(stages)
}
