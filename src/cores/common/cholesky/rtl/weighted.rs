//! Sums of correlations with constant weights. A code has few different sizes of weight, so the terms of one size are
//! added first, and share a multiplier.

use crate::cores::common::cholesky::Formats;
use crate::rtl::datapath::{Carried, first_plus_dot};
use crate::rtl::prelude::*;
use crate::rtl::stages::{Stages, SumOfProducts};
use std::cmp::Reverse;

/// A correlation, and its weight in steps.
type Term<'g> = (Value<'g>, i64);

pub struct Weighted<'a, 'g> {
    pub first: Value<'g>,
    pub terms: &'a [Term<'g>],
}

impl<'g> Weighted<'_, 'g> {
    /// The terms by the size of their weights, the largest group first.
    fn groups(&self) -> Vec<Vec<Term<'g>>> {
        let mut terms = self.terms.to_vec();
        terms.sort_by_key(|(_, steps)| steps.abs());
        let mut groups: Vec<_> = terms.chunk_by(|a, b| a.1.abs() == b.1.abs()).map(Vec::from).collect();
        groups.sort_by_key(|group| Reverse(group.len()));
        groups
    }
}

/// Each in the format of the Gram matrix.
pub fn sums<'g>(stages: &mut Stages<'g>, sums: &[Weighted<'_, 'g>], formats: &Formats) -> Vec<Value<'g>> {
    let (graph, zero) = (stages.graph, stages.graph.constant(0));
    // An accumulator's adder is shared, and one before it would not be.
    if graph.shares_multipliers() {
        let product = |&(value, steps): &Term<'g>| (value, graph.steps(steps, formats.weight), false);
        let plain = |sum: &Weighted<'_, 'g>| SumOfProducts {
            first: sum.first,
            products: sum.terms.iter().map(product).collect(),
        };
        return stages.sums("weighted", &sums.iter().map(plain).collect::<Vec<_>>(), formats.gram);
    }
    let grouped: Vec<_> = sums.iter().map(Weighted::groups).collect();
    let longest = |place: usize| grouped.iter().filter_map(|groups| groups.get(place)).map(Vec::len).max();
    let lengths: Vec<_> = (0..).map_while(longest).collect();

    // For each group: its first term's weight, and each term with whether its own weight has the other sign.
    let task = |(sum, groups): (&Weighted<'_, 'g>, &Vec<Vec<Term<'g>>>)| {
        let mut operands = vec![sum.first];
        for (place, &length) in lengths.iter().enumerate() {
            let mut terms = groups.get(place).cloned().unwrap_or_default();
            let weight = terms.first().map_or(0, |term| term.1);
            terms.resize(length, (zero, weight));
            operands.push(graph.steps(weight, formats.weight));
            operands.extend(terms.iter().flat_map(|&(value, steps)| [value, graph.constant((steps != weight).into())]));
        }
        operands
    };
    stages.fold("weighted", sums.iter().zip(&grouped).map(task), formats.gram, |operands| {
        let (mut factors, mut rest) = (vec![operands[0]], &operands[1..]);
        for (number, &length) in lengths.iter().enumerate() {
            let group = rest.split_off(..1 + 2 * length).expect("every task has every group");
            let total = graph.scope(&format!("group{number}"), || signed_sum(&group[1..], formats.correlation));
            factors.extend([total, group[0]]);
        }
        first_plus_dot(&factors)
    })
}

/// Of terms that each come with a flag to negate them. The first is never negated.
fn signed_sum<'g>(operands: &[Value<'g>], format: Format) -> Value<'g> {
    let term = |(n, pair): (usize, &[Value<'g>])| {
        let [value, is_negated] = called(pair, [&format!("term{n}"), &format!("minus{n}")]);
        let value = value.with_fraction(format.fraction as i32);
        if n == 0 { value.into() } else { Carried::negated_if(value, is_negated) }
    };
    Carried::sum("total", operands.chunks(2).enumerate().map(term)).exact()
}
