//! A finished graph: unused nets left out, and the rest in order.

use super::graph::{Graph, InputPort, OutputPort};
use super::net::{Name, Net, NetId, Op};
use super::scope::Scopes;
use std::collections::{BTreeSet, HashMap};

pub(super) struct Netlist {
    pub title: String,
    pub nets: Vec<Net>,
    pub inputs: Vec<InputPort>,
    pub outputs: Vec<OutputPort>,
    pub scopes: Scopes,
    /// The nets that an output depends on, but for constants, in order.
    pub used: Vec<NetId>,
    /// The name of an output field that a net drives.
    output_fields: HashMap<NetId, String>,
    /// Registers and memories.
    pub clocked: Vec<NetId>,
    /// Logic that reads only registers, operands before their users.
    pub from_registers: Vec<NetId>,
    /// Input fields and the logic that they reach, operands before their users.
    pub from_inputs: Vec<NetId>,
}

impl Netlist {
    pub fn of(graph: Graph) -> Self {
        let parts = graph.parts.into_inner();
        let mut output_fields = HashMap::new();
        for port in &parts.outputs {
            for (field, &(.., id)) in port.layout.fields().iter().zip(&port.fields) {
                let name =
                    if port.fields.len() == 1 { port.name.clone() } else { format!("{}_{}", port.name, field.name) };
                output_fields.entry(id).or_insert(name);
            }
        }
        let mut netlist = Self {
            scopes: parts.scopes,
            used: Vec::new(),
            output_fields,
            title: graph.title,
            nets: parts.nets,
            inputs: parts.inputs,
            outputs: parts.outputs,
            clocked: Vec::new(),
            from_registers: Vec::new(),
            from_inputs: Vec::new(),
        };
        netlist.used = netlist.used_nets();
        netlist.sort();
        netlist.place_steady_nets();
        netlist
    }

    fn used_nets(&self) -> Vec<NetId> {
        let (mut used, mut pending) = (BTreeSet::new(), Vec::from_iter(self.output_fields.keys().copied()));
        while let Some(id) = pending.pop() {
            if !self.is_constant(id) && used.insert(id) {
                pending.extend(self.nets[id].op.operands());
            }
        }
        used.into_iter().collect()
    }

    fn sort(&mut self) {
        let mut follows_inputs = vec![false; self.nets.len()];
        for &id in &self.used {
            match &self.nets[id].op {
                op if op.is_clocked() => self.clocked.push(id),
                op if matches!(op, Op::Input { .. }) || op.operands().iter().any(|&a| follows_inputs[a]) => {
                    follows_inputs[id] = true;
                    self.from_inputs.push(id);
                }
                _ => self.from_registers.push(id),
            }
        }
    }

    /// A net outside the pipeline is written in the cycle of the last operand that it has from its own step.
    fn place_steady_nets(&mut self) {
        let is_state = |&id: &NetId| self.nets[id].op.operands().iter().any(|&operand| operand > id);
        let (states, others): (Vec<_>, Vec<_>) = self.used.iter().copied().partition(is_state);
        for (id, follows) in others.into_iter().map(|id| (id, false)).chain(states.iter().map(|&id| (id, true))) {
            let net = &self.nets[id];
            let operands = net
                .op
                .operands()
                .into_iter()
                .filter(|&operand| !(self.is_constant(operand) || follows && states.contains(&operand)));
            let of_step = operands.map(|operand| &self.nets[operand]).filter(|operand| operand.step == net.step);
            let ready = of_step.filter_map(|operand| Some(operand.cycle? + usize::from(operand.op.is_clocked()))).max();
            if net.cycle.is_none() && !matches!(net.name, Some(Name::Token(_))) {
                self.nets[id].cycle = ready;
            }
        }
    }

    /// The reset is the first net.
    pub fn has_reset(&self) -> bool {
        self.used.first() == Some(&0)
    }

    /// Mere wiring that several scopes have is repeated in each of their modules, and is no port.
    pub fn floats(&self, id: NetId) -> bool {
        let net = &self.nets[id];
        net.is_shared && net.op.is_wiring() && matches!(net.name, None | Some(Name::Role(_)))
    }

    pub fn is_constant(&self, id: NetId) -> bool {
        matches!(self.nets[id].op, Op::Constant(_))
    }

    pub fn is_output(&self, id: NetId) -> bool {
        self.output_fields.contains_key(&id)
    }

    pub fn output_field(&self, id: NetId) -> Option<String> {
        self.output_fields.get(&id).cloned()
    }

    /// The name of the input port that a net is all of, which then needs no net of its own.
    pub fn whole_port(&self, id: NetId) -> Option<&str> {
        let Net { op, range, .. } = &self.nets[id];
        let Op::Input { port, .. } = op else { return None };
        let port = &self.inputs[*port];
        (port.layout.width() == range.width() as usize).then_some(&port.name)
    }
}
