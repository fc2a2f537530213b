//! How a graph's description is divided. This shapes the Verilog, and changes no logic.

use super::graph::Graph;
use super::net::{Name, Op};
use super::scope::{ROOT, Role, Scope, ScopeId, Unit};
use super::value::Value;

impl Graph {
    /// Builds part of the graph with `prefix` before every name.
    pub fn scope<T>(&self, prefix: &str, build: impl FnOnce() -> T) -> T {
        self.within(prefix, None, build)
    }

    /// Builds a module of its own from a title such as `kind: Purpose.` Equal ones become instances of one module.
    pub fn unit<T>(&self, title: &str, build: impl FnOnce() -> T) -> T {
        self.within("", Some(Unit { title: title.into(), role: Role::Repeated }), build)
    }

    /// For the inside of like units that have operands in common. Each builds its own copy of what follows from those, and so
    /// they stay one module. Synthesis merges the copies.
    pub fn sealed<T>(&self, build: impl FnOnce() -> T) -> T {
        let scope = self.parts.borrow().scope;
        self.with_seal(scope, build)
    }

    pub(super) fn with_seal<T>(&self, seal: ScopeId, build: impl FnOnce() -> T) -> T {
        let outer = std::mem::replace(&mut self.parts.borrow_mut().seal, seal);
        let built = build();
        self.parts.borrow_mut().seal = outer;
        built
    }

    /// Builds a step that is long enough for a module of its own.
    pub fn stage<T>(&self, name: &str, purpose: &str, build: impl FnOnce() -> T) -> T {
        self.step(purpose);
        self.within(name, Some(Unit { title: format!("{name}: {purpose}"), role: Role::Stage }), build)
    }

    /// Builds one of the like circuits of a step. They are a module if several are equal.
    pub fn repeated<T>(&self, kind: &str, build: impl FnOnce() -> T) -> T {
        let heading = {
            let parts = self.parts.borrow();
            Some(parts.scopes.steps[parts.step].0.clone()).filter(|heading| !heading.is_empty())
        };
        let whole = heading.as_deref().or(self.title.split_once(": ").map(|title| title.1)).unwrap_or_default();
        let title = format!("{kind}: One of several like units. Their step: {whole}");
        self.within("", Some(Unit { title, role: Role::Folded }), build)
    }

    /// What is built from here to the next step, or to the end of the scope, stands under this heading.
    pub fn step(&self, heading: &str) {
        let parts = &mut *self.parts.borrow_mut();
        let (step, steps) = ((heading.to_owned(), parts.scope), &mut parts.scopes.steps);
        parts.step = steps.iter().position(|known| *known == step).unwrap_or_else(|| {
            steps.push(step);
            steps.len() - 1
        });
    }

    /// Builds what all parts of the graph may use, under a heading of its own.
    pub(super) fn at_the_root<T>(&self, heading: &str, build: impl FnOnce() -> T) -> T {
        let (scope, step) = {
            let parts = &mut *self.parts.borrow_mut();
            (std::mem::replace(&mut parts.scope, ROOT), parts.step)
        };
        self.step(heading);
        let built = self.with_seal(ROOT, build);
        let parts = &mut *self.parts.borrow_mut();
        (parts.scope, parts.step) = (scope, step);
        built
    }

    fn within<T>(&self, name: &str, unit: Option<Unit>, build: impl FnOnce() -> T) -> T {
        let (parent, step) = {
            let parts = &mut *self.parts.borrow_mut();
            let (parent, step) = (parts.scope, parts.step);
            parts.scope = parts.scopes.all.len();
            parts.scopes.all.push(Scope { parent, name: name.into(), unit, step, operands: Vec::new() });
            (parent, step)
        };
        let built = build();
        let parts = &mut *self.parts.borrow_mut();
        (parts.scope, parts.step) = (parent, step);
        built
    }
}

impl Value<'_> {
    pub fn named(self, name: &str) -> Self {
        if self.graph.name(self.net, Name::Given(name.into()), self.fraction) {
            self.graph.share(self.net);
        }
        self
    }

    /// What this is to the value that it goes into, in case the Verilog needs a name for it.
    pub fn serving_as(self, role: &'static str) -> Self {
        self.labelled(Name::Role(role))
    }

    /// What the present unit calls this operand.
    pub fn called(self, name: &str) -> Self {
        let parts = &mut *self.graph.parts.borrow_mut();
        let net = &mut parts.nets[self.net];
        if matches!(net.name, Some(Name::Operand(_))) {
            net.name = Some(Name::Given(name.into()));
        } else if net.name.is_none() && !matches!(net.op, Op::Constant(_)) {
            net.fraction = self.fraction;
        }
        parts.scopes.all[parts.scope].operands.push((self.net, name.into()));
        self
    }

    pub(super) fn labelled(self, name: Name) -> Self {
        self.graph.name(self.net, name, self.fraction);
        self
    }
}

/// The operands of a unit, by their names.
pub fn called<'g, const N: usize>(operands: &[Value<'g>], names: [&str; N]) -> [Value<'g>; N] {
    assert_eq!(operands.len(), N, "the operands {names:?}");
    std::array::from_fn(|place| operands[place].called(names[place]))
}

/// Operands that have one name, and a number from 1 on.
pub fn numbered<'g>(values: impl IntoIterator<Item = Value<'g>>, name: &str) -> Vec<Value<'g>> {
    values.into_iter().zip(1..).map(|(value, number)| value.called(&format!("{name}{number}"))).collect()
}
