//! The expression of a net, with those that it alone uses folded into it.
//!
//! Every expression is asked for at an exact width. Sums, differences and choices are the same modulo any width, so they
//! fold at that of their user. Verilog can select bits only from a name, so a net that is read from above its lowest bit,
//! or twice, stays a *signal*.

use super::net::{NetId, Op};
use super::netlist::Netlist;
use crate::rtl::verilog::expression::Expression;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashMap};

/// A longer expression is easier to read with a name.
const LONGEST_FOLDED: usize = 100;
const LONGEST_REPEATED: usize = 45;

pub(super) struct Inliner<'a> {
    netlist: &'a Netlist,
    /// Of the signals.
    names: &'a HashMap<NetId, String>,
    /// The nets that a multiplier takes, directly or through registers.
    factors: BTreeSet<NetId>,
    folded: RefCell<BTreeSet<NetId>>,
    /// Nets that turned out to need a name. What was written is then only a trial.
    pub promoted: RefCell<BTreeSet<NetId>>,
    /// The bits of each signal that were read since this was last taken.
    pub read: RefCell<BTreeMap<NetId, u64>>,
}

/// What a signal is given.
pub(super) enum Driver {
    Value(Expression),
    /// An index, and the labels and the value of each arm.
    Case(Expression, Vec<(String, Expression)>),
}

impl<'a> Inliner<'a> {
    pub fn new(netlist: &'a Netlist, names: &'a HashMap<NetId, String>) -> Self {
        let (folded, promoted, read) = Default::default();
        Self { netlist, names, factors: factors(netlist), folded, promoted, read }
    }

    fn width(&self, id: NetId) -> u32 {
        self.netlist.nets[id].range.width()
    }

    fn is_signed(&self, id: NetId) -> bool {
        self.netlist.nets[id].range.is_signed()
    }

    /// Whether operands outside their ranges, as after power-up, could overflow it. Computed wider, it would then differ.
    fn can_wrap(&self, id: NetId) -> bool {
        let op = &self.netlist.nets[id].op;
        let fills_it = |operand: &NetId| self.netlist.nets[*operand].range.signed_width() >= self.width(id);
        matches!(op, Op::Add(..) | Op::Subtract(..) | Op::Negate(_))
            && self.is_signed(id)
            && op.operands().iter().any(fills_it)
    }

    /// A signal where it is driven.
    pub fn target(&self, id: NetId) -> Expression {
        Expression::atom(&self.names[&id], false)
    }

    pub fn whole(&self, id: NetId) -> Expression {
        self.bits(id, 0, self.width(id))
    }

    /// Exactly `width` bits of a net from `offset` up, extended by its sign where it ends.
    pub fn bits(&self, id: NetId, offset: u32, width: u32) -> Expression {
        let op = &self.netlist.nets[id].op;
        if let Op::Constant(value) = op {
            return Expression::literal(value >> offset.min(63), width);
        }
        if let Some(name) = self.names.get(&id) {
            return self.extended(id, offset, width, |offset, width| {
                *self.read.borrow_mut().entry(id).or_default() |= (u64::MAX >> (64 - width)) << offset;
                Expression::bits_of(name, self.width(id) as usize, self.is_signed(id), offset as usize, width as usize)
            });
        }
        let is_first = self.folded.borrow_mut().insert(id);
        let is_cheap = op.is_wiring() || matches!(op, Op::Not(flag) if self.names.contains_key(flag));
        let must_be_named = matches!(op, Op::Multiply(..) | Op::Choose { .. })
            || !is_cheap && (offset > 0 || !is_first || width > self.width(id) && self.can_wrap(id));
        let longest = match op {
            _ if !is_first => LONGEST_REPEATED,
            Op::Or(..) => usize::MAX,
            _ => LONGEST_FOLDED,
        };
        let folded =
            (!must_be_named && !self.promoted.borrow().contains(&id)).then(|| self.computed(id, offset, width));
        folded.filter(|folded| folded.length() <= longest || matches!(op, Op::Slice(..))).unwrap_or_else(|| {
            self.promoted.borrow_mut().insert(id);
            Expression::atom("a_name_of_the_usual_length", self.is_signed(id))
        })
    }

