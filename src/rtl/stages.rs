//! The steps that front ends are made of, with a record of what saturated on the way.

use super::datapath::{dot, first_plus_dot, product_terms, sum};
use super::inverse_root::Reciprocal;
use super::prelude::*;

pub struct Stages<'g> {
    pub graph: &'g Graph,
    saturations: Vec<Value<'g>>,
}

#[derive(Clone)]
pub struct SumOfProducts<'g> {
    pub first: Value<'g>,
    /// Two factors, and whether their product is subtracted. That makes the first a bit wider.
    pub products: Vec<(Value<'g>, Value<'g>, bool)>,
}

impl<'g> SumOfProducts<'g> {
    /// With the factors given by their indices.
    pub fn among(factors: &[Value<'g>], first: Value<'g>, products: &[(usize, usize, bool)]) -> Self {
        Self { first, products: products.iter().map(|&(a, b, negative)| (factors[a], factors[b], negative)).collect() }
    }
}

impl<'g> Stages<'g> {
    pub fn new(graph: &'g Graph) -> Self {
        Self { graph, saturations: Vec::new() }
    }

    pub fn store(&mut self, value: Value<'g>, format: Format, name: &str) -> Value<'g> {
        let (stored, saturated) = value.store(format, name);
        self.saturations.push(saturated);
        stored
    }

    /// Each task's result from shared units, stored in `format`.
    pub fn fold(
        &mut self,
        name: &str,
        tasks: impl IntoIterator<Item = Vec<Value<'g>>>,
        format: Format,
        unit: impl Fn(&[Value<'g>]) -> Value<'g>,
    ) -> Vec<Value<'g>> {
        self.noted(self.graph.fold(name, tasks, |task| stored(unit(task), format)))
    }

    /// The same for a unit that is a sum of products.
    pub fn fold_products(
        &mut self,
        name: &str,
        tasks: impl IntoIterator<Item = Vec<Value<'g>>>,
        format: Format,
        unit: impl Fn(&[Value<'g>]) -> Value<'g>,
    ) -> Vec<Value<'g>> {
        self.noted(self.graph.fold_products(name, tasks, |task| stored(unit(task), format)))
    }

    fn noted(&mut self, results: Vec<Vec<Value<'g>>>) -> Vec<Value<'g>> {
        let [values, saturations] = columns(results);
        self.saturations.extend(saturations);
        values
    }

    /// For each task, the sum of the products of its operands, taken in pairs.
    pub fn dots(
        &mut self,
        name: &str,
        tasks: impl IntoIterator<Item = Vec<Value<'g>>>,
        format: Format,
    ) -> Vec<Value<'g>> {
        self.fold_products(name, tasks, format, |operands| dot("exact", operands))
    }

    /// Like [`Self::dots`], for sums of any length with signs and a first term.
    pub fn sums(&mut self, name: &str, sums: &[SumOfProducts<'g>], format: Format) -> Vec<Value<'g>> {
        let (graph, longest) = (self.graph, sums.iter().map(|sum| sum.products.len()).max().unwrap_or(0));
        if graph.shares_multipliers() {
            let signed = |&(a, b, negative): &(Value<'g>, _, bool)| [if negative { -a } else { a }, b];
            let task =
                |sum: &SumOfProducts<'g>| [sum.first].into_iter().chain(sum.products.iter().flat_map(signed)).collect();
            return self.fold_products(name, sums.iter().map(task), format, first_plus_dot);
        }
        let tasks = sums.iter().map(|SumOfProducts { first, products }| {
            let given = products.iter().flat_map(|&(a, b, negative)| [a, b, graph.constant(negative.into())]);
            let mut operands: Vec<_> = [*first].into_iter().chain(given).collect();
            operands.resize(1 + 3 * longest, graph.constant(0));
            operands
        });
        self.fold(name, tasks, format, |operands| {
            let signed = |(n, product): (usize, &[Value<'g>])| {
                let [a, b, negative] = called(product, [&format!("a{n}"), &format!("b{n}"), &format!("minus{n}")]);
                (negative.select(-a, a).reg(&format!("signed_a{n}")), b)
            };
            let products: Vec<_> = operands[1..].chunks(3).enumerate().map(signed).collect();
            sum("exact", &[product_terms(&products, "term"), vec![operands[0].called("first")]].concat())
        })
    }

    /// Counts a flag from an earlier block among the saturations.
    pub fn note(&mut self, saturated: Value<'g>) {
        self.saturations.push(saturated);
    }

    /// The flags so far.
    pub fn noted_flags(&self) -> Vec<Value<'g>> {
        self.saturations.clone()
    }

    /// Each value over the square root that is paired with it: shifted, stored, multiplied and
    /// stored again. The roots must be of numbers of one format, and every quotient must fit
    /// `integer_bits`.
    pub fn over_roots(
        &mut self,
        name: &str,
        quotients: &[(Value<'g>, Reciprocal<'g>)],
        integer_bits: u32,
        format: Format,
    ) -> Vec<Value<'g>> {
        self.over_roots_in(name, quotients, integer_bits, [format; 2])
    }

    /// The same with a format for each of the two stores.
    pub fn over_roots_in(
        &mut self,
        name: &str,
        quotients: &[(Value<'g>, Reciprocal<'g>)],
        integer_bits: u32,
        [shifted, format]: [Format; 2],
    ) -> Vec<Value<'g>> {
        let shifted = self.shifted_by_roots(name, quotients, integer_bits, shifted);
        self.dots(name, shifted.into_iter().zip(quotients).map(|(value, (_, root))| vec![value, root.mantissa]), format)
    }

    /// The first half of [`Self::over_roots`]: only the roots' exponents.
    pub fn shifted_by_roots(
        &mut self,
        name: &str,
        quotients: &[(Value<'g>, Reciprocal<'g>)],
        integer_bits: u32,
        format: Format,
    ) -> Vec<Value<'g>> {
        let tasks = quotients.iter().map(|&(value, root)| vec![value, root.zero_pairs]);
        let shift = |task: &[Value<'g>]| {
            let [dividend, zero_pairs] = called(task, ["dividend", "zero_pairs"]);
            quotients[0].1.shift(dividend, zero_pairs, integer_bits).reg("exact")
        };
        self.fold(&format!("{name}_shift"), tasks, format, shift)
    }

    /// Whether anything has saturated so far, gathered along the pipeline.
    pub fn saturated(&self) -> Value<'g> {
        self.graph.step("Whether anything saturated on the way.");
        let mut flags = self.saturations.clone();
        flags.sort_by_key(|flag| flag.ready());
        let by_cycle = flags.chunk_by(|a, b| a.ready() == b.ready());
        by_cycle.fold(self.graph.constant(0), |so_far, flags| {
            (so_far | Value::any(flags.to_vec())).named(&format!("saturated_by{}", flags[0].ready()))
        })
    }
}

/// A unit's result, and whether it saturated.
fn stored(value: Value, format: Format) -> Vec<Value> {
    <[_; 2]>::from(value.store(format, "value")).into()
}

/// Turns a list of each task's results into a list for each kind of result.
pub fn columns<const N: usize>(results: Vec<Vec<Value>>) -> [Vec<Value>; N] {
    std::array::from_fn(|column| results.iter().map(|task| task[column]).collect())
}
