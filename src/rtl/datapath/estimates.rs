//! How long each operation takes on an ECP5 of speed grade 8, wires included, in picoseconds.

use super::net::{Net, Op};

/// Out of one register and into the next.
pub(super) const REGISTERS: u32 = 1200;
/// A block RAM is slow to show the word that it has read.
const MEMORY: u32 = 4500;
/// What settles later than this passes a register on its way to a RAM.
pub(super) const FAR_RAM: u32 = 3200;
const MULTIPLIER: u32 = 5200;
/// The multipliers lie in a few rows, so the wires to and from one are long, and longer in a large core.
pub(super) const NEAR_MULTIPLIER: u32 = 5700;
pub(super) const FAR_MULTIPLIER: u32 = 7100;
/// Onto a carry chain and off it, and then for each of its bits.
const CARRY_CHAIN: u32 = 1300;
const CARRY_BIT: u32 = 35;
/// Yosys merges a sum of sums into rows of full adders, which take twice the LUTs of a carry chain. So this is more than their
/// delay: near the usual clock, a register between the sums is the better bargain.
const CARRY_SAVE: u32 = 4800;
const SELECTION: u32 = 1200;
/// Several gates often share a LUT.
const GATE: u32 = 500;
/// For each doubling of a choice's options, or of an equality's bits.
const WIDENING: u32 = 250;

pub(super) fn delay(op: &Op, nets: &[Net]) -> u32 {
    let widest = op.operands().iter().map(|&operand| nets[operand].range.width()).max().unwrap_or(1);
    let is_sum = |net: usize| matches!(nets[net].op, Op::Add(..) | Op::Subtract(..));
    match op {
        Op::Constant(_) | Op::Input { .. } | Op::Register { .. } => 0,
        Op::Slice(..) | Op::Join { .. } | Op::Not(_) => 0,
        Op::Subtract(first, _) if nets[*first].op == Op::Constant(-1) => 0,
        Op::Add(a, b) | Op::Subtract(a, b) if is_sum(*a) || is_sum(*b) => CARRY_SAVE + CARRY_BIT * widest,
        Op::Add(..) | Op::Subtract(..) | Op::Negate(_) | Op::Less(..) => CARRY_CHAIN + CARRY_BIT * widest,
        Op::Multiply(..) => MULTIPLIER,
        Op::Equal(..) => GATE + WIDENING * widest.ilog2(),
        Op::And(..) | Op::Or(..) => GATE,
        Op::Select { .. } => SELECTION,
        Op::Choose { options, .. } => SELECTION + WIDENING * (options.len().next_power_of_two().ilog2().max(1) - 1),
        Op::Memory { .. } => MEMORY,
    }
}

/// How long after the registers before it a new net settles.
pub(super) fn arrival(op: &Op, nets: &[Net]) -> u32 {
    let operands = if op.is_clocked() { Vec::new() } else { op.operands() };
    operands.iter().map(|&operand| nets[operand].arrival).max().unwrap_or(0) + delay(op, nets)
}
