//! A netlist as Verilog modules: one for the block, and one for each of its units.

use super::body::{Body, Child};
use super::instance::{Emitted, Shown};
use super::names::{Namer, told_apart};
use super::net::{Name, NetId, Op};
use super::netlist::Netlist;
use super::outline::{Outline, Region};
use super::scope::Role;
use super::sections::declared;
use crate::rtl::layout::Layout;
use crate::rtl::verilog::text::{Port, Text, shape};
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

pub(super) fn emit(netlist: &Netlist) -> Emitted {
    Emitter { netlist, outline: &Outline::of(netlist), written: HashMap::new() }.instance(0)
}

struct Emitter<'a> {
    netlist: &'a Netlist,
    outline: &'a Outline,
    /// By the place of the first region of each circuit.
    written: HashMap<usize, Emitted>,
}

impl<'a> Emitter<'a> {
    fn instance(&mut self, place: usize) -> Emitted {
        let first = self.outline.alike[place][0];
        if !self.written.contains_key(&first) {
            let module = self.module(first);
            self.written.insert(first, module);
        }
        let nets = |place: usize| {
            self.outline.regions[place].inputs.iter().chain(&self.outline.regions[place].members).copied()
        };
        self.written[&first].clone().moved(&nets(first).zip(nets(place)).collect())
    }

    fn module(&mut self, place: usize) -> Emitted {
        let (netlist, outline, region) = (self.netlist, self.outline, &self.outline.regions[place]);
        let inputs = netlist.inputs.iter().map(|port| &port.name);
        let ports = inputs.chain(netlist.outputs.iter().map(|port| &port.name)).filter(|_| place == 0);
        let mut taken: BTreeSet<_> = ports.cloned().chain(["clock", "unused", "valid_at"].map(String::from)).collect();
        // A stage's instance has its name, which a signal inside must not hide.
        if region.role(netlist) == Some(Role::Stage) {
            taken.insert(netlist.scopes.all[region.scope].name.clone());
        }
        let children = self.children(place, &mut taken);
        let of_child = |child: &Child| {
            let ports = child.region.outputs.iter().zip(&child.module.outputs);
            ports.map(|(&id, port)| (id, format!("{}_{port}", child.name))).collect::<Vec<_>>()
        };
        let namer = Namer::new(netlist, outline, place, children.iter().flat_map(of_child).collect());
        let body = Body::new(netlist, outline, place, &namer, &children);
        let (names, lines) = body.written(&taken);

        let is_clocked = region.members.iter().any(|&id| netlist.nets[id].op.is_clocked());
        let clock = Port { direction: "input wire", shape: String::new(), name: "clock".into(), note: String::new() };
        let ports = if place == 0 { self.block_ports() } else { self.unit_ports(region, &names, &body) };
        let ports: Vec<_> = is_clocked.then_some(clock).into_iter().chain(ports).collect();
        let port_names = |nets: &[NetId]| nets.iter().map(|id| names[id].clone()).collect();
        Emitted {
            text: Rc::new(Text::new(&self.title(region), &ports, lines)),
            is_clocked,
            signals: body.shown(&names).into_iter().map(|(name, nets)| Shown { name, nets, id: 0 }).collect(),
            inputs: port_names(&region.inputs),
            outputs: port_names(&region.outputs),
            children: children.iter().map(|child| (child.name.clone(), child.module.clone())).collect(),
        }
    }

    /// An instance is named after the scopes around it, or else after its kind.
    fn children(&mut self, place: usize, taken: &mut BTreeSet<String>) -> Vec<Child<'a>> {
        let (netlist, outline) = (self.netlist, self.outline);
        let places = outline.children(netlist, place);
        let modules: Vec<_> = places.iter().map(|&child| self.instance(child)).collect();
        let name = |(&child, module): (&usize, &Emitted)| {
            let region = &outline.regions[child];
            let prefix = netlist.scopes.prefix(outline.regions[place].scope, region.scope);
            let kind = &module.text.kind;
            let is_named = region.role(netlist) != Some(Role::Repeated) && !prefix.is_empty()
                || prefix.contains(kind.rsplit('_').next().unwrap_or(kind));
            (child, if is_named { prefix.trim_end_matches('_').into() } else { prefix + kind })
        };
        let names = told_apart(places.iter().zip(&modules).map(name), taken);
        let child = |(place, module)| Child { name: names[&place].clone(), region: &outline.regions[place], module };
        places.into_iter().zip(modules).map(child).collect()
    }

    fn title(&self, region: &Region) -> String {
        self.netlist.scopes.all[region.scope].unit.as_ref().map_or(&self.netlist.title, |unit| &unit.title).clone()
    }

    fn block_ports(&self) -> Vec<Port> {
        let netlist = self.netlist;
        let inputs = netlist.inputs.iter().enumerate().filter(|&(place, _)| place > 0 || netlist.has_reset());
        let inputs = inputs.map(|(_, port)| ("input wire", &port.name, &port.layout));
        let outputs = netlist.outputs.iter().map(|port| ("output wire", &port.name, &port.layout));
        let port = |(direction, name, layout): (_, &String, &Layout)| {
            let signed = matches!(layout.fields(), [only] if only.format.signed);
            Port { direction, shape: shape(layout.width(), signed), name: name.clone(), note: layout.summary() }
        };
        inputs.chain(outputs).map(port).collect()
    }

    fn unit_ports(&self, region: &Region, names: &HashMap<NetId, String>, body: &Body) -> Vec<Port> {
        let port = |direction, id: NetId| {
            let net = &self.netlist.nets[id];
            let (shape, format) = declared(net);
            let cycle = match net.name {
                _ if direction == "input wire" => None,
                Some(Name::Delayed(_)) => None,
                _ => {
                    net.cycle.map(|cycle| (cycle + usize::from(net.op.is_clocked())).saturating_sub(region.first_cycle))
                }
            };
            let notes =
                [Some(format).filter(|format| !format.is_empty()), cycle.map(|cycle| format!("in cycle {cycle}"))];
            Port {
                direction,
                shape,
                name: names[&id].clone(),
                note: notes.into_iter().flatten().collect::<Vec<_>>().join(", "),
            }
        };
        let is_reg = |id: NetId| {
            body.is_own(id)
                && !body.ends_a_line(id)
                && matches!(self.netlist.nets[id].op, Op::Register { .. } | Op::Choose { .. })
        };
        let inputs = region.inputs.iter().map(|&id| port("input wire", id));
        inputs
            .chain(region.outputs.iter().map(|&id| port(if is_reg(id) { "output reg" } else { "output wire" }, id)))
            .collect()
    }
}
