//! The depth-first search of the tree, which hands each leaf in the sphere to ParaDec and goes on without its answer.

use super::buses;
use super::increments::{self, Increments};
use super::pacer::{self, Pacer};
use super::paradec::{self, ParaDec};
use super::path::{self, CYCLES_PER_VISIT, Path};
use super::record::{self, Record};
use crate::cores::paradec::design::{Design, FullSearch, HALF};
use crate::rtl::prelude::*;

#[derive(Copy, Clone, Debug, PartialEq, LogicState)]
enum Tree {
    Idle,
    Tabulate,
    Walk,
    Done,
}

/// `system` stays steady from `system_valid` until the outcome is `taken`.
#[derive(LogicBlock)]
pub struct Search {
    pub sys: ClockReset,
    pub system_valid: Signal<In, Bit>,
    pub singular: Signal<In, Bit>,
    pub system: Bus<In>,
    pub done: Signal<Out, Bit>,
    pub outcome: Bus<Out>,
    pub budget_reached: Signal<Out, Bit>,
    pub taken: Signal<In, Bit>,
    increments: Increments,
    path: Path,
    pacer: Pacer,
    paradec: ParaDec,
    record: Record,
    state: Register<Tree>,
    start: Signal<Local, Bit>,
}

impl Search {
    /// What [`Self::activity`] can be.
    pub const ACTIVITIES: [&str; 4] = ["front_end", "tree", "paradec", "stalls"];

    pub fn new(design: &Design) -> Self {
        let (paradec, cycles) = paradec::describe(design);
        let until_radius = CYCLES_PER_VISIT as usize * HALF + cycles.compared;
        assert!(increments::entries(design).len() <= until_radius, "the walk goes on before the table is full");
        Self {
            sys: ClockReset::default(),
            system_valid: Signal::default(),
            singular: Signal::default(),
            system: Bus::new(&buses::system(design)),
            done: Signal::default(),
            outcome: Bus::new(&buses::outcome(design)),
            budget_reached: Signal::default(),
            taken: Signal::default(),
            increments: increments::describe(design).0.into(),
            path: path::describe(design).into(),
            pacer: pacer::describe(design, cycles.done + record::LATENCY).into(),
            paradec: paradec.into(),
            record: record::describe(design, cycles).into(),
            state: Register::default(),
            start: Signal::default(),
        }
    }

    /// What the search is doing, or waiting for, in this cycle of a simulation.
    pub fn activity(&self) -> usize {
        match self.state.q.val() {
            Tree::Idle => 0,
            Tree::Walk if self.pacer.waits.val() || !self.path.walking.val() => 2,
            Tree::Tabulate | Tree::Walk => 1,
            Tree::Done => 3,
        }
    }
}

impl Logic for Search {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("search: Searches the tree of the outer symbols depth first, with a shrinking radius.");
        ClockReset::link(&mut self.sys, &mut self.increments.sys);
        ClockReset::link(&mut self.sys, &mut self.path.sys);
        ClockReset::link(&mut self.sys, &mut self.pacer.sys);
        ClockReset::link(&mut self.sys, &mut self.paradec.sys);
        ClockReset::link(&mut self.sys, &mut self.record.sys);
        ClockReset::link(&mut self.sys, &mut self.state.sys);

        self.start.next = self.system_valid.val() & (self.state.q.val() == Tree::Idle);
        self.done.next = self.state.q.val() == Tree::Done;
        self.state.d.next = self.state.q.val();
        match self.state.q.val() {
            Tree::Idle => {
                if self.start.val() & self.singular.val() {
                    self.state.d.next = Tree::Done;
                } else if self.start.val() {
                    self.state.d.next = Tree::Tabulate;
                }
            }
            Tree::Tabulate => {
                if self.increments.ready.val() {
                    self.state.d.next = Tree::Walk;
                }
            }
            Tree::Walk => {
                if !self.path.walking.val() & !self.pacer.under_way.val() {
                    self.state.d.next = Tree::Done;
                }
            }
            _ => {
                if self.taken.val() {
                    self.state.d.next = Tree::Idle;
                }
            }
        }

        self.increments.start.next = self.start.val() & !self.singular.val();
        self.increments.system.next = self.system.val();
        self.increments.node.next = self.path.node.val();

        self.path.start.next = self.increments.ready.val();
        self.path.waits.next = self.pacer.waits.val();
        self.path.stop.next = self.record.spent.val();
        self.path.children.next = self.increments.children.val();
        self.path.radius.next = self.paradec.radius.val();

        self.pacer.start.next = self.start.val();
        self.pacer.enters.next = self.path.enters.val();
        self.pacer.leaf.next = self.path.leaf.val();
        self.pacer.at_last_level.next = self.path.at_last_level.val();
        self.pacer.has_radius.next = self.paradec.has_radius.val();

        self.paradec.leaf.next = self.path.leaf.val();
        self.paradec.ranks.next = self.path.ranks.val();
        self.paradec.outer.next = self.path.distance.val();
        self.paradec.clear.next = self.start.val();
        self.paradec.system.next = self.system.val();

        self.record.enters.next = self.path.enters.val();
        self.record.distance.next = self.path.distance.val();
        self.record.clear.next = self.start.val();
        self.record.enters_root.next = self.increments.ready.val();
        self.record.radius.next = self.paradec.radius.val();
        self.record.done.next = self.paradec.done.val();
        self.record.judged.next = self.paradec.judged.val();
        self.outcome.next = self.record.outcome.val();
        self.budget_reached.next = self.record.budget_reached.val();
    }
}

/// The most cycles from one valid system to the next, if the outcome is taken at once.
pub fn longest(design: &Design) -> u64 {
    let (cycles, side) = (paradec::describe(design).1, design.side() as u64);
    let (until_radius, until_outcome) = (cycles.compared as u64 + 1, (cycles.done + record::LATENCY) as u64);
    // A visit that finds no child stands for one that was left out.
    let full = FullSearch::of(design.side());
    let unlimited = CYCLES_PER_VISIT * full.inner_nodes + side * full.leaves;
    let limited = design.hopeless_count().map_or(u64::MAX, |count| {
        walk_of(count + 2 * side, side, until_radius + 1 + side) + CYCLES_PER_VISIT * HALF as u64 + until_outcome + 2
    });
    1 + increments::describe(design).1 as u64 + until_radius + unlimited.min(limited) + until_outcome + 2
}

/// The most cycles for so many counted nodes, if the walk may go astray for `astray` cycles from each leaf that wins.
fn walk_of(nodes: u64, side: u64, astray: u64) -> u64 {
    // A node with children is entered, may be left by a visit that finds none, and may follow a stray one at its depth.
    let of_inner_node = 3 * CYCLES_PER_VISIT;
    // At the last level it also counts for its leaves: one step or more for each that loses, and two for each that wins.
    let with_leaves = |wins: u64, losses: u64| {
        let of_leaves = (wins * astray + losses * side).min((side - 1) * side + astray);
        (nodes * (of_inner_node + of_leaves)).div_ceil(1 + side + 2 * wins + losses)
    };
    let mixes = (0..=side).flat_map(|wins| (0..=side - wins).map(move |losses| with_leaves(wins, losses)));
    mixes.fold(nodes * of_inner_node, u64::max)
}
