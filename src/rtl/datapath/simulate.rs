//! Evaluates a netlist, cycle by cycle.

use super::net::{NetId, Op};
use super::netlist::Netlist;
use crate::rtl::bus::BusValue;

pub(super) struct Simulator {
    pub values: Vec<i64>,
    /// The contents of each memory, beside `Netlist::clocked`.
    memories: Vec<Vec<i64>>,
    /// Next values, beside `Netlist::clocked`.
    sampled: Vec<i64>,
    /// The nets of each input port, with their offsets.
    port_fields: Vec<Vec<(NetId, usize)>>,
}

impl Simulator {
    pub fn new(netlist: &Netlist) -> Self {
        let nets = &netlist.nets;
        let power_up = |id: NetId| 0.clamp(nets[id].range.min, nets[id].range.max);
        let memory = |&id: &NetId| match nets[id].op {
            Op::Memory { .. } => vec![power_up(id); 1 << netlist.address_width(id)],
            _ => Vec::new(),
        };
        let mut port_fields = vec![Vec::new(); netlist.inputs.len()];
        for &id in &netlist.from_inputs {
            if let Op::Input { port, offset } = nets[id].op {
                port_fields[port].push((id, offset));
            }
        }
        let mut simulator = Self {
            values: (0..nets.len()).map(power_up).collect(),
            memories: netlist.clocked.iter().map(memory).collect(),
            sampled: vec![0; netlist.clocked.len()],
            port_fields,
        };
        simulator.evaluate(netlist, &netlist.from_registers);
        simulator.evaluate(netlist, &netlist.from_inputs);
        simulator
    }

    /// Takes an input port's bits; `bits(offset, width)` reads them.
    pub fn load(&mut self, netlist: &Netlist, port: usize, bits: impl Fn(usize, usize) -> u64) {
        for &(id, offset) in &self.port_fields[port] {
            let range = netlist.nets[id].range;
            self.values[id] = range.interpret(bits(offset, range.width() as usize) as i64);
        }
    }

    /// A rising edge: every register samples before any of them changes. Returns whether any state changed.
    pub fn tick(&mut self, netlist: &Netlist) -> bool {
        let (values, mut changed) = (&self.values, false);
        for ((&id, sampled), memory) in netlist.clocked.iter().zip(&mut self.sampled).zip(&mut self.memories) {
            *sampled = match netlist.nets[id].op {
                Op::Register { clear, .. } if values[clear] == 1 => 0,
                Op::Register { next, enable, .. } if values[enable] == 1 => values[next],
                Op::Memory { write, write_address, data, read, read_address } => {
                    let word = if values[read] == 1 { memory[values[read_address] as usize] } else { values[id] };
                    if values[write] == 1 {
                        changed |= std::mem::replace(&mut memory[values[write_address] as usize], values[data])
                            != values[data];
                    }
                    word
                }
                _ => values[id],
            };
        }
        for (&id, &sampled) in netlist.clocked.iter().zip(&self.sampled) {
            changed |= std::mem::replace(&mut self.values[id], sampled) != sampled;
        }
        if changed {
            self.evaluate(netlist, &netlist.from_registers);
        }
        changed
    }

    pub fn evaluate(&mut self, netlist: &Netlist, order: &[NetId]) {
        let values = &mut self.values;
        for &id in order {
            let net = &netlist.nets[id];
            values[id] = match net.op {
                Op::Add(a, b) => values[a] + values[b],
                Op::Subtract(a, b) => values[a] - values[b],
                Op::Negate(a) => -values[a],
                Op::Multiply(a, b) => values[a] * values[b],
                Op::Slice(a, offset) => net.range.interpret(values[a] >> offset.min(63)),
                Op::Join { high, low, low_width } => values[high] << low_width | values[low],
                Op::Less(a, b) => (values[a] < values[b]).into(),
                Op::Equal(a, b) => (values[a] == values[b]).into(),
                Op::And(a, b) => values[a] & values[b],
                Op::Or(a, b) => values[a] | values[b],
                Op::Not(a) => 1 - values[a],
                Op::Select { condition, then, otherwise } => {
                    values[if values[condition] == 1 { then } else { otherwise }]
                }
                Op::Choose { index, ref options } => values[options[(values[index] as usize).min(options.len() - 1)]],
                Op::Constant(_) | Op::Input { .. } | Op::Register { .. } | Op::Memory { .. } => {
                    continue;
                }
            };
            debug_assert!((net.range.min..=net.range.max).contains(&values[id]), "{net:?} left its range");
        }
    }

    /// Writes an output port's fields into `word`, touching only those that differ from `shown`.
    pub fn show(&self, netlist: &Netlist, port: usize, shown: &mut [i64], word: &mut BusValue) {
        for (&(offset, width, id), shown) in netlist.outputs[port].fields.iter().zip(shown) {
            if *shown != self.values[id] {
                *shown = self.values[id];
                word.set(offset, width as usize, *shown as u64);
            }
        }
    }
}

impl Netlist {
    /// The address bits of the memory that drives net `id`.
    pub(super) fn address_width(&self, id: NetId) -> u32 {
        let Op::Memory { write_address, read_address, .. } = self.nets[id].op else { return 0 };
        self.nets[write_address].range.width().max(self.nets[read_address].range.width())
    }
}
