//! A datapath under construction: its nets, ports and stored state.

use super::net::{Net, NetId, Op, Range};
use super::timing::{Age, Pipeline};
use super::value::Value;
use crate::fixedpoint::Format;
use crate::hardware::layout::Layout;
use std::cell::{Cell, OnceCell, RefCell};
use std::collections::HashMap;

/// The reset of the block's `sys` interface, which every graph has as its first input.
pub(super) const RESET_PORT: &str = "sys_reset";

pub(super) struct InputPort {
    pub name: String,
    pub width: usize,
}

pub(super) struct OutputPort {
    pub name: String,
    pub width: usize,
    /// Offset, width and source of each field.
    pub fields: Vec<(usize, u32, NetId)>,
}

#[derive(Default)]
pub(super) struct Parts {
    pub nets: Vec<Net>,
    pub inputs: Vec<InputPort>,
    pub outputs: Vec<OutputPort>,
    /// Finds an operation that already exists, so that it is built once.
    known: HashMap<(Op, Range), NetId>,
    prefix: String,
}

pub struct Graph {
    /// `kind: Purpose.`, which names and introduces the Verilog module.
    pub(super) title: String,
    pub(super) parts: RefCell<Parts>,
    pub(super) pipeline: OnceCell<Pipeline>,
    /// See [`product_terms`](super::product_terms). It changes cycles, so the cores of revision 1 leave it off.
    pub splits_wide_products: Cell<bool>,
}

/// The fields of an input bus.
pub struct Fields<'g>(Vec<(String, Value<'g>)>);

impl<'g> Fields<'g> {
    pub fn array(&self, group: &str) -> Vec<Value<'g>> {
        self.0.iter().filter(|(name, _)| name == group).map(|&(_, value)| value).collect()
    }

    pub fn get(&self, name: &str) -> Value<'g> {
        *self.array(name).first().unwrap_or_else(|| panic!("no field {name}"))
    }

    /// Zero, on a bus without that field.
    pub fn get_or_zero(&self, name: &str) -> Value<'g> {
        self.array(name).pop().unwrap_or_else(|| self.0[0].1.graph.constant(0))
    }

    /// The fields of these groups, as far as the bus has them.
    pub fn groups(&self, groups: &[&str]) -> Vec<Value<'g>> {
        groups.iter().flat_map(|group| self.array(group)).collect()
    }

    pub fn all(&self) -> Vec<Value<'g>> {
        self.0.iter().map(|&(_, value)| value).collect()
    }

    pub fn map(self, change: impl Fn(Value<'g>) -> Value<'g>) -> Self {
        Self(self.0.into_iter().map(|(name, value)| (name, change(value))).collect())
    }
}

impl Graph {
    pub fn new(kind: &str, purpose: &str) -> Self {
        let graph = Self {
            title: format!("{kind}: {purpose}"),
            parts: RefCell::default(),
            pipeline: OnceCell::new(),
            splits_wide_products: Cell::new(false),
        };
        graph.flag(RESET_PORT);
        graph
    }

