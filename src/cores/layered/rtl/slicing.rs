//! The nearest level of a whitened axis, what it costs, and its rivals.
//!
//! A Gray code is a row of mirrors. Folding a rest on one boundary after another gives its bits as signs, and leaves the
//! error. A smaller constellation leaves out the first boundaries. So a *slot* is a Gray bit counted from the lowest.

use super::mode::Mode;
use crate::cores::layered::design::Design;
use crate::rtl::prelude::*;

/// Those of a small FPGA's LUT.
const TABLE_INPUTS: usize = 4;

/// Which constellation's tolls a codeword pays.
#[derive(Clone, Copy)]
pub struct Tolls<'a, 'g> {
    design: &'a Design,
    /// Zero stands for none.
    pub class: Value<'g>,
}

impl<'a, 'g> Tolls<'a, 'g> {
    /// Where the noise was raised, the ridge is too small to need any.
    pub fn new(mode: Mode<'a, 'g>, is_capped: Value<'g>) -> Self {
        let (design, graph) = (mode.design, mode.graph());
        let class = mode.by_order(|own| {
            graph.constant(tolled_sides(design).take_while(|&side| side <= own.longest_side()).count() as i64)
        });
        Self { design, class: is_capped.select(graph.constant(0), class).reg("toll_class") }
    }

    /// For a shared unit that gets the class as an operand.
    pub fn with(self, class: Value<'g>) -> Self {
        Self { class, ..self }
    }

