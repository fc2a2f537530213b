//! The operations of a datapath. Each drives one net, whose width follows from its range.

use crate::fixedpoint::Format;

/// A net's position in its graph.
pub type NetId = usize;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Constant(i64),
    /// Bits of an input port, from an offset up.
    Input {
        port: usize,
        offset: usize,
    },
    Add(NetId, NetId),
    Subtract(NetId, NetId),
    Negate(NetId),
    Multiply(NetId, NetId),
    /// Bits of a net, from an offset up; past its top come copies of its sign.
    Slice(NetId, u32),
    /// `high * 2^low_width + low`.
    Join {
        high: NetId,
        low: NetId,
        low_width: u32,
    },
    Less(NetId, NetId),
    Equal(NetId, NetId),
    And(NetId, NetId),
    Or(NetId, NetId),
    Not(NetId),
    Select {
        condition: NetId,
        then: NetId,
        otherwise: NetId,
    },
    /// The option at an index, or the last one past the end. With constant options, a ROM.
    Choose {
        index: NetId,
        options: Vec<NetId>,
    },
    /// `clear` sets zero and overrides `enable`.
    Register {
        next: NetId,
        enable: NetId,
        clear: NetId,
    },
    /// The registered read port of a RAM. A word must not be used if it was read while written.
    Memory {
        write: NetId,
        write_address: NetId,
        data: NetId,
        read: NetId,
        read_address: NetId,
    },
}

impl Op {
    pub fn is_clocked(&self) -> bool {
        matches!(self, Self::Register { .. } | Self::Memory { .. })
    }

    /// Whether it takes no gate.
    pub fn is_wiring(&self) -> bool {
        matches!(self, Self::Slice(..) | Self::Join { .. })
    }

    pub fn operands(&self) -> Vec<NetId> {
        match *self {
            Self::Constant(_) | Self::Input { .. } => vec![],
            Self::Negate(a) | Self::Slice(a, _) | Self::Not(a) => vec![a],
            Self::Add(a, b)
            | Self::Subtract(a, b)
            | Self::Multiply(a, b)
            | Self::Less(a, b)
            | Self::Equal(a, b)
            | Self::And(a, b)
            | Self::Or(a, b)
            | Self::Join { high: a, low: b, .. } => vec![a, b],
            Self::Select { condition, then, otherwise } => vec![condition, then, otherwise],
            Self::Choose { index, ref options } => [&[index], &options[..]].concat(),
            Self::Register { next, enable, clear } => vec![next, enable, clear],
            Self::Memory { write, write_address, data, read, read_address } => {
                vec![write, write_address, data, read, read_address]
            }
        }
    }

    /// Ends the name of a net that was given none.
    pub fn mnemonic(&self) -> &'static str {
        match self {
            Self::Constant(_) | Self::Input { .. } => "given",
            Self::Add(..) => "sum",
            Self::Subtract(..) => "difference",
            Self::Negate(_) => "negated",
            Self::Multiply(..) => "product",
            Self::Slice(..) => "bits",
            Self::Join { .. } => "joined",
            Self::Less(..) => "less",
            Self::Equal(..) => "equal",
            Self::And(..) => "both",
            Self::Or(..) => "either",
            Self::Not(_) => "not",
            Self::Select { .. } | Self::Choose { .. } => "chosen",
            Self::Register { .. } | Self::Memory { .. } => "stored",
        }
    }
}

/// Every value that a net can take, whatever the inputs are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Range {
    pub min: i64,
    pub max: i64,
}

impl Range {
    pub const BIT: Self = Self { min: 0, max: 1 };

    /// The least range that holds all of `values`.
    pub fn around(values: impl IntoIterator<Item = i128>) -> Self {
        let (min, max) =
            values.into_iter().fold((i128::MAX, i128::MIN), |(min, max), value| (min.min(value), max.max(value)));
        assert!(min >= -(1 << 62) && max < 1 << 62, "a net is wider than 62 bits");
        Self { min: min as i64, max: max as i64 }
    }

    pub fn of(format: Format) -> Self {
        let (min, max) = format.step_range();
        Self { min, max }
    }

    pub fn ends(self) -> [i128; 2] {
        [self.min.into(), self.max.into()]
    }

    pub fn union(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    pub fn contains(self, other: Self) -> bool {
        self.union(other) == self
    }

    pub fn is_signed(self) -> bool {
        self.min < 0
    }

    /// Bits needed in two's complement.
    pub fn signed_width(self) -> u32 {
        65 - self.max.max(!self.min).leading_zeros()
    }

    pub fn width(self) -> u32 {
        (self.signed_width() - u32::from(!self.is_signed())).max(1)
    }

    /// The whole numbers of that width.
    pub fn format(self) -> Format {
        Format { signed: self.is_signed(), ..Format::bits(self.width()) }
    }

    /// The number that the low bits of `bits` stand for on a net of this range.
    pub fn interpret(self, bits: i64) -> i64 {
        let unused = 64 - self.width();
        match self.is_signed() {
            true => bits << unused >> unused,
            false => ((bits as u64) << unused >> unused) as i64,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Net {
    pub op: Op,
    pub range: Range,
    pub name: Option<Name>,
    /// The innermost scope around all that asked for it.
    pub scope: usize,
    /// Whether several scopes asked for it.
    pub is_shared: bool,
    /// Its place among the graph's steps.
    pub step: usize,
    /// The cycle of a job in which it reads its operands.
    pub cycle: Option<usize>,
    /// Its fraction bits, where they are known.
    pub fraction: i32,
    /// How long after the registers before it it settles, in picoseconds.
    pub arrival: u32,
}

/// A later kind replaces an earlier one. Within a kind, the first that a net is given stays.
#[derive(Clone, Debug, PartialEq)]
pub enum Name {
    /// What it is to the net that it goes into. It shows only where the net cannot be folded.
    Role(&'static str),
    /// A copy of its operand, for this cycle.
    Delayed(usize),
    /// The place of an operand of a shared unit.
    Operand(usize),
    Given(String),
    /// High while a job is this many cycles old.
    Token(usize),
}

impl Name {
    pub fn rank(&self) -> u8 {
        match self {
            Self::Role(_) => 0,
            Self::Delayed(_) => 1,
            Self::Operand(_) => 2,
            Self::Given(_) => 3,
            Self::Token(_) => 4,
        }
    }

    /// That of a net which the source named.
    pub fn text(&self) -> Option<String> {
        match self {
            Self::Given(name) => Some(name.clone()),
            Self::Operand(place) => Some(format!("operand{place}")),
            _ => None,
        }
    }
}
