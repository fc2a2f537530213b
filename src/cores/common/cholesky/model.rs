//! The bit-accurate model of the general front end, for `N` codewords side by side.
//!
//! The plan has z as one more column of R. `factorise` works on the other columns, and leaves zeros in its places.

use super::FrontEnd;
use crate::analysis::pattern::Pattern;
use crate::analysis::plan::{Plan, Step, Update, exchanged};
use crate::fixedpoint::{Abreast, Carrier, Normalised, Products, Quantiser, Stores};
use crate::simd::each;

/// R, and what it takes to find z.
pub struct Triangle<const N: usize> {
    /// The distinct entries in the format of the search; [`Plan::r`] says where each stands.
    entries: Vec<Abreast<N>>,
    /// What was added to the diagonal of the Gram matrix.
    ridge: Abreast<N>,
    singular: [bool; N],
    /// The real symbol of each column.
    order: Vec<[usize; N]>,
    channel: Vec<Abreast<N>>,
    /// The entries as each step found them, in the format of the factorisation.
    factors: Vec<Abreast<N>>,
    /// For each row.
    roots: Vec<[Normalised; N]>,
    /// For each step that sorts, the column that it brought forward.
    weakest: Vec<[usize; N]>,
}

/// R and z of one codeword, in the formats of the search. Its lists begin at that codeword's first value.
pub struct System<'a> {
    plan: &'a Plan,
    entries: &'a [Carrier],
    z: &'a [Carrier],
    order: &'a [usize],
    /// From one of a codeword's values to its next.
    stride: usize,
    pub ridge: Carrier,
    pub singular: bool,
}

impl System<'_> {
    /// An entry of R or, past its last column, of z.
    #[inline(always)]
    pub fn entry(&self, row: usize, column: usize) -> Carrier {
        if column == self.plan.size {
            return self.z[row * self.stride];
        }
        self.plan
            .r
            .pick(row, column)
            .map_or(Carrier::ZERO, |pick| pick.with_sign(self.entries[pick.index * self.stride]))
    }

    /// The real symbol of each column.
    pub fn order(&self) -> impl Iterator<Item = usize> {
        self.order.iter().step_by(self.stride).copied()
    }
}

impl FrontEnd {
    #[inline(always)]
    pub fn factorise<const N: usize>(&self, channel: &[Abreast<N>], stores: &mut Stores<N>) -> Triangle<N> {
        let (Self { plan, formats }, zero) = (self, [Carrier::ZERO; N]);
        let mut left = self.gram(channel, None, stores);
        let ridge = plan.ridge_shift().map_or(zero, |shift| self.regularise(&mut left, shift, stores));
        let mut triangle = Triangle {
            entries: Vec::with_capacity(plan.r.distinct.len()),
            ridge,
            singular: [false; N],
            order: plan.order.iter().map(|&real| [real; N]).collect(),
            channel: channel.into(),
            factors: Vec::with_capacity(plan.r.distinct.len()),
            roots: Vec::with_capacity(plan.size),
            weakest: Vec::new(),
        };
        let strength =
            |energy: Carrier| formats.gram.value(if formats.keeps_small_pivots { energy.to_num() } else { 0 });
        let least_regular: Abreast<N> =
            each(|place| ridge[place] + strength(left[0][place]) + formats.least_regular_pivot());
        let (mut updated, limits) = (Vec::with_capacity(left.len()), [formats.pivot().value(1), formats.pivot().max()]);
        for step in &plan.steps {
            if step.sorts {
                self.bring_weakest_forward(step, &mut left, &mut triangle);
            }
            let pivots =
                |row: usize| entry(&step.schur, &left, (row, row)).map(|exact| exact.clamp(limits[0], limits[1]));
            for row in step.rows.clone() {
                let exact = entry(&step.schur, &left, (row, row));
                triangle.singular = each(|place| triangle.singular[place] | (exact[place] < least_regular[place]));
                let repeats = row > step.rows.start && step.schur.pick(row, row) == step.schur.pick(row - 1, row - 1);
                triangle.roots.push(if repeats {
                    triangle.roots[row - 1]
                } else {
                    stores.roots(&formats.root, pivots(row))
                });
            }
            for (row, column) in plan.found_by(step) {
                let dividend = if column == row { pivots(row) } else { entry(&step.schur, &left, (row, column)) };
                let [entry, factor] = if column == plan.size {
                    [zero; 2]
                } else {
                    self.entry_and_factor(dividend, &triangle.roots[row], column, stores)
                };
                triangle.entries.push(entry);
                triangle.factors.push(factor);
            }
            updated.clear();
            for Update { place, products } in &step.leaves {
                let mut value = entry(&step.schur, &left, *place);
                if !products.is_empty() && place.1 != plan.size {
                    let mut sum = Products::of([formats.factor; 2]);
                    for &(a, b, negative) in products {
                        sum.add(&triangle.factors[a], &triangle.factors[b], negative);
                    }
                    value = stores.store(formats.gram, sum.plus(value));
                }
                updated.push(value);
            }
            std::mem::swap(&mut left, &mut updated);
        }
        triangle
    }

