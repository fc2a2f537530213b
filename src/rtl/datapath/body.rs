//! The statements of one module: which nets have names, and what drives each.

use super::graph::OutputPort;
use super::inline::{Driver, Inliner};
use super::instance::Emitted;
use super::names::Namer;
use super::net::{Name, NetId, Op};
use super::netlist::Netlist;
use super::outline::{Outline, Region};
use super::sections::{self, Form, Place, Statement};
use crate::rtl::verilog::expression::Expression;
use crate::rtl::verilog::{primitives, text};
use std::collections::{BTreeMap, BTreeSet, HashMap};

/// Fewer registers in a row are shorter written out than as an instance.
const SHORTEST_LINE: usize = 3;

pub(super) struct Child<'a> {
    pub name: String,
    pub region: &'a Region,
    pub module: Emitted,
}

pub(super) struct Body<'a> {
    netlist: &'a Netlist,
    outline: &'a Outline,
    place: usize,
    namer: &'a Namer<'a>,
    children: &'a [Child<'a>],
    /// The nets that are in no child.
    own: BTreeSet<NetId>,
    /// The registers of each delay line, by its last.
    lines: BTreeMap<NetId, Vec<NetId>>,
    /// The pipeline's tokens, from cycle 1 on.
    tokens: Vec<NetId>,
}

type Names = HashMap<NetId, String>;

