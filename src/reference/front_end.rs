//! The front end in `f64`, as a straight-line program that runs on several codewords at once.

use crate::analysis::pick::Pick;
use crate::analysis::plan::{Plan, Product};
use crate::link::{Link, Observation};
use crate::simd::{each, with_vector_units};
use num_complex::Complex64;
use std::sync::Arc;

/// Codewords side by side. Every operation is a loop over them, which the compiler vectorises.
pub const WIDTH: usize = 8;
pub type Vector = [f64; WIDTH];

/// On a cache line of its own, so that no load straddles two.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Register(Vector);

/// A pivot below this share of its column's energy is rounding, also of single-precision data.
const DEPENDENT: f64 = 1e-12;
/// The registers before the inputs.
const ZERO: usize = 0;
const ONE: usize = 1;

/// Observations, [`WIDTH`] at a time, and whether their channels are other than those that the slots had before.
pub fn batches(observations: &[Observation]) -> impl Iterator<Item = (&[Observation], bool)> {
    let earlier = std::iter::once(&[][..]).chain(observations.chunks(WIDTH));
    observations.chunks(WIDTH).zip(earlier).map(|(batch, earlier)| {
        (batch, earlier.is_empty() || batch.iter().zip(earlier).any(|(new, old)| new.channel != old.channel))
    })
}

/// A register and its sign.
type Signed = (usize, f64);

enum Operation {
    /// Of products of two registers and a constant.
    Sum(Vec<(usize, usize, f64)>),
    /// Zero for a pivot that is lost beside the column's `energy`.
    InverseRoot { pivot: Signed, energy: Signed },
}

impl Operation {
    #[inline(always)]
    fn result(&self, registers: &[Register]) -> Vector {
        match self {
            Self::Sum(terms) => {
                let mut sum = [0.0; WIDTH];
                for &(a, b, weight) in terms {
                    let (a, b) = (&registers[a].0, &registers[b].0);
                    sum = each(|slot| sum[slot] + weight * a[slot] * b[slot]);
                }
                sum
            }
            &Self::InverseRoot { pivot: (pivot, pivot_sign), energy: (energy, energy_sign) } => {
                let (pivots, energies) = (&registers[pivot].0, &registers[energy].0);
                let roots: Vector = each(|slot| 1.0 / (pivot_sign * pivots[slot]).sqrt());
                each(|slot| {
                    if pivot_sign * pivots[slot] > DEPENDENT * (energy_sign * energies[slot]) {
                        roots[slot]
                    } else {
                        0.0
                    }
                })
            }
        }
    }
}

pub struct FloatFrontEnd {
    /// The samples of H.
    gains: usize,
    /// For each register, whether it depends on Y.
    follows_received: Vec<bool>,
    /// With the register that each gives: those on H alone, and then the rest.
    operations: [Vec<(usize, Operation)>; 2],
    roots: Vec<usize>,
    /// R with z beside it, in levels, by column and row.
    system: Vec<Signed>,
    rows: usize,
    /// See [`Plan::distance_scale`].
    pub distance_scale: f64,
}

/// The systems of up to [`WIDTH`] codewords, each in its *slot*.
#[derive(Clone)]
pub struct Systems {
    front_end: Arc<FloatFrontEnd>,
    registers: Vec<Register>,
}

impl FloatFrontEnd {
    /// For a plan that does not sort.
    pub fn new(link: &Link, plan: &Plan) -> Arc<Self> {
        let (gains, samples) = (2 * link.channel_entries(), 2 * link.received_entries());
        let mut program = Self {
            gains,
            follows_received: [vec![false; 2 + gains], vec![true; samples]].concat(),
            operations: Default::default(),
            roots: Vec::new(),
            system: Vec::new(),
            rows: plan.size,
            distance_scale: plan.distance_scale,
        };
        let sign = |negative: bool| if negative { -1.0 } else { 1.0 };
        let mut sum = |terms| program.push(Operation::Sum(terms));
        let among = |register: &dyn Fn(usize) -> usize, products: &[Product]| -> Vec<_> {
            products.iter().map(|&(a, b, negative)| (register(a), register(b), sign(negative))).collect()
        };
        let correlations: Vec<_> =
            plan.correlations.iter().map(|products| sum(among(&|sample| 2 + sample, products))).collect();
        let weighted = |weights: &Vec<(usize, f64)>| {
            sum(weights.iter().map(|&(index, weight)| (correlations[index], ONE, weight)).collect())
        };
        let gram: Vec<_> = plan.gram.iter().map(weighted).collect();

        let (mut left, mut factors) = (gram.clone(), Vec::new());
        let signed = |list: &[usize], pick: Option<Pick>| {
            pick.map_or((ZERO, 1.0), |pick| (list[pick.index], sign(pick.negative)))
        };
        for step in &plan.steps {
            let entry = |(i, j): (usize, usize)| signed(&left, step.schur.pick(i, j));
            let mut roots: Vec<(Signed, usize)> = Vec::new();
            for row in step.rows.clone() {
                let (pivot, energy) = (entry((row, row)), signed(&gram, plan.steps[0].schur.pick(row, row)));
                let known = roots.iter().find(|root| root.0 == pivot).map(|root| root.1);
                roots.push((pivot, known.unwrap_or_else(|| program.push(Operation::InverseRoot { pivot, energy }))));
            }
            for place in plan.found_by(step) {
                let (value, sign) = entry(place);
                factors.push(program.push(Operation::Sum(vec![(value, roots[place.0 - step.rows.start].1, sign)])));
            }
            program.roots.extend(roots.iter().map(|root| root.1));
            let updated = step.leaves.iter().map(|update| {
                let (mut terms, (before, sign)) =
                    (among(&|index| factors[index], &update.products), entry(update.place));
                if terms.is_empty() && sign > 0.0 {
                    return before;
                }
                terms.push((before, ONE, sign));
                program.push(Operation::Sum(terms))
            });
            left = updated.collect();
        }
        program.roots.dedup();

        let entry = |(row, column): (usize, usize)| {
            let (register, sign) = signed(&factors, plan.r.pick(row, column).filter(|_| column >= row));
            (register, if column == plan.size { sign * f64::from(1 << plan.z_shift) } else { sign })
        };
        program.system =
            (0..=plan.size).flat_map(|column| (0..plan.size).map(move |row| (row, column))).map(entry).collect();
        Arc::new(program)
    }

