//! The fit within some boxes, from a summary of all the nodes and the rows near the boxes. Given the aim and each
//! level's custom, a patch depends only on its own cells and its parents, so it is the same in every part that has it.

use super::Multilevel;
use super::aim::Aim;
use super::atlas::Atlas;
use super::descent::Descent;
use super::evidence::Custom;
use super::fit::{Prospect, Settings};
use super::hierarchy::Hierarchy;
use super::layout::{Layout, Merging};
use super::learn::{Customs, learn_with};
use super::moments::Moments;
use super::pilot::{sites, texture_at};
use super::plan::{DECAYS, Misfit};
use super::root::{MAX_DEPTH, Root, cells_across};
use super::summary::{Cell, cells};
use super::survey::{FEW_PER_TERM, Survey};
use super::terms::Terms;
use crate::base::require;
use crate::function::Problem;
use crate::{Result, memory};

/// A cell with this many nodes holds all that is looked at round a site.
const AROUND_SITE: u64 = 800;

/// Boxes of the root cell, outside of which no patch is wanted.
pub struct Window {
    boxes: Vec<[[f64; 2]; 2]>,
    /// In cells. A fit that insists opens a patch's neighbours too, which takes two more rings.
    reach: f64,
    /// Whether every patch that the summary suffices for is wanted too.
    pub takes_summary: bool,
}

impl Window {
    /// Along each axis, the first and last corner that a box needs where the root is `cells` wide.
    fn corners(&self, root: &Root, cells: f64, [low, high]: &[[f64; 2]; 2]) -> [[f64; 2]; 2] {
        [0, 1].map(|axis| {
            let held = |at: f64| (at * cells).max(1.0).min(root.last_corner(axis, cells));
            [(held(low[axis]) - self.reach).ceil(), (held(high[axis]) + self.reach).floor()]
        })
    }

    pub fn holds(&self, root: &Root, cells: f64, corner: [f64; 3]) -> bool {
        let spans = self.boxes.iter().map(|one| self.corners(root, cells, one));
        { spans }.any(|[x, y]| (x[0]..=x[1]).contains(&corner[0]) && (y[0]..=y[1]).contains(&corner[1]))
    }
}

/// What all parts share, in two dimensions. On the sphere there is one chart.
pub struct Outline {
    pub atlas: Option<Atlas>,
    pub root: Root,
    pub range: [f64; 2],
    pub settings: Settings,
    /// Empty until they are known: the tree, the aim as `Self::aim` gives it, and the records of every cell.
    pub tree: Vec<f64>,
    pub aim: Vec<f64>,
    pub records: Vec<f64>,
}

impl Outline {
    /// The box in the chart of these points of the frame, or NaN if one chart cannot hold them.
    pub fn chart_box(centre: [f64; 3], points: &[f64]) -> [f64; 4] {
        let (atlas, mut corners) = (Atlas::new(centre, 1), [1.0, 1.0, -1.0, -1.0].map(|sign| sign * f64::INFINITY));
        for point in points.as_chunks::<3>().0 {
            if atlas.is_beyond_one_chart(point) {
                return [f64::NAN; 4];
            }
            let [x, y] = atlas.place(0, point);
            corners = [corners[0].min(x), corners[1].min(y), corners[2].max(x), corners[3].max(y)];
        }
        corners
    }

