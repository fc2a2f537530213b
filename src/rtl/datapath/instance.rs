//! An instance of an emitted module, as rust_hdl's probes see it: its text, its signals and its children.

use super::net::NetId;
use super::netlist::Netlist;
use crate::rtl::bus::Probed;
use crate::rtl::verilog::text::Text;
use rust_hdl_core::prelude::*;
use rust_hdl_core::signal::get_signal_id;
use std::collections::HashMap;
use std::rc::Rc;

/// An instance of a module.
#[derive(Clone)]
pub(super) struct Emitted {
    pub text: Rc<Text>,
    pub is_clocked: bool,
    pub signals: Vec<Shown>,
    pub children: Vec<(String, Emitted)>,
    /// The names of a unit's ports, beside the region's nets.
    pub inputs: Vec<String>,
    pub outputs: Vec<String>,
}

#[derive(Clone)]
pub(super) struct Shown {
    pub name: String,
    /// One, or a flag for each bit.
    pub nets: Vec<NetId>,
    pub id: usize,
}

impl Emitted {
    /// Another instance, on these nets.
    pub fn moved(mut self, nets: &HashMap<NetId, NetId>) -> Self {
        for signal in &mut self.signals {
            signal.nets.iter_mut().for_each(|net| *net = nets[net]);
            signal.id = get_signal_id();
        }
        self.children = self.children.into_iter().map(|(name, child)| (name, child.moved(nets))).collect();
        self
    }

    /// Shows what is inside, with the nets at these `values`.
    pub fn accept(&self, netlist: &Netlist, values: &[i64], probe: &mut dyn Probe) {
        for Shown { name, nets, id } in &self.signals {
            let first = &netlist.nets[nets[0]];
            let kind = AtomKind::LocalSignal;
            let (width, signed) = (nets.len().max(first.range.width() as usize), first.range.is_signed());
            let bit = |index: usize| {
                if nets.len() > 1 { values[nets[index]] == 1 } else { values[nets[0]] >> index & 1 == 1 }
            };
            probe.visit_atom(name, &Probed { kind, width, signed, id: *id, bit: &bit, ..Probed::NOTHING });
        }
        for (name, child) in &self.children {
            probe.visit_start_scope(name, child);
            child.accept(netlist, values, probe);
            probe.visit_end_scope(name, child);
        }
    }
}

impl Logic for Emitted {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        Verilog::Custom(self.text.to_custom())
    }
}

/// The netlist is simulated as a whole, so a unit has nothing to do.
impl Block for Emitted {
    fn connect_all(&mut self) {}
    fn update_all(&mut self) {}
    fn has_changed(&self) -> bool {
        false
    }
    fn accept(&self, _: &str, _: &mut dyn Probe) {}
}
