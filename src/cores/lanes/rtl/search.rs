//! The search for the unsettled codewords: two sorted lists, three lanes and the final selection.
//!
//! Only the walker and the lists belong to one job at a time. All behind them is a pipeline, which the next job follows into.

use super::canceller::{self, Canceller};
use super::candidates::{self, Candidates, Split};
use super::selection::{self, Selection};
use super::stop_rule::{self, StopRule};
use super::walker::Walker;
use super::{buses, lane};
use crate::cores::lanes::design::Design;
use crate::cores::lanes::region::Iteration;
use crate::rtl::pipeline::Step;
use crate::rtl::prelude::*;

const LANES: usize = Iteration::ALL.len();
/// Between the last step of one job and the first of the next.
const BETWEEN_JOBS: usize = 3;

#[derive(LogicBlock)]
pub struct Search {
    pub sys: ClockReset,
    pub job_valid: Signal<In, Bit>,
    pub job: Bus<In>,
    pub job_done: Signal<Out, Bit>,
    /// For one cycle.
    pub answer_valid: Signal<Out, Bit>,
    pub answer: Bus<Out>,
    walker: Walker,
    split: Split,
    s3: Candidates,
    s4: Candidates,
    stop_rule: StopRule,
    canceller: Canceller,
    lane: Vec<Step>,
    selection: Selection,
}

impl Search {
    pub fn new(design: &Design) -> Self {
        let ((canceller, cancelling), (selection, selecting)) =
            (canceller::describe(design), selection::describe(design));
        let lanes = Iteration::ALL.map(|_| lane::pipeline(design));
        Self {
            sys: ClockReset::default(),
            job_valid: Signal::default(),
            job: Bus::new(&buses::job(design)),
            job_done: Signal::default(),
            answer_valid: Signal::default(),
            answer: Bus::new(&buses::answer(design)),
            walker: Walker::new(),
            split: candidates::split(design).into(),
            s3: candidates::describe(design).into(),
            s4: candidates::describe(design).into(),
            stop_rule: stop_rule::describe(design, cancelling + lanes[0].latency() + selecting.best_distance).into(),
            canceller: canceller.into(),
            lane: lanes.map(|lane| lane.into_graph().into()).into(),
            selection: selection.into(),
        }
    }
}

impl Logic for Search {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("search: Runs the three lanes over the sorted candidates of one codeword after another.");
        ClockReset::link(&mut self.sys, &mut self.walker.sys);
        ClockReset::link(&mut self.sys, &mut self.split.sys);
        ClockReset::link(&mut self.sys, &mut self.s3.sys);
        ClockReset::link(&mut self.sys, &mut self.s4.sys);
        ClockReset::link(&mut self.sys, &mut self.stop_rule.sys);
        ClockReset::link(&mut self.sys, &mut self.canceller.sys);
        ClockReset::link(&mut self.sys, &mut self.selection.sys);

        self.walker.job_valid.next = self.job_valid.val();
        self.walker.listed_s3.next = self.s3.listed.val();
        self.walker.listed_s4.next = self.s4.listed.val();
        self.walker.is_rested.next = self.canceller.is_rested.val();
        self.walker.s3_is_last.next = self.s3.is_last.val();
        self.walker.s4_is_last.next = self.s4.is_last.val();
        self.walker.has_two_more_rows.next = self.stop_rule.has_two_more_rows.val();
        self.walker.next_has_two_rows.next = self.stop_rule.next_has_two_rows.val();
        self.job_done.next = self.walker.job_done.val();

        self.split.job.next = self.job.val();
        self.s3.restart.next = self.walker.idle.val();
        self.s3.leaves.next = self.walker.leaves.val();
        self.s3.closes.next = self.walker.closes.val();
        self.s3.axes.next = self.split.s3.val();
        self.s3.row.next = self.walker.row.val();
        self.s3.position.next = self.walker.position.val();
        self.s3.radius.next = self.stop_rule.radius.val();

        self.s4.restart.next = self.walker.idle.val();
        self.s4.leaves.next = self.walker.leaves.val();
        self.s4.closes.next = self.walker.closes.val();
        self.s4.axes.next = self.split.s4.val();
        self.s4.row.next = self.walker.row.val();
        self.s4.position.next = self.walker.position.val();
        self.s4.radius.next = self.stop_rule.radius.val();

        self.stop_rule.step.next = self.walker.step.val();
        self.stop_rule.row.next = self.walker.row.val();
        self.stop_rule.position.next = self.walker.position.val();
        self.stop_rule.s3_at_row.next = self.s3.at_row.val();
        self.stop_rule.s3_at_position.next = self.s3.at_position.val();
        self.stop_rule.s4_at_row.next = self.s4.at_row.val();
        self.stop_rule.s4_at_position.next = self.s4.at_position.val();
        self.stop_rule.job.next = self.job.val();
        self.stop_rule.best_distance.next = self.selection.best_distance.val();

        self.canceller.step.next = self.walker.step.val();
        self.canceller.row.next = self.walker.row.val();
        self.canceller.position.next = self.walker.position.val();
        self.canceller.s3_at_row.next = self.s3.at_row.val();
        self.canceller.s3_at_position.next = self.s3.at_position.val();
        self.canceller.s4_at_row.next = self.s4.at_row.val();
        self.canceller.s4_at_position.next = self.s4.at_position.val();
        self.canceller.job.next = self.job.val();
        self.canceller.closes.next = self.walker.closes.val();

        for index in 0..LANES {
            ClockReset::link(&mut self.sys, &mut self.lane[index].sys);
            self.lane[index].start.next = self.canceller.done.val();
        }
        self.lane[0].given.next = self.canceller.below.val();
        self.lane[1].given.next = self.canceller.above.val();
        self.lane[2].given.next = self.canceller.diagonal.val();

        self.selection.start.next = self.lane[0].done.val();
        self.selection.below.next = self.lane[0].result.val();
        self.selection.above.next = self.lane[1].result.val();
        self.selection.diagonal.next = self.lane[2].result.val();
        self.answer_valid.next = self.selection.done.val();
        self.answer.next = self.selection.answer.val();
    }
}

/// The most cycles from one job to the next.
pub fn longest(design: &Design) -> usize {
    let (region, constellation) = (&design.region, &design.link.constellation);
    // A list loses a cycle for each corner that it passes over.
    let corners = constellation.common_side().pow(2) - constellation.size();
    let steps: usize = (0..=region.last_position()).map(|position| region.last_row(position) + 1).sum();
    BETWEEN_JOBS + steps * design.step_cycles() + 2 * corners
}

/// From a job's last step to its answer.
pub fn tail(design: &Design) -> usize {
    canceller::describe(design).1 + lane::pipeline(design).latency() + selection::describe(design).1.answer
}