    fn layout<'a>(&self, problem: Problem<'a>, merging: Merging) -> Result<Layout<'a>> {
        let mut layout = Layout::of_part(problem, merging, self.atlas, &self.root)?;
        layout.range = self.range;
        Ok(layout)
    }

    fn survey<T>(&self, problem: Problem, merging: Merging, task: &mut dyn FnMut(Survey) -> Result<T>) -> Result<T> {
        let terms = Terms::new(2, self.aim.first().map_or(0, |&degree| degree as usize))?;
        task(Survey::new(self.layout(problem, merging)?.sample(0), &terms))
    }

    /// From a random sample of the rows, of which a leaf is to hold at most `most`.
    pub fn tree(&self, sample: Problem, most: usize) -> Result<Vec<f64>> {
        self.survey(sample, Merging::default(), &mut |mut survey| survey.tree(most))
    }

    /// From clumps of neighbours and a random sample: the degree, the smoothing or NaN, and the rest of the aim.
    /// Once there are records, the clumps must be the rows of `Self::sites`.
    #[cold]
    pub fn aim(&self, clumps: Problem, sample: Problem) -> Result<Vec<f64>> {
        let mut prospect = Prospect::of(clumps, self.layout(clumps, self.settings.merging)?)?;
        if !self.records.is_empty() {
            let (sample, terms) = (prospect.layout.sample(0), Terms::new(2, self.known_aim()?.degree)?);
            let mut survey = Survey::new(sample, &terms);
            survey.adopt(&self.tree, &self.records)?;
            let own_rank = |rank: u64| {
                let (path, within) = survey.path_to(&self.tree, rank);
                survey.span(path[path.len() - 1]).start + within as usize
            };
            let texture = texture_at(sample, &mut sites(survey.size(1), 2).map(own_rank))?;
            prospect.texture = texture;
        }
        prospect.check_depth()?;
        prospect.layout = self.layout(sample, Merging::default())?;
        let (aim, smoothing) = prospect.aim(&self.settings, prospect.texture);
        let Aim { degree, tolerance, noise, floor, most_ridge, least_nodes, insists, decay, .. } = aim;
        let (smoothing, decay) = (smoothing.unwrap_or(f64::NAN), decay.map_or(-1.0, |decay| decay as f64));
        Ok(vec![degree as f64, smoothing, tolerance, noise, floor, most_ridge, least_nodes, f64::from(insists), decay])
    }

    #[cold]
    fn known_aim(&self) -> Result<Aim> {
        let [degree, _, tolerance, noise, floor, most_ridge, least_nodes, insists, decay] = self.aim[..] else {
            fail!(InvalidData, "The fit has no aim yet.");
        };
        let decay = (decay >= 0.0).then_some((decay as usize).min(DECAYS.len() - 1));
        Ok(Aim {
            degree: degree as usize,
            tolerance,
            noise,
            floor,
            most_ridge,
            least_nodes,
            insists: insists > 0.0,
            rarity: Aim::rarity_among(1),
            decay,
        })
    }

    /// The records of the leaves, from one block of the rows.
    #[cold]
    pub fn leaves(&self, block: Problem) -> Result<Vec<f64>> {
        self.survey(block, self.settings.merging, &mut |mut survey| survey.leaves(&self.tree))
    }

    /// The records of the other cells, once `records` has those of every block. Any rows will do.
    pub fn branches(&self, any: Problem) -> Result<Vec<f64>> {
        self.survey(any, Merging::default(), &mut |mut survey| survey.branches(&self.tree, &self.records))
    }

    /// `boxes` are of the frame. To learn, each is a point, and stands for the quarter of a leaf that holds it.
    pub fn window(&self, boxes: &[f64], learns: bool) -> Result<Window> {
        let (ambient, root) = (if self.atlas.is_some() { 3 } else { 2 }, &self.root);
        let in_root = |ends: &[f64]| {
            let (low, high) = ends.split_at(ambient);
            let ends = self.atlas.map_or([low.to_vec(), high.to_vec()], |atlas| atlas.image(0, low, high));
            let ends = ends.map(|end| [0, 1].map(|axis| root.scale(axis, end[axis])));
            if !learns {
                return ends;
            }
            let (digits, mut cell, mut shift) = ([0, 1].map(|axis| root.digits(axis, ends[0][axis])), 1, MAX_DEPTH - 1);
            while let Some(&eldest) = self.tree.get(cell).filter(|&&eldest| eldest != 0.0 && shift > 0) {
                cell = eldest as usize + (digits[0] >> shift & 1 | (digits[1] >> shift & 1) << 1) as usize;
                shift -= 1;
            }
            [1e-3, 1.0 - 1e-3]
                .map(|end| digits.map(|at| ((at >> shift) as f64 + end) / cells_across(MAX_DEPTH - shift)))
        };
        let boxes = memory::collected(boxes.chunks_exact(2 * ambient).map(in_root))?;
        Ok(Window { boxes, reach: if self.known_aim()?.insists { 3.0 } else { 1.0 }, takes_summary: learns })
    }

    /// Lists a box between two corners, where the root is `across` cells wide.
    fn need(&self, ends: [[f64; 2]; 2], across: f64, list: &mut Vec<f64>) -> Result<()> {
        let placed = |axis: usize, at: f64| self.root.origin[axis] + at / across / self.root.inverse[axis];
        let [low, high] = ends.map(|[x, y]| [placed(0, x), placed(1, y)]);
        let diagonal = ((high[0] - low[0]).powi(2) + (high[1] - low[1]).powi(2)).sqrt();
        memory::reserve(list, 7)?;
        if let Some(atlas) = &self.atlas {
            // No chord is longer than its image in the chart.
            let middle = atlas.point([0, 1].map(|axis| 0.5 * (low[axis] + high[axis])));
            list.extend(middle.into_iter().chain(middle).chain([0.501 * diagonal]));
        } else {
            list.extend(low.into_iter().chain(high).chain([1e-3 * diagonal]));
        }
        Ok(())
    }

    /// Where a fit to all the rows would judge their texture, as `Self::needs`. Any rows will do.
    pub fn sites(&self, any: Problem) -> Result<Vec<f64>> {
        self.survey(any, Merging::default(), &mut |mut survey| {
            let (cells, mut list) = (survey.adopt(&self.tree, &self.records)?, Vec::new());
            for rank in sites(survey.size(1), 2) {
                let path = survey.path_to(&self.tree, rank).0;
                let bin = path.into_iter().rfind(|&bin| survey.size(bin) >= AROUND_SITE).unwrap_or(1);
                let Cell { depth, low: [x, y, _], .. } = cells[bin as usize];
                self.need([[x, y], [x + 1.0, y + 1.0]], cells_across(depth), &mut list)?;
            }
            Ok(list)
        })
    }

    /// Where a window needs every row, as `Needs::list` says such things.
    pub fn needs(&self, window: &Window) -> Result<Vec<f64>> {
        let (mut list, root) = (Vec::new(), &self.root);
        let (cells, terms) = (cells(&self.tree)?, Terms::new(2, self.known_aim()?.degree)?);
        let mut totals = memory::filled(0.0, cells.len())?;
        for record in self.records.chunks_exact(Moments::new(&terms).length + 3) {
            totals.get_mut(record[0] as usize).into_iter().for_each(|total| *total += record[1]);
        }
        for (cell, &total) in cells.iter().zip(&totals).filter(|(_, total)| **total > 0.0) {
            // A patch with few nodes would lose too many digits in their moments.
            if total <= (FEW_PER_TERM * terms.count() as u64) as f64 {
                let ([x, y, _], across) = (cell.low, cells_across(cell.depth));
                let corners = [[x, y, 0.0], [x + 1.0, y, 0.0], [x, y + 1.0, 0.0], [x + 1.0, y + 1.0, 0.0]];
                if corners.into_iter().any(|corner| window.holds(root, across, corner)) {
                    self.need([[x, y], [x + 1.0, y + 1.0]], across, &mut list)?;
                }
                continue;
            }
            if !cell.is_leaf {
                continue;
            }
            let across = cells_across(cell.depth + 1);
            for spans in window.boxes.iter().map(|one| window.corners(root, across, one)) {
                let start = |axis: usize| (spans[axis][0] - 1.0).max(2.0 * cell.low[axis]);
                let end = |axis: usize| (spans[axis][1] + 1.0).min(2.0 * cell.low[axis] + 2.0);
                if start(0) >= end(0) || start(1) >= end(1) {
                    continue;
                }
                self.need([[start(0), start(1)], [end(0), end(1)]], across, &mut list)?;
            }
        }
        Ok(list)
    }

    fn descend(&self, rows: Problem, window: Option<&Window>, customs: &mut Customs) -> Result<(Hierarchy, Misfit)> {
        let (layout, aim) = (self.layout(rows, self.settings.merging)?, self.known_aim()?);
        let (sample, terms) = (layout.sample(0), Terms::new(2, aim.degree)?);
        let mut survey = Survey::new(sample, &terms);
        survey.adopt(&self.tree, &self.records)?;
        let aim = Aim { rarity: Aim::rarity_among(survey.size(1).min(1 << 31) as usize), ..aim };
        let mut descent = Descent::new(survey, None)?;
        descent.window = window;
        let misfit = learn_with(&mut descent, &aim, customs)?.1;
        let Descent { cells, polynomials, .. } = descent;
        let (root, middle, spread) = (self.root.clone(), sample.middle, 1.0 / sample.gain);
        Ok((Hierarchy { root, terms, cells, polynomials, middle, spread }, misfit))
    }

    /// The misfit, the effective number of parameters, and then each level's decay and ridge. Without a window, the rows are all that there are.
    pub fn customs(&self, rows: Problem, window: Option<&Window>) -> Result<Vec<f64>> {
        let mut customs = Customs::default();
        let misfit = self.descend(rows, window, &mut customs)?.1;
        let each = customs.levels.iter().flat_map(|custom| [custom.decay as f64, custom.ridge]);
        Ok([misfit.root_mean_square(), misfit.freedom].into_iter().chain(each).collect())
    }

    /// It holds only within the window.
    pub fn function(&self, rows: Problem, window: &Window, customs: &[f64]) -> Result<Multilevel> {
        let custom = |&[decay, ridge]: &[f64; 2]| Custom { decay: (decay as usize).min(DECAYS.len() - 1), ridge };
        let levels = Vec::from_iter(customs.as_chunks().0.iter().map(custom));
        require(!levels.is_empty(), "levels")?;
        let charts = vec![self.descend(rows, Some(window), &mut Customs { levels, are_given: true })?.0];
        let Settings { merging, is_clipped, .. } = self.settings;
        Ok(Multilevel { atlas: self.atlas, charts, merging, is_clipped })
    }
}
