//! The shape of a list. The golden decoder, the model and the hardware all follow it.
//!
//! A list is a box of outer points: on each axis, a *window* of the levels nearest to the MMSE estimate.
//!
//! A guest of one time slot has only the second symbol of each layer. Then the box is *folded*: its first two axes take
//! whole windows of the other two at a step, so that all its points are of use.

use crate::link::{Constellation, Guest, Link};

/// Unless the lists are complete, MMSE has a share of two to minus this in every LLR.
pub const LINEAR_SHARE_HALVINGS: u32 = 2;
/// I and Q.
pub const SYMBOL_AXES: usize = 2;

#[derive(Clone, Debug)]
pub struct List {
    /// The real symbols of each layer. A place in a layer is an *axis*: I if it is even, else Q.
    pub layers: [Vec<usize>; 2],
    /// For each axis of the first list, the levels in its window.
    pub widths: Vec<usize>,
    /// The second list may be narrower on its first axis.
    second_width: usize,
}

/// The window of one axis in one constellation. Where that has too few levels, the last places stay empty.
#[derive(Clone, Copy)]
pub struct Window {
    pub side: usize,
    pub places: usize,
    /// The place from which the others are counted.
    pub anchor: usize,
}

/// What a codeword's windows follow from.
#[derive(Clone, Copy)]
pub struct Shape<'a> {
    pub constellation: &'a Constellation,
    pub is_folded: bool,
}

impl Window {
    /// The highest level index at which it can begin.
    pub fn last_start(self) -> usize {
        self.side.saturating_sub(self.places)
    }
}

/// The anchor among so many places.
pub fn middle(places: usize) -> usize {
    (places - 1) / 2
}

impl List {
    /// The most even boxes of at most `keep` points on average. They grow from the last axis to the first, and there
    /// the first list grows before the second.
    pub fn new(link: &Link, layers: [Vec<usize>; 2], keep: usize) -> Self {
        let mut list = Self { widths: vec![1; layers[0].len()], second_width: 1, layers };
        while let Some(longer) = list.longer(&link.constellation).filter(|longer| longer.points() <= 2 * keep) {
            list = longer;
        }
        list
    }

    fn longer(&self, constellation: &Constellation) -> Option<Self> {
        let mut longer = self.clone();
        if self.second_width < self.widths[0] {
            longer.second_width += 1;
        } else {
            let open = (0..self.widths.len()).rev().filter(|&axis| self.widths[axis] < constellation.axis(axis).side);
            longer.widths[open.min_by_key(|&axis| self.widths[axis])?] += 1;
        }
        Some(longer)
    }

    pub fn width(&self, layer: usize, axis: usize) -> usize {
        if (layer, axis) == (1, 0) { self.second_width } else { self.widths[axis] }
    }

    /// Of both lists together.
    pub fn points(&self) -> usize {
        (self.widths[0] + self.second_width) * self.widths[1..].iter().product::<usize>()
    }

    pub fn is_folded_for(&self, guest: &Guest) -> bool {
        self.widths.len() > SYMBOL_AXES && self.layers.iter().all(|layer| !guest.symbols.contains(&(layer[0] / 2)))
    }

    pub fn folds_for_any(&self, link: &Link) -> bool {
        link.guests.iter().any(|guest| self.is_folded_for(guest))
    }

    /// Those of a link's largest constellation.
    pub fn shapes<'a>(&self, link: &'a Link) -> impl Iterator<Item = Shape<'a>> + use<'a> {
        let foldings = [false].into_iter().chain(self.folds_for_any(link).then_some(true));
        foldings.map(|is_folded| Shape { constellation: &link.constellation, is_folded })
    }

    /// Unless the box is folded, a layer must be sent whole or not at all.
    pub fn suits(&self, guest: &Guest) -> bool {
        let is_sent = |real: &usize| guest.symbols.contains(&(real / 2));
        let is_all_or_none = |layer: &Vec<usize>| layer.iter().all(is_sent) || !layer.iter().any(is_sent);
        self.is_folded_for(guest) || self.layers.iter().all(is_all_or_none)
    }

    pub fn window(&self, Shape { constellation, is_folded }: Shape, layer: usize, axis: usize) -> Window {
        let (side, places) = (constellation.axis(axis).side, self.width(layer, axis));
        match axis.checked_sub(SYMBOL_AXES) {
            _ if !is_folded => Window { side, places, anchor: middle(places) },
            None => Window { side: 1, places: 1, anchor: 0 },
            Some(coarse) => {
                let steps = self.width(layer, coarse);
                Window { side, places: steps * places, anchor: middle(steps) * places + middle(places) }
            }
        }
    }

    /// Of both lists.
    pub fn windows(&self, shape: Shape) -> impl Iterator<Item = Window> {
        (0..2).flat_map(move |layer| (0..self.widths.len()).map(move |axis| self.window(shape, layer, axis)))
    }

    /// Whether both hold every point of their layers.
    pub fn is_complete(&self, shape: Shape) -> bool {
        self.windows(shape).all(|window| window.places >= window.side)
    }

    /// The axes of a layer that carry symbols.
    pub fn sent_axes(&self, is_folded: bool) -> usize {
        if is_folded { SYMBOL_AXES } else { self.widths.len() }
    }

    /// The side of a cube as large as the first list. The nearest level outside is about so many units from the estimate.
    pub fn mean_width(&self, is_folded: bool) -> f64 {
        (self.widths.iter().product::<usize>() as f64).powf(1.0 / self.sent_axes(is_folded) as f64)
    }
}
