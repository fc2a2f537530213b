//! What a codeword's constellation and code mean for its lists.

use crate::cores::common::rtl::guests::for_guest;
use crate::cores::layered::design::Design;
use crate::cores::layered::list::{Shape, Window};
use crate::link::Constellation;
use crate::rtl::prelude::*;

/// Something for each axis of each layer.
pub type Layers<T> = [Vec<T>; 2];

#[derive(Clone, Copy)]
pub struct Mode<'a, 'g> {
    pub design: &'a Design,
    /// The place of the constellation.
    pub order: Value<'g>,
    pub is_folded: Value<'g>,
}

impl<'a, 'g> Mode<'a, 'g> {
    pub fn new(design: &'a Design, given: &Fields<'g>) -> Self {
        let is_folded =
            for_guest(&design.link, given.get_or_zero("code"), false, |guest| design.list.is_folded_for(guest));
        Self { design, order: given.get_or_zero("order"), is_folded: is_folded.named("is_folded") }
    }

    pub fn graph(self) -> &'g Graph {
        self.order.graph()
    }

    /// Each layer and axis.
    pub fn axes(self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let axes = self.design.list.widths.len();
        (0..2).flat_map(move |layer| (0..axes).map(move |axis| (layer, axis)))
    }

    /// What `of` gives for the codeword's constellation.
    pub fn by_order(self, of: impl Fn(&Constellation) -> Value<'g>) -> Value<'g> {
        self.order.choose(&self.design.link.constellations().map(of).collect::<Vec<_>>())
    }

    /// What `of` gives for whether its box is folded.
    pub fn by_folding(self, of: impl Fn(bool) -> Value<'g>) -> Value<'g> {
        if self.design.folds() { self.is_folded.select(of(true), of(false)) } else { of(false) }
    }

    /// A number that follows from both.
    pub fn by_shape(self, of: impl Fn(Shape) -> i64) -> Value<'g> {
        self.by_folding(|is_folded| {
            self.by_order(|constellation| self.graph().constant(of(Shape { constellation, is_folded })))
        })
    }

    pub fn by_window(self, (layer, axis): (usize, usize), of: impl Fn(Window) -> i64) -> Value<'g> {
        self.by_shape(|shape| of(self.design.list.window(shape, layer, axis)))
    }

    /// The levels of an axis less one: a bit for each boundary that it is folded on.
    pub fn folds_of(self, axis: usize) -> Value<'g> {
        self.by_window((0, axis), |window| window.side as i64 - 1).named(&format!("axis{}_folds", axis + 1))
    }
}

/// From something for each of [`Mode::axes`].
pub fn by_layer<T>(mut each: Vec<T>) -> Layers<T> {
    let second = each.split_off(each.len() / 2);
    [each, second]
}