impl<'a> Body<'a> {
    pub fn new(
        netlist: &'a Netlist,
        outline: &'a Outline,
        place: usize,
        namer: &'a Namer<'a>,
        children: &'a [Child<'a>],
    ) -> Self {
        let members = outline.regions[place].members.iter().copied();
        let own: BTreeSet<_> = members
            .filter(|&id| netlist.floats(id) || outline.home(netlist, netlist.nets[id].scope) == place)
            .collect();
        let is_copy = |id: NetId| own.contains(&id) && matches!(netlist.nets[id].name, Some(Name::Delayed(_)));
        let only_passes_on = |id: NetId| {
            is_copy(id) && !netlist.is_output(id) && matches!(outline.readers[id][..], [next] if is_copy(next))
        };
        let line = |last: NetId| {
            let before = |&id: &NetId| Some(netlist.nets[id].op.operands()[0]).filter(|&id| only_passes_on(id));
            (last, std::iter::successors(Some(last), before).collect::<Vec<_>>())
        };
        let lines = own.iter().copied().filter(|&id| is_copy(id) && !only_passes_on(id)).map(line);
        let lines = lines.filter(|(_, registers)| registers.len() >= SHORTEST_LINE).collect();
        let tokens = own.iter().copied().filter(|&id| matches!(netlist.nets[id].name, Some(Name::Token(_)))).collect();
        Self { netlist, outline, place, namer, children, own, lines, tokens }
    }

    fn region(&self) -> &'a Region {
        &self.outline.regions[self.place]
    }

    pub fn is_own(&self, id: NetId) -> bool {
        self.own.contains(&id)
    }

    pub fn ends_a_line(&self, id: NetId) -> bool {
        self.lines.contains_key(&id)
    }

    /// The names of its signals, and its lines. Each trial may find more nets that cannot be folded.
    pub fn written(&self, taken: &BTreeSet<String>) -> (Names, Vec<String>) {
        let mut signals = self.first_signals();
        loop {
            let mut names = self.namer.distinct(&signals, taken.clone());
            names.extend(self.tokens.iter().zip(1..).map(|(&id, age)| (id, format!("valid_at[{age}]"))));
            let inliner = Inliner::new(self.netlist, &names);
            let statements = self.statements(&inliner, &names, &signals);
            let promoted = inliner.promoted.take();
            if promoted.is_empty() {
                let (count, mut lines) = (self.tokens.len(), Vec::new());
                lines.extend(
                    (count > 0).then(|| format!("    reg [{count}:1] valid_at;  // The cycles that hold a job")),
                );
                lines.extend(sections::lines(self.netlist, self.region(), &names, &statements));
                lines.extend(text::unused(self.unread(&names, &statements)));
                return (names, lines);
            }
            signals.extend(promoted);
        }
    }

    fn first_signals(&self) -> BTreeSet<NetId> {
        let hidden: BTreeSet<_> = self.lines.values().flat_map(|line| &line[1..]).chain(&self.tokens).collect();
        let is_signal = |id: &&NetId| {
            let net = &self.netlist.nets[**id];
            let is_named = net.name.as_ref().and_then(Name::text).is_some() || matches!(net.op, Op::Input { .. });
            // A register that has taken over the name says it once.
            let only_loads_a_copy = !matches!(net.op, Op::Input { .. })
                && !self.netlist.is_output(**id)
                && matches!(self.outline.readers[**id][..], [reader] if self.is_plain_copy(reader));
            (is_named && !only_loads_a_copy || net.op.is_clocked()) && !hidden.contains(id)
        };
        let of_children = self.children.iter().flat_map(|child| &child.region.outputs);
        let ports = self.region().inputs.iter().chain(&self.region().outputs);
        self.own.iter().filter(is_signal).chain(of_children).chain(ports).copied().collect()
    }

    /// Whether it is a register of this module that delays a net, and is in no delay line.
    fn is_plain_copy(&self, id: NetId) -> bool {
        let is_in_a_line = || self.lines.values().any(|line| line.contains(&id));
        self.is_own(id) && matches!(self.netlist.nets[id].name, Some(Name::Delayed(_))) && !is_in_a_line()
    }

    /// Each signal that is no port of the block, with its nets.
    pub fn shown(&self, names: &Names) -> Vec<(String, Vec<NetId>)> {
        let is_shown =
            |id: &NetId| !self.tokens.contains(id) && (self.place > 0 || self.netlist.whole_port(*id).is_none());
        let nets: BTreeSet<_> = names.keys().copied().filter(is_shown).collect();
        let tokens = (!self.tokens.is_empty()).then(|| ("valid_at".into(), self.tokens.clone()));
        tokens.into_iter().chain(nets.into_iter().map(|id| (names[&id].clone(), vec![id]))).collect()
    }

    fn statements(&self, inliner: &Inliner, names: &Names, signals: &BTreeSet<NetId>) -> Vec<Statement> {
        let mut statements = Vec::new();
        let mut add = |place, drives: Vec<NetId>, form| {
            statements.push(Statement { place, drives, form, reads: inliner.read.take() })
        };
        if let Some(&first) = self.tokens.first() {
            add(Place::default(), Vec::new(), self.token_register(inliner, first));
        }
        let mut guards = HashMap::new();
        for &id in signals.iter().filter(|&&id| self.is_own(id)) {
            let (net, name) = (&self.netlist.nets[id], &names[&id]);
            let place = self.place_of(id);
            let form = match net.op {
                Op::Input { .. } if self.netlist.whole_port(id).is_some() => continue,
                Op::Input { port, offset } => {
                    let port = &self.netlist.inputs[port];
                    Form::Wire(Driver::Value(Expression::bits_of(
                        &port.name,
                        port.layout.width(),
                        false,
                        offset,
                        net.range.width() as usize,
                    )))
                }
                Op::Register { .. } if self.ends_a_line(id) => Form::Instance(vec![self.delay_line(inliner, id, name)]),
                Op::Register { next, enable, clear } => {
                    let condition = |id: NetId, always| {
                        (self.netlist.nets[id].op != Op::Constant(always)).then(|| inliner.whole(id).to_string())
                    };
                    let guard = guards
                        .entry((place, enable, clear))
                        .or_insert_with(|| [condition(clear, 0), condition(enable, 1)]);
                    Form::Register { guard: guard.clone(), next: inliner.loaded(next, net.range.width()) }
                }
                Op::Memory { .. } => Form::Instance(vec![self.ram(inliner, id, name)]),
                _ => Form::Wire(inliner.driver(id)),
            };
            add(place, vec![id], form);
        }
        for child in self.children {
            let step = self.outline.step_in(self.netlist, self.place, self.netlist.scopes.all[child.region.scope].step);
            add(
                Place { step, cycle: child.region.cycles(self.netlist).min() },
                child.region.outputs.clone(),
                instance(inliner, child),
            );
        }
        for port in self.netlist.outputs.iter().filter(|_| self.place == 0) {
            add(Place::OUTPUTS, Vec::new(), output(inliner, port));
        }
        statements
    }

    /// Copies of what an earlier step made stand together, before the cycles of the step that needs them.
    fn place_of(&self, id: NetId) -> Place {
        let step_of = |id: NetId| self.outline.step_in(self.netlist, self.place, self.netlist.nets[id].step);
        let first = self.lines.get(&id).and_then(|line| line.last()).unwrap_or(&id);
        let is_brought = step_of(self.namer.original(id)) != step_of(id);
        Place { step: step_of(id), cycle: self.netlist.nets[*first].cycle.filter(|_| !is_brought) }
    }

    fn token_register(&self, inliner: &Inliner, first: NetId) -> Form {
        let (count, operands) = (self.tokens.len(), self.netlist.nets[first].op.operands());
        let earlier = (count > 1).then(|| Expression::bits_of("valid_at", usize::MAX, false, 1, count - 1));
        self.tokens[..count - 1].iter().for_each(|&id| drop(inliner.whole(id)));
        let shifted = Expression::joined(earlier.into_iter().chain([inliner.whole(operands[0])]));
        let (reset, none) = (inliner.whole(operands[2]), Expression::literal(0, count as u32));
        Form::Instance(vec![
            "    always @(posedge clock)".into(),
            format!("        if ({reset}) valid_at <= {none};"),
            format!("        else valid_at <= {shifted};"),
        ])
    }

    fn delay_line(&self, inliner: &Inliner, last: NetId, name: &str) -> String {
        let operands: Vec<_> = self.lines[&last].iter().map(|&id| self.netlist.nets[id].op.operands()).collect();
        let (stages, width) = (operands.len(), self.netlist.nets[last].range.width());
        let load = match operands.iter().all(|operands| self.netlist.is_constant(operands[1])) {
            true => Expression::literal(1, 1).repeated(stages as u32),
            false => Expression::joined(operands.iter().map(|operands| inliner.whole(operands[1]))),
        };
        let connections = [
            clock(),
            ("load", load),
            ("d", inliner.bits(operands[stages - 1][0], 0, width)),
            ("q", Expression::atom(name, false)),
        ];
        text::primitive(
            primitives::DELAY,
            &[("WIDTH", width), ("STAGES", stages as u32)],
            &format!("{name}_delay"),
            &connections,
        )
    }

    fn ram(&self, inliner: &Inliner, id: NetId, name: &str) -> String {
        let (width, address_bits) = (self.netlist.nets[id].range.width(), self.netlist.address_width(id));
        let ports =
            [("write", 1), ("write_address", address_bits), ("d", width), ("read", 1), ("read_address", address_bits)];
        let inputs = ports
            .into_iter()
            .zip(self.netlist.nets[id].op.operands())
            .map(|((port, width), id)| (port, inliner.bits(id, 0, width)));
        let connections: Vec<_> =
            [clock()].into_iter().chain(inputs).chain([("q", Expression::atom(name, false))]).collect();
        let kind = if width >= 36 && address_bits >= 5 { primitives::WIDE_RAM } else { primitives::RAM };
        text::primitive(kind, &[("WIDTH", width), ("ADDRESS_BITS", address_bits)], &format!("{name}_ram"), &connections)
    }

    /// The bits of the ports and the signals that nothing reads.
    fn unread(&self, names: &Names, statements: &[Statement]) -> Vec<Expression> {
        let (netlist, mut read, mut unread) = (self.netlist, HashMap::<NetId, u64>::new(), Vec::new());
        statements
            .iter()
            .flat_map(|statement| &statement.reads)
            .for_each(|(&id, bits)| *read.entry(id).or_default() |= bits);
        for (place, port) in netlist.inputs.iter().enumerate().skip(1).filter(|_| self.place == 0) {
            let mut is_taken = vec![false; port.layout.width()];
            for &id in &netlist.from_inputs {
                if let Op::Input { port, offset } = netlist.nets[id].op
                    && port == place
                {
                    is_taken[offset..][..netlist.nets[id].range.width() as usize].fill(true);
                }
            }
            unread.extend(gaps(&port.name, &is_taken));
        }
        for id in BTreeSet::from_iter(names.keys()).into_iter().filter(|id| !self.region().outputs.contains(id)) {
            let bits = read.get(id).copied().unwrap_or(0);
            unread.extend(gaps(
                &names[id],
                &(0..netlist.nets[*id].range.width()).map(|bit| bits >> bit & 1 == 1).collect::<Vec<_>>(),
            ));
        }
        unread
    }
}