    /// z: the matched filters, taken through the steps that gave R.
    #[inline(always)]
    pub fn project<const N: usize>(
        &self,
        triangle: &Triangle<N>,
        received: &[Abreast<N>],
        stores: &mut Stores<N>,
    ) -> Vec<Abreast<N>> {
        let Self { plan, formats } = self;
        let mut left = self.gram(&triangle.channel, Some(received), stores);
        let (mut z, mut factors, mut weakest) =
            (Vec::with_capacity(plan.size), Vec::with_capacity(plan.size), triangle.weakest.iter());
        for step in &plan.steps {
            if step.sorts {
                exchange_symbols(&mut left, step.rows.start, weakest.next().expect("one for each step that sorts"));
            }
            for row in step.rows.clone() {
                let [entry, factor] = self.entry_and_factor(left[row], &triangle.roots[row], plan.size, stores);
                z.push(entry);
                factors.push(factor);
            }
            for &Update { place: (row, column), ref products } in &step.leaves {
                if column == plan.size && !products.is_empty() {
                    let mut sum = Products::of([formats.factor; 2]);
                    for &(of_r, of_z, negative) in products {
                        sum.add(&triangle.factors[of_r], &factors[plan.r.distinct[of_z].0], negative);
                    }
                    left[row] = stores.store(formats.gram, sum.plus(left[row]));
                }
            }
        }
        z
    }

