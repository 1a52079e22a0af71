//! A surface on its way. Threads can share the fit of a blend; any other kind is fitted whole by each of them.

use super::{Setting, Surface};
use crate::Result;
use crate::base::Reader;
use crate::fitting::Stage;
use crate::function::{Fitted, Problem};
use crate::geometry::Frame;
use crate::local::Run;
use crate::methods::{Derivatives, Method, Options};
use crate::nodes::Samples;
use crate::select::select;
use crate::shepard::SharedDraft;
use crate::stages::Stages;
use std::sync::Arc;

pub(super) struct Draft {
    samples: Samples,
    pub setting: Setting,
    stages: Stages,
    stage: Stage,
}

impl Draft {
    /// `earlier` is what a fit by the same method learned, and the frame in which it did.
    pub fn new(samples: Samples, mut options: Options, earlier: Option<(&[f64], &Frame)>) -> Result<Self> {
        let (record, merge_close) = (options.method.record(), options.merge_close);
        if record.merges_close {
            options.merge_close.get_or_insert(true);
        }
        let mut domain = options.domain(&samples, record.derivatives == Derivatives::Suffice)?;
        options.method.admit(&samples)?;
        if let Some((_, frame)) = earlier {
            domain.frame = frame.clone();
        }
        let mask = options.mask(&samples, &domain)?;
        let problem = Problem { samples: &samples, domain: &domain, learned: earlier.map_or(&[], |earlier| earlier.0) };
        let mut stages = Stages::new(&samples, &domain, &mut options)?;
        let problem = stages.problem(problem);
        let (requested, stage, validation) = if options.method == Method::Auto {
            let chosen = select(&options, merge_close, problem, mask.as_ref())?;
            stages.take_findings(chosen.outliers, chosen.map_error);
            options = chosen.resolved;
            (chosen.requested, chosen.stage, Some(chosen.trials))
        } else {
            (options.clone(), Stage::start(&mut options, problem)?, None)
        };
        Ok(Self { samples, setting: Setting { domain, mask, requested, resolved: options, validation }, stages, stage })
    }

    pub fn finish(self) -> Result<Surface> {
        Surface::new(self.samples, Arc::new(self.setting), self.stages, self.stage.finish()?)
    }
}

enum Work {
    Shared(Box<SharedDraft>),
    Done(Fitted),
}

/// One thread's side of a fit. Each builds some runs of patches, and then appends the runs of all, in order.
pub struct SharedFit {
    samples: Samples,
    setting: Setting,
    stages: Stages,
    work: Work,
}

impl SharedFit {
    pub fn new(samples: Samples, options: Options) -> Result<Self> {
        let Draft { samples, setting, stages, stage } = Draft::new(samples, options, None)?;
        let work = match stage {
            Stage::Blend(draft) => Work::Shared(Box::new(SharedDraft::new(*draft)?)),
            Stage::Done(fitted) => Work::Done(fitted),
        };
        Ok(Self { samples, setting, stages, work })
    }

    /// Builds run number `part` of `parts`, if there is any work to share.
    pub fn build(&mut self, part: usize, parts: usize) -> Result<Option<Run>> {
        let Work::Shared(draft) = &mut self.work else { return Ok(None) };
        draft.build(part, parts).map(Some)
    }

    pub fn append(&mut self, from: &mut Reader) -> Result<()> {
        let Work::Shared(draft) = &mut self.work else { return Ok(()) };
        draft.append(from)
    }

    pub fn finish(self) -> Result<Surface> {
        let fitted = match self.work {
            Work::Shared(draft) => draft.finish()?,
            Work::Done(fitted) => fitted,
        };
        Surface::new(self.samples, Arc::new(self.setting), self.stages, fitted)?.reviewed()
    }
}
