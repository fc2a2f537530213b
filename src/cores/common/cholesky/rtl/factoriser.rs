//! The Cholesky factorisation, which computes each distinct entry once and no zero.

use super::buses::Columns;
use crate::analysis::plan::{Step, Update, exchanged};
use crate::cores::common::cholesky::FrontEnd;
use crate::rtl::datapath::least;
use crate::rtl::inverse_root::Reciprocal;
use crate::rtl::prelude::*;
use crate::rtl::stages::{Stages, SumOfProducts};

/// A factorisation between two steps. Its lists hold distinct entries.
pub(super) struct Factoriser<'a, 'g> {
    front_end: &'a FrontEnd,
    columns: Columns,
    stages: &'a mut Stages<'g>,
    /// What is left of the Gram matrix.
    left: Vec<Value<'g>>,
    pub factors: Vec<Value<'g>>,
    /// The same in the formats of the search.
    pub entries: Vec<Value<'g>>,
    /// The complex symbol in each pair of columns.
    pub sources: Vec<Value<'g>>,
    /// What the least regular pivot has beyond its constant: the ridge, or a share of the channel's strength.
    allowance: Option<Value<'g>>,
    pub singular: Value<'g>,
    /// For each row so far.
    pub roots: Vec<Reciprocal<'g>>,
    /// For each step that has sorted: which of the symbols that were left it brought forward.
    pub weakest: Vec<Value<'g>>,
}

impl FrontEnd {
    /// From the fields `entry` and `ridge`.
    pub(super) fn factorised<'a, 'g>(
        &'a self,
        stages: &'a mut Stages<'g>,
        gram: &Fields<'g>,
        columns: Columns,
    ) -> Factoriser<'a, 'g> {
        let (plan, graph) = (&self.plan, stages.graph);
        let strength = gram.array("entry")[0].with_fraction(0).scaled(-(self.formats.gram.fraction as i32));
        let mut state = Factoriser {
            front_end: self,
            columns,
            stages,
            left: gram.array("entry"),
            factors: Vec::new(),
            entries: Vec::new(),
            sources: (0..plan.sorted_symbols()).map(|symbol| graph.constant(symbol as i64)).collect(),
            allowance: gram.optional("ridge").or(self.formats.keeps_small_pivots.then_some(strength)),
            singular: graph.constant(0),
            roots: Vec::new(),
            weakest: Vec::new(),
        };
        let found = if columns.include(true) { "R and z" } else { "R" };
        for step in &plan.steps {
            let purpose = format!("{} of {found}, and what is then left of the Gram matrix.", rows_of(step));
            graph.stage(&format!("row{}", step.rows.start + 1), &purpose, || {
                if step.sorts {
                    state.bring_weakest_forward(step);
                }
                state.divide_by_roots(step);
                state.eliminate(step);
            });
        }
        state
    }

    /// Entries of R or z at `places`: in the formats of the search, and as factors of the later steps.
    pub(super) fn over_roots<'g>(
        &self,
        stages: &mut Stages<'g>,
        quotients: &[(Value<'g>, Reciprocal<'g>)],
        places: impl Iterator<Item = (usize, usize)>,
    ) -> Vec<[Value<'g>; 2]> {
        let Self { plan, formats } = self;
        // The largest entry, negated, over the root of the least pivot.
        let integer_bits = formats.gram.integer + 1 + formats.pivot().fraction / 2;
        let factors = stages.over_roots_in("factor", quotients, integer_bits, [formats.shifted, formats.factor]);
        let entry = |(&factor, (row, column)): (&Value<'g>, (usize, usize))| {
            // Two saturations in a row are slower than their estimate.
            let in_levels = factor.settled().scaled(if column == plan.size { plan.z_shift as i32 } else { 0 });
            let name = if column == plan.size { "z" } else { "r" };
            let stored = stages.store(in_levels, formats.of_column(plan, column), name);
            stored.held().named(&self.entry_name("r", "z", (row, column)))
        };
        let entries: Vec<_> = factors.iter().zip(places).map(entry).collect();
        let symmetric = |factor: Value<'g>| if formats.has_symmetric_factors() { factor.symmetric() } else { factor };
        entries.into_iter().zip(factors).map(|(entry, factor)| [entry, symmetric(factor)]).collect()
    }
}

/// In words, counted from 1.
pub(super) fn rows_of(step: &Step) -> String {
    let (first, last) = (step.rows.start + 1, step.rows.end);
    if first == last { format!("Row {first}") } else { format!("Rows {first} to {last}") }
}