fn clock() -> (&'static str, Expression) {
    ("clock", Expression::atom("clock", false))
}

/// A long bus has a line for each group of fields.
fn output(inliner: &Inliner, OutputPort { name, layout, fields }: &OutputPort) -> Form {
    let values: Vec<_> = layout
        .fields()
        .iter()
        .zip(fields)
        .rev()
        .map(|(field, &(_, width, id))| (&field.group, inliner.bits(id, 0, width)))
        .collect();
    let whole = format!("    assign {name} = {};", Expression::joined(values.iter().map(|value| value.1.clone())));
    if whole.len() <= text::COLUMNS || values.len() == 1 {
        return Form::Instance(vec![whole]);
    }
    let groups: Vec<_> = values.chunk_by(|a, b| a.0 == b.0).collect();
    let line = |(place, group): (usize, &&[(&String, Expression)])| {
        let list: Vec<_> = group.iter().map(|value| value.1.to_string()).collect();
        text::noted(
            format!("        {}{}", list.join(", "), if place + 1 < groups.len() { "," } else { "" }),
            group[0].0,
        )
    };
    let lines = groups.iter().enumerate().map(line);
    Form::Instance([format!("    assign {name} = {{")].into_iter().chain(lines).chain(["    };".into()]).collect())
}

fn instance(inliner: &Inliner, Child { name, region, module }: &Child) -> Form {
    let clock = module.is_clocked.then(|| ("clock".into(), clock().1));
    let inputs = module.inputs.iter().zip(&region.inputs).map(|(port, &id)| (port.clone(), inliner.whole(id)));
    let outputs = module.outputs.iter().zip(&region.outputs).map(|(port, &id)| (port.clone(), inliner.target(id)));
    Form::Instance(text::instance(name, &clock.into_iter().chain(inputs).chain(outputs).collect::<Vec<_>>()).into())
}

/// The runs of a net's bits that are not read.
fn gaps(name: &str, is_read: &[bool]) -> Vec<Expression> {
    let (mut offset, mut gaps) = (0, Vec::new());
    for run in is_read.chunk_by(|a, b| a == b) {
        gaps.extend((!run[0]).then(|| Expression::bits_of(name, is_read.len(), false, offset, run.len())));
        offset += run.len();
    }
    gaps
}