    #[inline(always)]
    pub fn system<'a, const N: usize>(
        &'a self,
        (triangle, z): (&'a Triangle<N>, &'a [Abreast<N>]),
        place: usize,
        quantiser: &mut Quantiser,
    ) -> System<'a> {
        let system = System {
            plan: &self.plan,
            entries: &triangle.entries.as_flattened()[place..],
            z: &z.as_flattened()[place..],
            order: &triangle.order.as_flattened()[place..],
            stride: N,
            ridge: triangle.ridge[place],
            singular: triangle.singular[place],
        };
        let size = self.plan.size;
        let upper = (0..size).flat_map(|row| (row..size).map(move |column| (row, column)));
        quantiser.stage("r", || upper.map(|(row, column)| system.entry(row, column)));
        quantiser.stage("z", || (0..size).map(|row| system.entry(row, size)));
        system
    }

    /// An entry of R or z: in the format of the search, and in that of the factorisation.
    #[inline(always)]
    fn entry_and_factor<const N: usize>(
        &self,
        values: Abreast<N>,
        roots: &[Normalised; N],
        column: usize,
        stores: &mut Stores<N>,
    ) -> [Abreast<N>; 2] {
        let Self { plan, formats } = self;
        let factor = stores.over_roots([formats.shifted, formats.factor], values, roots);
        let to_levels = if column == plan.size { plan.z_shift } else { 0 };
        let entry = stores.store(formats.of_column(plan, column), each(|place| factor[place] << to_levels));
        let least = if formats.has_symmetric_factors() { -formats.factor.max() } else { Carrier::MIN };
        [entry, each(|place| factor[place].max(least))]
    }

    /// The distinct entries of the Gram matrix or else, with `received`, the matched filter of each row.
    #[inline(always)]
    fn gram<const N: usize>(
        &self,
        channel: &[Abreast<N>],
        received: Option<&[Abreast<N>]>,
        stores: &mut Stores<N>,
    ) -> Vec<Abreast<N>> {
        let (Self { plan, formats }, zero) = (self, [Carrier::ZERO; N]);
        let (others, first_other) = received.map_or((channel, 0), |received| (received, channel.len()));
        let mut correlations = vec![zero; plan.correlations.len()];
        for (correlation, products) in correlations.iter_mut().zip(&plan.correlations) {
            if (products[0].1 >= channel.len()) == received.is_some() {
                let mut sum = Products::of([formats.input; 2]);
                for &(gain, other, negative) in products {
                    sum.add(&channel[gain], &others[other - first_other], negative);
                }
                *correlation = stores.store(formats.correlation, sum.plus(zero));
            }
        }
        let mut entries = Vec::with_capacity(formats.weights.len());
        for (weights, &place) in formats.weights.iter().zip(&plan.steps[0].schur.distinct) {
            if (place.1 == plan.size) == received.is_some() {
                let mut sum = Products::of([formats.correlation, formats.weight]);
                for &(index, steps) in weights {
                    sum.add(&correlations[index], &[formats.weight.value(steps); N], false);
                }
                entries.push(stores.store(formats.gram, sum.plus([formats.gram.value(formats.loading_at(place)); N])));
            } else if received.is_none() {
                entries.push(zero);
            }
        }
        entries
    }

    fn regularise<const N: usize>(&self, gram: &mut [Abreast<N>], shift: u32, stores: &mut Stores<N>) -> Abreast<N> {
        let pattern = &self.plan.steps[0].schur;
        let energy = |place: usize| -> Carrier {
            (0..self.plan.size).step_by(2).map(|row| own_entry(pattern, gram, (row, row), place)).sum()
        };
        let ridge: Abreast<N> = each(|place| self.formats.ridge().quantise(energy(place) >> shift));
        for (entry, _) in gram.iter_mut().zip(&pattern.distinct).filter(|(_, (row, column))| row == column) {
            *entry = stores.store(self.formats.gram, each(|place| entry[place] + ridge[place]));
        }
        ridge
    }

    /// Among equally weak symbols, the first moves.
    fn bring_weakest_forward<const N: usize>(
        &self,
        step: &Step,
        left: &mut Vec<Abreast<N>>,
        triangle: &mut Triangle<N>,
    ) {
        let (r, schur, first) = (&self.plan.r, &step.schur, step.rows.start);
        let weakest: [usize; N] = each(|place| {
            let energy = |&column: &usize| own_entry(schur, left, (column, column), place);
            (first..self.plan.size).step_by(2).min_by_key(energy).unwrap_or(first)
        });
        let source = |column, place: usize| exchanged(column, first, weakest[place]);
        let moved = |&(i, j): &(usize, usize)| {
            each(|place| own_entry(schur, left, (source(i, place), source(j, place)), place))
        };
        *left = schur.distinct.iter().map(moved).collect();
        let moved = |&(row, column): &(usize, usize)| {
            each(|place| own_entry(r, &triangle.entries, (row, source(column, place)), place))
        };
        triangle.entries = r.distinct[..triangle.entries.len()].iter().map(moved).collect();
        exchange_symbols(&mut triangle.order, first, &weakest);
        triangle.weakest.push(weakest);
    }
}

/// An entry of every codeword's matrix, from the distinct ones.
#[inline(always)]
fn entry<const N: usize>(pattern: &Pattern, distinct: &[Abreast<N>], (row, column): (usize, usize)) -> Abreast<N> {
    let Some(pick) = pattern.pick(row, column) else { return [Carrier::ZERO; N] };
    let values = &distinct[pick.index];
    each(|place| pick.with_sign(values[place]))
}

/// That of one codeword.
#[inline(always)]
fn own_entry<const N: usize>(
    pattern: &Pattern,
    distinct: &[Abreast<N>],
    (row, column): (usize, usize),
    place: usize,
) -> Carrier {
    pattern.pick(row, column).map_or(Carrier::ZERO, |pick| pick.with_sign(distinct[pick.index][place]))
}

/// For each codeword, the two rows from `first` change places with the two from its `weakest`.
fn exchange_symbols<T, const N: usize>(rows: &mut [[T; N]], first: usize, weakest: &[usize; N]) {
    for (place, weakest) in weakest.iter().enumerate() {
        (0..2).for_each(|part| rows.as_flattened_mut().swap((first + part) * N + place, (weakest + part) * N + place));
    }
}