    /// Those of the bits that the net has, from `own`, below copies of its sign for the rest.
    fn extended(&self, id: NetId, offset: u32, width: u32, own: impl Fn(u32, u32) -> Expression) -> Expression {
        let present = self.width(id).saturating_sub(offset).min(width);
        let extension = (width > present).then(|| match self.is_signed(id) {
            true => own(self.width(id) - 1, 1).repeated(width - present),
            false => Expression::literal(0, width - present),
        });
        Expression::joined(extension.into_iter().chain((present > 0).then(|| own(offset, present))))
    }

    /// A net's operation. Only wiring can begin at an `offset`.
    fn computed(&self, id: NetId, offset: u32, width: u32) -> Expression {
        let sized = |operand| self.bits(operand, 0, width);
        // Yosys moves such a sum into the wider pre-adder of a 7-series multiplier, and extends unsigned terms with zeros.
        let is_signed_factor = self.is_signed(id) && self.factors.contains(&id);
        let term = |operand| if is_signed_factor { sized(operand).typed(true) } else { sized(operand) };
        match self.netlist.nets[id].op {
            Op::Slice(source, first) => {
                let keeps_the_top =
                    first + self.width(id) >= self.width(source) && self.is_signed(id) == self.is_signed(source);
                let own = |offset, width| self.bits(source, first + offset, width);
                if keeps_the_top { own(offset, width) } else { self.extended(id, offset, width, own) }
            }
            Op::Join { high, low, low_width } => {
                let below = low_width.saturating_sub(offset).min(width);
                let high = (width > below).then(|| self.bits(high, offset.saturating_sub(low_width), width - below));
                Expression::joined(high.into_iter().chain((below > 0).then(|| self.bits(low, offset, below))))
            }
            _ if width > self.width(id) && !self.is_signed(id) => {
                self.extended(id, 0, width, |_, own| self.computed(id, 0, own))
            }
            Op::Add(a, b) => term(a).binary("+", term(b)),
            Op::Subtract(a, b) if self.netlist.nets[a].op == Op::Constant(-1) => sized(b).inverted(),
            Op::Subtract(a, b) => term(a).binary("-", term(b)),
            Op::Negate(a) => sized(a).negated(),
            Op::And(a, b) => sized(a).binary("&&", sized(b)),
            Op::Or(a, b) => sized(a).binary("||", sized(b)),
            Op::Not(a) => sized(a).not(),
            Op::Less(a, b) => self.comparison(a, "<", b),
            Op::Equal(a, b) => match self.netlist.nets[b].op {
                Op::Constant(0) if self.width(a) == 1 => self.whole(a).not(),
                Op::Constant(_) if self.width(a) == 1 => self.whole(a),
                _ => self.comparison(a, "==", b),
            },
            Op::Select { condition, then, otherwise } => self.whole(condition).select(sized(then), sized(otherwise)),
            ref op => unreachable!("{op:?} is never folded"),
        }
    }

    /// A signal's own operation.
    pub fn driver(&self, id: NetId) -> Driver {
        self.alone(id, self.width(id))
    }

    /// What a register of `width` bits loads.
    pub fn loaded(&self, id: NetId, width: u32) -> Driver {
        let net = &self.netlist.nets[id];
        let is_foldable = !self.names.contains_key(&id) && !self.netlist.is_constant(id) && self.width(id) == width;
        if is_foldable && !net.op.is_wiring() && self.folded.borrow_mut().insert(id) {
            return self.alone(id, width);
        }
        Driver::Value(self.bits(id, 0, width))
    }

