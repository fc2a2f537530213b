//! A graph's inputs and outputs.

use super::fields::Fields;
use super::graph::{Graph, OutputPort};
use super::net::{Op, Range};
use super::value::Value;
use crate::fixedpoint::Format;
use crate::rtl::layout::Layout;

impl Graph {
    pub fn reset(&self) -> Value<'_> {
        self.steady(self.net(Op::Input { port: 0, offset: 0 }, Range::BIT), 0)
    }

    pub fn input(&self, name: &str, format: Format) -> Value<'_> {
        let port = self.add_input(name, &Layout::number(format));
        self.input_field(port, 0, format)
    }

    pub fn flag(&self, name: &str) -> Value<'_> {
        self.input(name, Format::bits(1))
    }

    pub fn input_bus(&self, name: &str, layout: &Layout) -> Fields<'_> {
        let port = self.add_input(name, layout);
        Fields::of(layout, |field| {
            self.input_field(port, field.offset, field.format).named(&format!("{name}_{}", field.name))
        })
    }

    fn input_field(&self, port: usize, offset: usize, format: Format) -> Value<'_> {
        self.steady(self.net(Op::Input { port, offset }, Range::of(format)), format.fraction as i32)
    }

    pub fn output(&self, name: &str, format: Format, value: Value) {
        self.output_bus(name, &Layout::number(format), Fields::default().with("value", value));
    }

    pub fn output_flag(&self, name: &str, value: Value) {
        self.output(name, Format::bits(1), value);
    }

    /// Drives several buses in one cycle, which is returned.
    pub fn output_buses<'g>(&'g self, buses: impl IntoIterator<Item = (&'static str, Layout, Fields<'g>)>) -> usize {
        let buses: Vec<_> = buses.into_iter().collect();
        let values = buses.iter().flat_map(|(_, layout, fields)| fields.in_order_of(layout));
        let values = self.out_of_registers(values.collect());
        let cycle = values.iter().map(|value| value.ready()).max().unwrap_or(0);
        let mut values = values.into_iter();
        for (name, layout, _) in buses {
            self.step(&format!("Deliver the {name} in cycle {cycle}."));
            self.output_bus(
                name,
                &layout,
                Fields::of(&layout, |_| values.next().expect("one for each field").at(cycle)),
            );
        }
        cycle
    }

    /// Drives a bus, with all its fields in one cycle, which is returned.
    pub fn output_bus(&self, name: &str, layout: &Layout, fields: Fields) -> usize {
        let values = self.out_of_registers(fields.in_order_of(layout));
        let before = self.parts.borrow().step;
        let cycle = values.iter().map(|value| value.ready()).max().unwrap_or(0);
        if cycle > 0 {
            self.step(&format!("Deliver the {name} in cycle {cycle}."));
        }
        let fields = layout.fields().iter().zip(values).map(|(field, value)| {
            let value = value.at(cycle).fitting(field.format, &format!("{name}_{}", field.name));
            (field.offset, field.format.width(), value.net)
        });
        let port = OutputPort { name: name.into(), layout: layout.clone(), fields: fields.collect() };
        let parts = &mut *self.parts.borrow_mut();
        parts.outputs.push(port);
        parts.step = before;
        cycle
    }
}
