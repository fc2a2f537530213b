//! Copies of a pipeline that is too slow for its jobs.

use crate::rtl::pipeline::{Pipeline, Step};
use crate::rtl::prelude::*;

pub const MOST_COPIES: usize = 4;
type Turn = Bits<2>;

/// It has a [`Step`]'s ports, and the latency of one copy.
#[derive(LogicBlock)]
pub struct InTurn {
    pub sys: ClockReset,
    pub start: Signal<In, Bit>,
    pub given: Bus<In>,
    pub result: Bus<Out>,
    pub done: Signal<Out, Bit>,
    copy: Vec<Step>,
    turn: Register<Turn>,
    number: Vec<Constant<Turn>>,
    /// The turn after each copy's.
    following: Vec<Constant<Turn>>,
}

impl InTurn {
    pub fn new(copies: Vec<Pipeline>, given: &Layout, result: &Layout) -> Self {
        let count = copies.len();
        let numbers = |ahead: usize| (0..count).map(|copy| Constant::new(((copy + ahead) % count).to_bits())).collect();
        Self {
            sys: ClockReset::default(),
            start: Signal::default(),
            given: Bus::new(given),
            result: Bus::new(result),
            done: Signal::default(),
            copy: copies.into_iter().map(|copy| copy.into_graph().into()).collect(),
            turn: Register::default(),
            number: numbers(0),
            following: numbers(1),
        }
    }
}

impl Logic for InTurn {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("in_turn: Deals the jobs out to copies of one pipeline, and gathers their results.");
        ClockReset::link(&mut self.sys, &mut self.turn.sys);
        self.turn.d.next = self.turn.q.val();
        self.done.next = false;
        self.result.next = self.copy[0].result.val();
        for index in 0..self.copy.len() {
            ClockReset::link(&mut self.sys, &mut self.copy[index].sys);
            self.copy[index].given.next = self.given.val();
            self.copy[index].start.next = self.start.val() & (self.turn.q.val() == self.number[index].val());
            if self.start.val() & (self.turn.q.val() == self.number[index].val()) {
                self.turn.d.next = self.following[index].val();
            }
            if self.copy[index].done.val() {
                self.done.next = true;
                self.result.next = self.copy[index].result.val();
            }
        }
    }
}
