//! A multilevel function: for each chart its root, its tree of cells and its patches' polynomials.

use super::kinds::{Kind, Region};
use crate::Result;
use crate::base::{MAX_MAGNITUDE, Reader, Writer, require};
use crate::function::Function;
use crate::geometry::Space;
use crate::multilevel::{Atlas, Cells, Hierarchy, MAX_DEGREES, Merging, Multilevel, ROOT, Root, Terms};
use std::any::Any;

pub const KIND: Kind = Kind { number: 1, holds: |function| function.is::<Multilevel>(), write, read };

#[cold]
fn write(function: &dyn Any, region: Option<Region>, out: &mut Writer) -> Result<()> {
    let Some(Multilevel { atlas, charts, is_clipped, .. }) = function.downcast_ref() else { return Ok(()) };
    out.count(usize::from(*is_clipped));
    if let Some(atlas) = atlas {
        out.count(atlas.charts);
        out.array(&atlas.centre);
    }
    for (chart, whole) in charts.iter().enumerate() {
        let (root, terms) = (&whole.root, &whole.terms);
        out.count(terms.degree);
        out.array(&[root.origin, root.inverse, root.extent].map(|all| all[..root.dimension].to_vec()).concat());
        out.array(&[whole.middle, whole.spread]);
        let corners = region
            .map(|(low, high)| atlas.map_or([low.to_vec(), high.to_vec()], |atlas| atlas.image(chart, low, high)));
        let part = corners.map(|[low, high]| whole.excerpt(&low, &high)).transpose()?;
        let (cells, polynomials) = part.as_ref().map_or((&whole.cells, &whole.polynomials), |part| (&part.0, &part.1));
        out.array(polynomials);
        out.array(&cells.children);
        out.array(&cells.corners);
    }
    Ok(())
}

#[cold]
fn read(space: Space, _: bool, from: &mut Reader) -> Result<Box<dyn Function>> {
    let (is_clipped, mut atlas, dimension) = (from.count(1, "cells")? == 1, None, space.dimension());
    require(dimension <= MAX_DEGREES.len(), "axes")?;
    if space == Space::Sphere {
        let (charts, centre) = (from.count(2, "charts")?, from.finite(1.0, "charts")?);
        require(charts > 0 && centre.len() == 3, "charts")?;
        atlas = Some(Atlas::new([centre[0], centre[1], centre[2]], charts));
    }
    let charts =
        (0..atlas.map_or(1, |atlas| atlas.charts)).map(|_| read_chart(dimension, from)).collect::<Result<_>>()?;
    Ok(Box::new(Multilevel { atlas, charts, merging: Merging::default(), is_clipped }))
}

#[cold]
fn read_chart(dimension: usize, from: &mut Reader) -> Result<Hierarchy> {
    let terms = Terms::new(dimension, from.count(MAX_DEGREES[dimension - 1], "degrees")?)?;
    let (numbers, scale) = (from.finite(MAX_MAGNITUDE, "cells")?, from.finite(MAX_MAGNITUDE, "values")?);
    require(numbers.len() == 3 * dimension && scale.len() == 2, "cells")?;
    let mut root = Root { dimension, origin: [0.0; 3], inverse: [0.0; 3], extent: [1.0; 3] };
    for (part, numbers) in
        [&mut root.origin, &mut root.inverse, &mut root.extent].into_iter().zip(numbers.chunks(dimension))
    {
        part[..dimension].copy_from_slice(numbers);
    }
    require((0..dimension).all(|axis| root.inverse[axis] > 0.0 && (1e-9..=1.0).contains(&root.extent[axis])), "cells")?;
    let (polynomials, children) = (from.finite(MAX_MAGNITUDE, "coefficients")?, from.array::<u32>("cells")?);
    let corners = from.indices(polynomials.len() / (2 * terms.pairs), "cells")?;
    // A cell's children come after it, so every walk down the tree ends.
    let is_sound = |(cell, &first): (usize, &u32)| {
        first == 0 || first as usize > cell && children.len().checked_sub(terms.corners()) >= Some(first as usize)
    };
    require(children.len() > ROOT as usize && children.iter().enumerate().all(is_sound), "cells")?;
    require(children.len().checked_mul(terms.corners()) == Some(corners.len()), "cells")?;
    let cells = Cells { dimension, children, corners };
    Ok(Hierarchy { root, terms, cells, polynomials, middle: scale[0], spread: scale[1] })
}