impl<'g> Factoriser<'_, 'g> {
    fn entry(&self, step: &Step, (i, j): (usize, usize)) -> Value<'g> {
        step.schur.entry(&self.left, i, j).unwrap_or(self.stages.graph.constant(0))
    }

    fn divide_by_roots(&mut self, step: &Step) {
        let (FrontEnd { plan, formats }, graph) = (self.front_end, self.stages.graph);
        graph.step("Take the inverse root of each pivot.");
        let (format, mut pivots) = (formats.pivot(), Vec::<(Value, _)>::new());
        // Equal pivots are one net, so they get one root.
        for row in step.rows.clone() {
            let (exact, least) = (self.entry(step, (row, row)), graph.steps(1, format));
            let regular = graph.steps(format.steps(formats.least_regular_pivot()), format);
            let regular =
                self.allowance.map_or(regular, |more| (more.at(exact.ready()) + regular).reg("least_regular"));
            self.singular = (self.singular | exact.less(regular).reg("too_small")).named("singular");
            let pivot = exact.less(least).select(least, exact.quantise(format).0).reg("pivot");
            let known = pivots.iter().find(|(other, _)| pivot.is_same(*other)).copied();
            pivots.push(known.unwrap_or_else(|| (pivot, graph.scope("root", || Reciprocal::of(pivot, &formats.root)))));
        }
        graph.step("Divide the rows by the roots.");
        let columns = self.columns;
        let is_wanted = move |place: &(usize, usize)| columns.include(place.1 == plan.size);
        let quotients = plan.found_by(step).filter(is_wanted).map(|(row, column)| {
            let (pivot, root) = pivots[row - step.rows.start];
            (if row == column { pivot } else { self.entry(step, (row, column)) }, root)
        });
        let quotients: Vec<_> = quotients.collect();
        let mut found =
            self.front_end.over_roots(self.stages, &quotients, plan.found_by(step).filter(is_wanted)).into_iter();
        for place in plan.found_by(step) {
            let [entry, factor] = is_wanted(&place).then(|| found.next()).flatten().unwrap_or([graph.constant(0); 2]);
            self.entries.push(entry);
            self.factors.push(factor);
        }
        self.roots.extend(pivots.iter().map(|(_, root)| root));
    }

    fn eliminate(&mut self, step: &Step) {
        self.stages.graph.step("Take the rows out of the Gram matrix.");
        let sum = |Update { place, products }: &Update| {
            let products = if self.columns.include(place.1 == self.front_end.plan.size) { &products[..] } else { &[] };
            SumOfProducts::among(&self.factors, self.entry(step, *place), products)
        };
        let sums: Vec<_> = step.leaves.iter().map(sum).collect();
        let changing: Vec<_> = sums.iter().filter(|sum| !sum.products.is_empty()).cloned().collect();
        let mut changed = self.stages.sums("left", &changing, self.front_end.formats.gram).into_iter();
        let updated = |sum: &SumOfProducts<'g>| if sum.products.is_empty() { Some(sum.first) } else { changed.next() };
        self.left = sums.iter().filter_map(updated).collect();
    }

    fn bring_weakest_forward(&mut self, step: &Step) {
        let (plan, graph, first) = (&self.front_end.plan, self.stages.graph, step.rows.start);
        graph.step("Bring the weakest symbol forward.");
        let columns = || (first..plan.size).step_by(2);
        let energy = |(column, choice)| vec![self.entry(step, (column, column)), graph.constant(choice)];
        let choice = least("energy", &columns().zip(0..).map(energy).collect::<Vec<_>>())[1];
        let moved = |name: &str, given_weakest: &dyn Fn(usize) -> Value<'g>| {
            choice.choose(&columns().map(given_weakest).collect::<Vec<_>>()).reg(name)
        };
        let source = |column, weakest| exchanged(column, first, weakest);
        let left = step.schur.distinct.iter().map(|&(i, j)| {
            moved(&self.front_end.entry_name("sorted", "sorted_matched", (i, j)), &|weakest| {
                self.entry(step, (source(i, weakest), source(j, weakest)))
            })
        });
        let entries = plan.r.distinct.iter().zip(&self.entries).map(|(&(row, column), &entry)| match column {
            _ if column < first || column == plan.size => entry,
            _ => moved(&self.front_end.entry_name("r", "z", (row, column)), &|weakest| {
                plan.r.entry(&self.entries, row, source(column, weakest)).unwrap_or(entry)
            }),
        });
        let sources = (0..self.sources.len())
            .map(|symbol| moved(&format!("source{symbol}"), &|weakest| self.sources[source(2 * symbol, weakest) / 2]));
        (self.left, self.entries, self.sources) = (left.collect(), entries.collect(), sources.collect());
        self.weakest.push(choice);
    }
}
