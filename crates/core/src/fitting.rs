//! Runs a method's record, whatever its kind.

use crate::function::{Fitted, Problem};
use crate::methods::{Fit, Options};
use crate::{Result, angles, shepard};

/// A fit as far as it goes before threads could share the work.
pub enum Stage {
    Blend(Box<shepard::Draft>),
    Done(Fitted),
}

impl Stage {
    /// Resolves `options`, whose method has been chosen.
    pub fn start(options: &mut Options, problem: Problem) -> Result<Self> {
        if let Some(period) = options.period {
            let fitter = &mut |options: &mut Options, problem: Problem| Self::start(options, problem)?.finish();
            return Ok(Self::Done(angles::fit(options, problem, period, fitter)?));
        }
        if let Fit::Whole(fit) = options.method.record().fit {
            return Ok(Self::Done(fit(options, problem)?));
        }
        let nodes = options.nodes(problem.samples, problem.domain)?;
        let data = nodes.gather(problem.samples)?;
        Ok(Self::Blend(Box::new(shepard::Draft::new(options, nodes, data)?)))
    }

    pub fn finish(self) -> Result<Fitted> {
        match self {
            Self::Blend(draft) => draft.finish(),
            Self::Done(fitted) => Ok(fitted),
        }
    }
}