    pub fn reset(&self) -> Value<'_> {
        self.steady(self.net(Op::Input { port: 0, offset: 0 }, Range::BIT), 0)
    }

    pub fn constant(&self, value: i64) -> Value<'_> {
        self.steady(self.net(Op::Constant(value), Range { min: value, max: value }), 0)
    }

    /// A constant of `steps` in the scale of `format`.
    pub fn steps(&self, steps: i64, format: Format) -> Value<'_> {
        self.constant(steps).scaled(-(format.fraction as i32))
    }

    /// The greatest value of a format, as for a distance that no codeword has set.
    pub fn greatest(&self, format: Format) -> Value<'_> {
        self.steps(format.step_range().1, format)
    }

    pub fn input(&self, name: &str, format: Format) -> Value<'_> {
        let port = self.add_input(name, format.width() as usize);
        self.input_field(port, 0, format)
    }

    pub fn flag(&self, name: &str) -> Value<'_> {
        self.input(name, Format::bits(1))
    }

    pub fn input_bus(&self, name: &str, layout: &Layout) -> Fields<'_> {
        let port = self.add_input(name, layout.width());
        let fields = layout.fields().iter().map(|field| {
            let value = self.input_field(port, field.offset, field.format);
            (field.group.clone(), value.named(&format!("{name}_{}", field.name)))
        });
        Fields(fields.collect())
    }

    fn add_input(&self, name: &str, width: usize) -> usize {
        let inputs = &mut self.parts.borrow_mut().inputs;
        inputs.push(InputPort { name: name.into(), width });
        inputs.len() - 1
    }

    fn input_field(&self, port: usize, offset: usize, format: Format) -> Value<'_> {
        self.steady(self.net(Op::Input { port, offset }, Range::of(format)), format.fraction as i32)
    }

    pub fn output(&self, name: &str, format: Format, value: Value) {
        self.output_all(name, &Layout::default().field(name, format), &[value]);
    }

    pub fn output_flag(&self, name: &str, value: Value) {
        self.output(name, Format::bits(1), value);
    }

    /// Drives a bus from its groups of fields, all in one cycle, which is returned.
    pub fn output_bus(&self, name: &str, layout: &Layout, groups: &[(&str, &[Value])]) -> usize {
        let given = groups.iter().flat_map(|(group, values)| values.iter().map(move |_| *group));
        assert!(given.eq(layout.fields().iter().map(|field| &field.group)), "fields of {name}");
        let values: Vec<_> = groups.iter().flat_map(|(_, values)| values.iter().copied()).collect();
        self.output_all(name, layout, &values)
    }

    /// Like [`Self::output_bus`], from a value for each field in order.
    pub fn output_all(&self, name: &str, layout: &Layout, values: &[Value]) -> usize {
        assert_eq!(values.len(), layout.fields().len(), "fields of {name}");
        let cycle = values.iter().map(|value| value.ready()).max().unwrap_or(0);
        let fields = layout.fields().iter().zip(values).map(|(field, value)| {
            let value = value.at(cycle).fitting(field.format, &field.name);
            (field.offset, field.format.width(), value.net)
        });
        let port = OutputPort { name: name.into(), width: layout.width(), fields: fields.collect() };
        self.parts.borrow_mut().outputs.push(port);
        cycle
    }

    /// A register whose next value may depend on itself; see [`Value::update`].
    pub fn state(&self, name: &str, format: Format) -> Value<'_> {
        let zero = self.constant(0).net;
        let op = Op::Register { next: zero, enable: zero, clear: zero };
        let net = self.push(op, Range::of(format));
        self.steady(net, format.fraction as i32).named(name)
    }

    /// Builds part of the graph with `prefix` before every name.
    pub fn scope<T>(&self, prefix: &str, build: impl FnOnce() -> T) -> T {
        let outer = self.parts.borrow().prefix.clone();
        self.parts.borrow_mut().prefix = format!("{outer}{prefix}_");
        let built = build();
        self.parts.borrow_mut().prefix = outer;
        built
    }

    pub(super) fn steady(&self, net: NetId, fraction: i32) -> Value<'_> {
        Value { graph: self, net, fraction, age: Age::Steady }
    }

    pub(super) fn net(&self, op: Op, range: Range) -> NetId {
        let op = if range.min == range.max { Op::Constant(range.min) } else { op };
        let key = (op, range);
        let known = self.parts.borrow().known.get(&key).copied();
        known.unwrap_or_else(|| {
            let net = self.push(key.0.clone(), range);
            self.parts.borrow_mut().known.insert(key, net);
            net
        })
    }

    fn push(&self, op: Op, range: Range) -> NetId {
        let nets = &mut self.parts.borrow_mut().nets;
        nets.push(Net { op, range, name: None });
        nets.len() - 1
    }

    /// The first name that a net is given stays.
    pub(super) fn name(&self, net: NetId, name: &str) {
        let parts = &mut *self.parts.borrow_mut();
        parts.nets[net].name.get_or_insert_with(|| format!("{}{name}", parts.prefix));
    }
}
