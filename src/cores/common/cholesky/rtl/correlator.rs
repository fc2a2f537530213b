//! From raw H and Y to the distinct entries of the Gram matrix and the matched filters.

use super::buses::Columns;
use super::weighted::{self, Weighted};
use crate::analysis::plan::Product;
use crate::cores::common::cholesky::FrontEnd;
use crate::interface::stream_format::StreamFormat;
use crate::rtl::datapath::sum;
use crate::rtl::prelude::*;
use crate::rtl::stages::{Stages, SumOfProducts};

impl FrontEnd {
    /// The fields `entry` and `ridge`, from H and then Y.
    pub(super) fn correlated<'g>(
        &self,
        stream: &StreamFormat,
        stages: &mut Stages<'g>,
        samples: &[Value<'g>],
        columns: Columns,
    ) -> Fields<'g> {
        let (Self { plan, formats }, graph, zero) = (self, stages.graph, stages.graph.constant(0));
        graph.step("Correlate the gains with each other and with Y.");
        let is_wanted = |products: &&Vec<Product>| columns.include(products[0].1 >= 2 * stream.link.channel_entries());
        let sums =
            plan.correlations.iter().filter(is_wanted).map(|products| SumOfProducts::among(samples, zero, products));
        let mut found = stages.sums("correlation", &sums.collect::<Vec<_>>(), formats.correlation).into_iter();
        let correlation = |products| is_wanted(&products).then(|| found.next()).flatten().unwrap_or(zero);
        let correlations: Vec<_> = plan.correlations.iter().map(correlation).collect();
        graph.step("Weight the correlations by the code, for each distinct entry.");
        let mut entries = self.weighted(stages, &correlations, columns);
        graph.step("Add the ridge to the diagonal.");
        let shift = plan.ridge_shift().filter(|_| columns.include(false));
        let ridge = shift.map(|shift| self.add_ridge(stages, &mut entries, shift));
        fields! { entry: entries, ridge }
    }

    /// Adds the ridge to the diagonal, and returns it.
    fn add_ridge<'g>(&self, stages: &mut Stages<'g>, gram: &mut [Value<'g>], shift: u32) -> Value<'g> {
        let pattern = &self.plan.steps[0].schur;
        let energies: Vec<_> = (0..self.plan.size).step_by(2).filter_map(|row| pattern.entry(gram, row, row)).collect();
        let ridge = sum("energy", &energies).scaled(-(shift as i32)).quantise(self.formats.ridge()).0.reg("ridge");
        for (entry, _) in gram.iter_mut().zip(&pattern.distinct).filter(|(_, (row, column))| row == column) {
            *entry = stages.store(*entry + ridge, self.formats.gram, "regularised");
        }
        ridge
    }

    /// An entry whose weights are all powers of two takes adders. The others share multipliers.
    fn weighted<'g>(&self, stages: &mut Stages<'g>, correlations: &[Value<'g>], columns: Columns) -> Vec<Value<'g>> {
        let (Self { plan, formats }, graph) = (self, stages.graph);
        let with_values =
            |weights: &Vec<(usize, i64)>| weights.iter().map(|&(index, steps)| (correlations[index], steps)).collect();
        let entries: Vec<Vec<_>> = formats.weights.iter().map(with_values).collect();
        let only_shifts =
            |terms: &[(Value, i64)]| terms.iter().all(|(_, steps)| steps.unsigned_abs().is_power_of_two());
        let placed = || entries.iter().zip(&plan.steps[0].schur.distinct);
        let loading = |place| match formats.loading_at(place) {
            0 => graph.constant(0),
            steps => graph.steps(steps, formats.gram),
        };

        let is_wanted = |(_, column): (usize, usize)| columns.include(column == plan.size);
        let multiplied = placed().filter(|&(terms, &place)| is_wanted(place) && !only_shifts(terms));
        let multiplied: Vec<_> = multiplied.map(|(terms, &place)| Weighted { first: loading(place), terms }).collect();
        let mut multiplied = weighted::sums(stages, &multiplied, formats).into_iter();
        let entry = |(terms, &place): (&Vec<(Value<'g>, i64)>, _)| {
            if !is_wanted(place) {
                return graph.constant(0);
            }
            if !only_shifts(terms) {
                return multiplied.next().expect("a result for each sum");
            }
            let name = self.entry_name("gram", "matched", place);
            let with_sign = |sign: i64| {
                let shifted = |&(value, steps): &(Value<'g>, i64)| {
                    value.scaled(steps.abs().ilog2() as i32 - formats.weight.fraction as i32)
                };
                let parts: Vec<_> = terms.iter().filter(|(_, steps)| steps.signum() == sign).map(shifted).collect();
                if parts.is_empty() { graph.constant(0) } else { sum(&format!("{name}_terms"), &parts) }
            };
            let exact = with_sign(1) - (with_sign(-1) - loading(place));
            stages.store(exact.reg(&format!("{name}_exact")), formats.gram, &name)
        };
        placed().map(entry).collect()
    }
}
