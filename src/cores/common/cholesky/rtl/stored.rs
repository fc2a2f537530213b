//! The general front end in two parts, with a slot between them: R from H, and z from Y.

use super::buses::Columns;
use super::factoriser::rows_of;
use crate::analysis::plan::{Step, Update, exchanged};
use crate::cores::common::cholesky::FrontEnd;
use crate::cores::common::rtl::inputs::Inputs;
use crate::interface::beat::Part;
use crate::interface::stream_format::StreamFormat;
use crate::rtl::inverse_root::Reciprocal;
use crate::rtl::pipeline::Pipeline;
use crate::rtl::prelude::*;
use crate::rtl::stages::{Stages, SumOfProducts};

impl FrontEnd {
    /// H itself, and what [`Self::triangle`] has.
    pub fn state(&self, stream: &StreamFormat) -> Layout {
        let gains = stream.beat.layout.fields().iter().filter(|field| field.group == Part::Channel.group());
        self.triangle(
            gains.fold(Layout::default(), |layout, gain| layout.push("h", gain.name.clone(), self.formats.input)),
        )
    }

    /// `layout`, R for the search, and what takes the matched filters to z.
    fn triangle(&self, layout: Layout) -> Layout {
        let Self { plan, formats } = self;
        let with = |layout: Layout, (group, format): (&str, Format), places: Vec<usize>| {
            let field = |layout: Layout, place: usize| {
                layout.push(group, self.entry_name(group, "", plan.r.distinct[place]), format)
            };
            places.into_iter().fold(layout.optional(group, None), field)
        };
        let layout = with(layout, ("r", formats.of_column(plan, 0)), self.places_of_r());
        let layout = with(layout, ("factor", formats.factor), self.places_of_factors());
        let symbol = Format::index(plan.size / 2);
        self.with_ridge(Reciprocal::declared(layout, self.rows_with_roots().len(), formats.pivot(), &formats.root))
            .array("weakest", plan.steps.iter().filter(|step| step.sorts).count(), symbol)
            .array("source", plan.sorted_symbols(), symbol)
    }

    /// Among the distinct entries of R and z.
    fn places_of_r(&self) -> Vec<usize> {
        (0..self.plan.r.distinct.len()).filter(|&place| self.plan.r.distinct[place].1 < self.plan.size).collect()
    }

    /// Those by which z is multiplied.
    fn places_of_factors(&self) -> Vec<usize> {
        let updates = self.plan.steps.iter().flat_map(|step| self.updates_of_z(step));
        let mut places: Vec<_> = updates.flat_map(|update| &update.products).map(|product| product.0).collect();
        places.sort_unstable();
        places.dedup();
        places
    }

