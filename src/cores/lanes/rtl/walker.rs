//! The loops of a search: position by position, and at each one row by row.

use super::buses::Count;
use crate::rtl::prelude::*;

#[derive(Copy, Clone, Debug, PartialEq, LogicState)]
enum Walk {
    Idle,
    Walking,
}

/// Takes a *step* in every cycle in which both lists have a candidate at its position. In a step, each of the three
/// iterations examines its pair of that row and position.
#[derive(LogicBlock)]
pub struct Walker {
    pub sys: ClockReset,
    pub job_valid: Signal<In, Bit>,
    pub listed_s3: Signal<In, Bit>,
    pub listed_s4: Signal<In, Bit>,
    /// The lanes have done with the last step.
    pub is_rested: Signal<In, Bit>,
    pub s3_is_last: Signal<In, Bit>,
    pub s4_is_last: Signal<In, Bit>,
    /// The row after the next is open at this position.
    pub has_two_more_rows: Signal<In, Bit>,
    /// Row 1 is open at the next position.
    pub next_has_two_rows: Signal<In, Bit>,
    pub idle: Signal<Out, Bit>,
    pub step: Signal<Out, Bit>,
    pub row: Signal<Out, Count>,
    pub position: Signal<Out, Count>,
    /// With a step: it is the last at its position.
    pub leaves: Signal<Out, Bit>,
    /// With a step: it is the job's last.
    pub closes: Signal<Out, Bit>,
    /// A cycle later. The next job takes its place in hundreds of registers.
    pub job_done: Signal<Out, Bit>,
    state: Register<Walk>,
    has_closed: Register<Bit>,
    this_row: Register<Count>,
    this_position: Register<Count>,
    /// Known a step ahead, since the end of a position moves hundreds of registers.
    has_next_row: Register<Bit>,
    zero: Constant<Count>,
    one: Constant<Count>,
}

impl Walker {
    pub fn new() -> Self {
        Self {
            sys: ClockReset::default(),
            job_valid: Signal::default(),
            listed_s3: Signal::default(),
            listed_s4: Signal::default(),
            is_rested: Signal::default(),
            s3_is_last: Signal::default(),
            s4_is_last: Signal::default(),
            has_two_more_rows: Signal::default(),
            next_has_two_rows: Signal::default(),
            idle: Signal::default(),
            step: Signal::default(),
            row: Signal::default(),
            position: Signal::default(),

            closes: Signal::default(),
            has_next_row: Register::default(),
            leaves: Signal::default(),
            job_done: Signal::default(),
            state: Register::default(),
            has_closed: Register::default(),
            this_row: Register::default(),
            this_position: Register::default(),
            zero: Constant::new(0.into()),
            one: Constant::new(1.into()),
        }
    }
}

impl Logic for Walker {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("walker: Steps through the rows and positions that the three iterations have in common.");
        ClockReset::link(&mut self.sys, &mut self.state.sys);
        ClockReset::link(&mut self.sys, &mut self.has_closed.sys);
        ClockReset::link(&mut self.sys, &mut self.this_row.sys);
        ClockReset::link(&mut self.sys, &mut self.this_position.sys);
        ClockReset::link(&mut self.sys, &mut self.has_next_row.sys);

        self.row.next = self.this_row.q.val();
        self.position.next = self.this_position.q.val();
        self.idle.next = self.state.q.val() == Walk::Idle;
        self.step.next = self.listed_s3.val() & self.listed_s4.val() & self.is_rested.val();
        self.leaves.next = self.step.val() & !self.has_next_row.q.val();
        self.closes.next = self.leaves.val() & self.s3_is_last.val() & self.s4_is_last.val();
        self.has_closed.d.next = self.closes.val();
        self.job_done.next = self.has_closed.q.val();

        if self.job_valid.val() & !self.closes.val() & !self.job_done.val() {
            self.state.d.next = Walk::Walking;
        } else {
            self.state.d.next = Walk::Idle;
        }
        if self.leaves.val() {
            self.this_row.d.next = self.zero.val();
        } else if self.step.val() {
            self.this_row.d.next = self.row.val() + self.one.val();
        } else {
            self.this_row.d.next = self.row.val();
        }
        if self.leaves.val() {
            self.has_next_row.d.next = self.next_has_two_rows.val() & !self.closes.val();
        } else if self.step.val() {
            self.has_next_row.d.next = self.has_two_more_rows.val();
        } else {
            self.has_next_row.d.next = self.has_next_row.q.val();
        }
        if self.closes.val() {
            self.this_position.d.next = self.zero.val();
        } else if self.leaves.val() {
            self.this_position.d.next = self.position.val() + self.one.val();
        } else {
            self.this_position.d.next = self.position.val();
        }
    }
}