    fn push(&mut self, operation: Operation) -> usize {
        let follows = match &operation {
            Operation::Sum(terms) => {
                terms.iter().any(|&(a, b, _)| self.follows_received[a] || self.follows_received[b])
            }
            Operation::InverseRoot { .. } => false,
        };
        let register = self.follows_received.len();
        self.follows_received.push(follows);
        self.operations[usize::from(follows)].push((register, operation));
        register
    }

    pub fn systems(self: &Arc<Self>) -> Systems {
        let mut registers = vec![Register([0.0; WIDTH]); self.follows_received.len()];
        registers[ONE].0 = [1.0; WIDTH];
        Systems { front_end: self.clone(), registers }
    }
}

impl Systems {
    #[inline]
    pub fn load_channel(&mut self, slot: usize, channel: &[Complex64]) {
        self.load(2, slot, channel);
    }

    /// The same with each entry at its place XOR `exchange`.
    #[inline]
    pub fn load_exchanged(&mut self, slot: usize, channel: &[Complex64], exchange: usize) {
        for (place, parts) in self.registers[2..][..2 * channel.len()].as_chunks_mut::<2>().0.iter_mut().enumerate() {
            let entry = channel[place ^ exchange];
            (parts[0].0[slot % WIDTH], parts[1].0[slot % WIDTH]) = (entry.re, entry.im);
        }
    }

    #[inline]
    pub fn load_received(&mut self, slot: usize, received: &[Complex64]) {
        self.load(2 + self.front_end.gains, slot, received);
    }

    #[inline]
    fn load(&mut self, first: usize, slot: usize, entries: &[Complex64]) {
        for (parts, entry) in self.registers[first..].as_chunks_mut::<2>().0.iter_mut().zip(entries) {
            (parts[0].0[slot % WIDTH], parts[1].0[slot % WIDTH]) = (entry.re, entry.im);
        }
    }

    /// Finds R in every slot.
    pub fn factorise(&mut self) {
        self.run(0);
    }

    /// Finds z in every slot, once R is known.
    pub fn project(&mut self) {
        self.run(1);
    }

    /// These systems with one Y, in the first slot.
    pub fn with_received(&self, received: &[Complex64]) -> Self {
        let mut systems = self.clone();
        systems.load_received(0, received);
        systems.project();
        systems
    }

    fn run(&mut self, step: usize) {
        let (registers, operations) = (&mut self.registers[..], &self.front_end.operations[step]);
        with_vector_units(
            #[inline(always)]
            || {
                for (target, operation) in operations {
                    registers[*target].0 = operation.result(registers);
                }
            },
        );
    }

    /// [`Self::entry`] of every slot.
    #[inline(always)]
    pub fn entries(&self, row: usize, column: usize) -> Vector {
        let (register, scale) = self.front_end.system[column * self.front_end.rows + row];
        each(|slot| scale * self.registers[register].0[slot])
    }

    /// An entry of R or, past its last column, of z. A dependent column leaves a row of zeros.
    #[inline(always)]
    pub fn entry(&self, slot: usize, row: usize, column: usize) -> f64 {
        let (register, scale) = self.front_end.system[column * self.front_end.rows + row];
        scale * self.registers[register].0[slot % WIDTH]
    }

    /// So many entries of a column, from the row `first` down.
    #[inline(always)]
    pub fn column<const ROWS: usize>(&self, slot: usize, first: usize, column: usize) -> [f64; ROWS] {
        let mut entries = [0.0; ROWS];
        for (entry, &(register, scale)) in
            entries.iter_mut().zip(&self.front_end.system[column * self.front_end.rows + first..][..ROWS])
        {
            *entry = scale * self.registers[register].0[slot % WIDTH];
        }
        entries
    }

    #[inline]
    pub fn is_singular(&self, slot: usize) -> bool {
        self.front_end.roots.iter().any(|&root| self.registers[root].0[slot] == 0.0)
    }
}