    /// The whole right side of an assignment, where Verilog extends the operands to the width of the left.
    fn alone(&self, id: NetId, width: u32) -> Driver {
        // Linters expect the carry of two like operands.
        let is_plain = |&operand: &NetId, signed| {
            self.names.contains_key(&operand)
                && self.is_signed(operand) == signed
                && width.checked_sub(self.width(operand)).is_some_and(|more| more <= 1)
        };
        let op = &self.netlist.nets[id].op;
        let are_plain =
            [false, true].into_iter().any(|signed| op.operands().iter().all(|operand| is_plain(operand, signed)));
        Driver::Value(match *op {
            Op::Add(a, b) if are_plain => self.whole(a).binary("+", self.whole(b)),
            Op::Subtract(a, b) if are_plain => self.whole(a).binary("-", self.whole(b)),
            Op::Negate(a) if are_plain => self.whole(a).negated(),
            Op::Multiply(a, b) => self.product(a, b, width),
            Op::Choose { index, ref options } => return self.case(index, options, width),
            _ => self.computed(id, 0, width),
        })
    }

    fn typed(&self, id: NetId, width: u32, signed: bool) -> Expression {
        match self.netlist.nets[id].op {
            Op::Constant(value) if signed => Expression::signed_literal(value, width),
            _ => self.bits(id, 0, width).typed(signed),
        }
    }

    /// Operands keep their own widths here, so that synthesis sees the smallest multiplier.
    fn product(&self, a: NetId, b: NetId, width: u32) -> Expression {
        let signed = self.is_signed(a) || self.is_signed(b);
        let factor = |id: NetId| {
            let range = self.netlist.nets[id].range;
            let own = width.min(if signed { range.signed_width() } else { range.width() });
            // A bare minus sign would take the width of the product.
            if range.min < 0 { self.bits(id, 0, own).typed(signed) } else { self.typed(id, own, signed) }
        };
        factor(a).binary("*", factor(b))
    }

    fn comparison(&self, a: NetId, operator: &str, b: NetId) -> Expression {
        let common = self.netlist.nets[a].range.union(self.netlist.nets[b].range);
        let [a, b] = match operator == "<" && common.is_signed() {
            true => [a, b].map(|id| self.typed(id, common.width(), true)),
            false => [a, b].map(|id| self.bits(id, 0, common.width())),
        };
        let needs_unsigned = operator == "<" && !common.is_signed() && a.is_signed() && b.is_signed();
        if needs_unsigned { a.typed(false) } else { a }.binary(operator, b)
    }

    fn case(&self, index: NetId, options: &[NetId], width: u32) -> Driver {
        // A process that reads only constants never runs, so an index of constant bits gets a wire.
        let earlier = self.read.take();
        let chosen_by = self.whole(index);
        if self.read.borrow().is_empty() {
            self.promoted.borrow_mut().insert(index);
        }
        earlier.into_iter().for_each(|(id, bits)| *self.read.borrow_mut().entry(id).or_default() |= bits);
        let (default, mut arms) = (options[options.len() - 1], Vec::<(NetId, Vec<String>)>::new());
        for (position, &option) in (0..).zip(options).filter(|(_, option)| **option != default) {
            let label = Expression::literal(position, self.width(index)).to_string();
            match arms.iter_mut().find(|arm| arm.0 == option) {
                Some(arm) => arm.1.push(label),
                None => arms.push((option, vec![label])),
            }
        }
        arms.push((default, vec!["default".into()]));
        let arms = arms.into_iter().map(|(option, labels)| (labels.join(", "), self.bits(option, 0, width)));
        Driver::Case(chosen_by, arms.collect())
    }
}

fn factors(netlist: &Netlist) -> BTreeSet<NetId> {
    let products = netlist.nets.iter().filter(|net| matches!(net.op, Op::Multiply(..)));
    let mut pending: Vec<_> = products.flat_map(|net| net.op.operands()).collect();
    let mut factors = BTreeSet::new();
    while let Some(id) = pending.pop() {
        if factors.insert(id)
            && let Op::Register { next: source, .. } | Op::Slice(source, 0) = netlist.nets[id].op
        {
            pending.push(source);
        }
    }
    factors
}