    /// What `of` gives for the levels on an axis, or zero.
    pub fn by_side(self, of: impl Fn(usize) -> Value<'g>) -> Value<'g> {
        let options = [self.class.graph().constant(0)].into_iter().chain(tolled_sides(self.design).map(of));
        self.class.choose(&options.collect::<Vec<_>>())
    }

    /// Those of the nearest levels of several axes, as terms. Axes with few levels share a table.
    pub fn of_nearest(self, axes: &[Folded<'g>]) -> Vec<Value<'g>> {
        let (metric, bits) = (&self.design.metric, self.design.slots() - 1);
        let of_group = |group: &[Folded<'g>]| {
            let joined = group.iter().map(Folded::signs).reduce(|high, low| high.join(low, bits as u32));
            let toll = |side: usize, signs: usize| {
                (0..group.len()).map(|axis| metric.toll(side, index_above_zero(side, signs >> (axis * bits)))).sum()
            };
            self.by_side(|side| joined.expect("an axis").lookup(|signs| toll(side, signs))).reg("tolls")
        };
        axes.chunks(TABLE_INPUTS / bits.max(1)).map(of_group).collect()
    }

    /// What the level across a slot's boundary pays more.
    fn of_flip(self, folded: &Folded<'g>, slot: usize) -> Value<'g> {
        let more = |side: usize, signs: usize| {
            let index = index_above_zero(side, signs);
            let above = (index >> slot | 1) << slot;
            let rival = if index < above { above } else { above - 1 };
            let toll = |index| self.design.metric.toll(side, index);
            if 2 << slot <= side { toll(rival) - toll(index) } else { 0 }
        };
        self.by_side(|side| folded.signs().lookup(|signs| more(side, signs)))
    }
}

/// Of the level whose slots under the sign's are the low bits of `signs`.
fn index_above_zero(side: usize, signs: usize) -> usize {
    (side / 2..side).find(|index| (index ^ index >> 1) % (side / 2) == signs % (side / 2)).expect("a Gray code")
}

fn tolled_sides(design: &Design) -> impl Iterator<Item = usize> {
    design.link.constellations().map(|own| own.longest_side()).filter(|&side| side > 2)
}

/// The gain times each power of two that an axis is folded on, from 1 up, as the last size that is below it. `folds` has a bit
/// for each that it uses. No size is below the others.
pub fn boundaries<'g>(design: &Design, gain: Value<'g>, folds: Value<'g>) -> Vec<Value<'g>> {
    let (rest, powers) = (design.metric.rest, 0..design.link.constellation.longest_side().ilog2());
    let boundary = |power: u32| {
        let multiple = gain.scaled(power as i32).with_fraction(rest.fraction as i32);
        folds.bit(power).select(multiple, gain.graph().steps(-1, rest)).reg(&format!("boundary{power}"))
    };
    powers.map(boundary).collect()
}

pub struct Folded<'g> {
    is_negative: Value<'g>,
    /// A bit for each boundary, set if the size was below it.
    below: Value<'g>,
    /// For each slot, how far the rest is from where its bit changes.
    clearances: Vec<Value<'g>>,
    /// Up to its sign.
    pub error: Value<'g>,
}

impl<'g> Folded<'g> {
    /// The slots under the sign's.
    fn signs(&self) -> Value<'g> {
        self.below.with_fraction(-1).raw()
    }
}

pub fn folded<'g>(design: &Design, rest: Value<'g>, boundaries: &[Value<'g>]) -> Folded<'g> {
    let (metric, mut error) = (&design.metric, rest);
    let (mut below, mut clearances) = (rest.graph().constant(0), Vec::new());
    for (power, &boundary) in boundaries.iter().enumerate().rev() {
        // A larger size ends past the table of costs in any case.
        let integer = (metric.gain.integer - 1).max(metric.error.integer) + power as u32 + 1;
        let size =
            error.rough_abs().quantise(Format::unsigned(integer, metric.rest.fraction)).0.reg(&format!("size{power}"));
        // This way round, a LUT of six inputs forms the size and feeds the carry chain at once.
        error = (boundary - size).reg(&format!("short{power}"));
        below = below.join(!error.is_negative(), 1);
        clearances.insert(0, size);
    }
    Folded { is_negative: rest.is_negative(), below: below.named("below"), clearances, error }
}

/// The square of an error, as a score.
pub fn cost<'g>(design: &Design, error: Value<'g>) -> Value<'g> {
    let (graph, metric) = (error.graph(), &design.metric);
    let size = error.with_fraction(metric.error.fraction as i32).rough_abs().quantise(metric.error).0.reg("error_size");
    // Without a register here, synthesis merges the saturation into the table, which doubles that.
    let size = size.settled();
    graph.unit("square: The cost of an error, for the middle of its step.", || {
        size.called("size").raw().lookup(|steps| metric.costs[steps]).reg("cost")
    })
}

/// The Gray code of the half of a level's interval in which the rest lies, and then what it costs to flip each slot.
pub fn demapped<'g>(tolls: Tolls<'_, 'g>, [rest, gain, folds]: [Value<'g>; 3]) -> Vec<Value<'g>> {
    let (design, graph) = (tolls.design, rest.graph());
    graph.unit("demapper: The nearest level of an axis, and what it costs to flip each of its bits.", || {
        let [rest, gain, folds, class] =
            called(&[rest, gain, folds, tolls.class], ["rest", "gain", "folds", "toll_class"]);
        let folded = folded(design, rest, &boundaries(design, gain, folds));
        // The sign's bit stands right above those of the folds.
        let sign = folded.is_negative.select(graph.constant(0), folds + graph.constant(1));
        let bit = |place: u32| sign.bit(place) | folded.below.bit(place);
        let cell = word((0..=folded.clearances.len() as u32).map(bit)).reg("gray_cell");
        if design.link.soft.is_none() {
            return vec![cell];
        }

        let (rest_format, error) = (design.metric.rest, design.metric.error);
        let near = |size: Value<'g>| size.quantise(Format { fraction: rest_format.fraction, ..error });
        // Past the end of the table a rival would cost the same. Its clearance alone still tells of the bit.
        let (size, is_far) = near(folded.error.rough_abs());
        let unless_far = |value: Value<'g>| is_far.named("is_far").select(graph.constant(0), value);
        let (least, near_gain) = (cost(design, unless_far(size)), unless_far(near(gain).0).reg("near_gain"));
        let flip = |(slot, &clearance): (usize, &Value<'g>)| {
            graph.scope(&format!("slot{slot}"), || {
                let rival = cost(design, (near(clearance).0.reg("clearance") + near_gain).reg("rival_error"));
                let more_toll = tolls.with(class).of_flip(&folded, slot).reg("more_toll");
                ((rival + more_toll).reg("rival_cost") - least).reg("flip")
            })
        };
        [cell].into_iter().chain(folded.clearances.iter().enumerate().map(flip)).collect()
    })
}

/// These flags as a whole number, the first one lowest.
pub fn word<'g>(flags: impl DoubleEndedIterator<Item = Value<'g>>) -> Value<'g> {
    flags.rev().reduce(|high, low| high.join(low, 1)).expect("at least one flag")
}

pub fn differs<'g>(a: Value<'g>, b: Value<'g>) -> Value<'g> {
    a.select(!b, b).serving_as("differs")
}

/// The slots of a level's index.
pub fn slots_of_index<'g>(index: Value<'g>, slots: usize) -> Vec<Value<'g>> {
    let bit = |place: usize| index.wrap(Format::bits(slots as u32)).bit(place as u32);
    (0..slots).map(|slot| differs(bit(slot + 1), bit(slot))).collect()
}

/// Those of the level that a Gray cell is in.
pub fn slots_of_cell<'g>(cell: Value<'g>, slots: usize) -> Vec<Value<'g>> {
    (1..=slots as u32).map(|place| cell.bit(place)).collect()
}