    fn updates_of_z<'a>(&self, step: &'a Step) -> impl Iterator<Item = &'a Update> + use<'a> {
        let size = self.plan.size;
        step.leaves.iter().filter(move |update| update.place.1 == size && !update.products.is_empty())
    }

    /// The first row of a step that has the same pivot as `row`, and so the same root.
    fn row_with_root(step: &Step, row: usize) -> usize {
        step.rows.clone().find(|&first| step.schur.pick(first, first) == step.schur.pick(row, row)).unwrap_or(row)
    }

    fn rows_with_roots(&self) -> Vec<usize> {
        let of_step =
            |step: &Step| step.rows.clone().filter(|&row| Self::row_with_root(step, row) == row).collect::<Vec<_>>();
        self.plan.steps.iter().flat_map(of_step).collect()
    }

    pub fn preparation(&self, stream: &StreamFormat) -> Option<Pipeline> {
        stream.preparation(|stages, Inputs { samples, .. }| {
            let gram = self.correlated(stream, stages, samples, Columns::OfChannel);
            let found = self.factorised(stages, &gram, Columns::OfChannel);
            let roots: Vec<_> = self.rows_with_roots().into_iter().map(|row| found.roots[row]).collect();
            let state = fields! {
                h: samples.clone(),
                r: self.places_of_r().into_iter().map(|place| found.entries[place]),
                factor: self.places_of_factors().into_iter().map(|place| found.factors[place]),
                weakest: found.weakest,
                source: found.sources,
                singular: found.singular,
                ridge: gram.optional("ridge"),
            };
            state.or(&Reciprocal::fields(&roots, self.formats.pivot()))
        })
    }

    /// The distinct entries of R and z, from raw Y and what a slot has `stored`.
    pub(super) fn beside_a_slot<'g>(
        &self,
        stream: &StreamFormat,
        stages: &mut Stages<'g>,
        received: &[Value<'g>],
        stored: &Fields<'g>,
    ) -> Vec<Value<'g>> {
        let (plan, graph) = (&self.plan, stages.graph);
        let mut left: Vec<_> =
            graph.stage("correlator", "The matched filters, from raw Y and a stored channel.", || {
                let samples = [&stored.array("h"), received].concat();
                let entries = self.correlated(stream, stages, &samples, Columns::OfReceived).array("entry");
                (0..plan.size).filter_map(|row| plan.steps[0].schur.entry(&entries, row, plan.size)).collect()
            });
        let (mut z, mut weakest) = (Vec::new(), stored.array("weakest").into_iter());
        for step in &plan.steps {
            let purpose = format!("{} of z, and what is then left of the matched filters.", rows_of(step));
            graph.stage(&format!("row{}", step.rows.start + 1), &purpose, || {
                if let Some(weakest) = step.sorts.then(|| weakest.next()).flatten() {
                    left = self.with_weakest_forward(step, &left, weakest);
                }
                z.extend(self.substitute(step, stages, stored, &mut left));
            });
        }
        let mut of_r = stored.array("r").into_iter();
        let entry = |&(row, column): &(usize, usize)| if column == plan.size { Some(z[row]) } else { of_r.next() };
        plan.r.distinct.iter().filter_map(entry).collect()
    }

    fn with_weakest_forward<'g>(&self, step: &Step, left: &[Value<'g>], weakest: Value<'g>) -> Vec<Value<'g>> {
        let first = step.rows.start;
        weakest.graph().step("Bring the weakest symbol forward.");
        let moved = |row: usize| {
            let options = (first..self.plan.size).step_by(2).map(|column| left[exchanged(row, first, column)]);
            weakest.choose(&options.collect::<Vec<_>>()).reg(&format!("sorted_matched_{}", row + 1))
        };
        left[..first].iter().copied().chain((first..left.len()).map(moved)).collect()
    }

    /// Gives a step's rows of z, and takes them out of the rows that are `left`.
    fn substitute<'g>(
        &self,
        step: &Step,
        stages: &mut Stages<'g>,
        given: &Fields<'g>,
        left: &mut [Value<'g>],
    ) -> Vec<Value<'g>> {
        let (Self { plan, formats }, graph) = (self, stages.graph);
        graph.step("Divide the rows by the roots.");
        let (roots, rows) = (Reciprocal::from_fields(given, formats.pivot()), self.rows_with_roots());
        let root = |row: usize| roots[rows.partition_point(|&other| other < Self::row_with_root(step, row))];
        let quotients: Vec<_> = step.rows.clone().map(|row| (left[row], root(row))).collect();
        let found = self.over_roots(stages, &quotients, step.rows.clone().map(|row| (row, plan.size)));

        graph.step("Take them out of the other rows.");
        let (factors, places) = (given.array("factor"), self.places_of_factors());
        let product = |&(of_r, of_z, negative): &(usize, usize, bool)| {
            let [_, factor] = found[plan.r.distinct[of_z].0 - step.rows.start];
            (factors[places.partition_point(|&place| place < of_r)], factor, negative)
        };
        let sum = |update: &Update| SumOfProducts {
            first: left[update.place.0],
            products: update.products.iter().map(product).collect(),
        };
        let changed = stages.sums("left", &self.updates_of_z(step).map(sum).collect::<Vec<_>>(), formats.gram);
        self.updates_of_z(step).zip(changed).for_each(|(update, value)| left[update.place.0] = value);
        found.iter().map(|[entry, _]| *entry).collect()
    }
}
