//! What every detector is: the traits, the options and the layout of a beat.

pub mod beat;
mod choices;
mod core;
mod decision;
mod family;
mod framing;
mod golden;
mod model;
pub mod options;
pub mod ports;
mod revision;
mod soft_format;
pub mod stream_format;
mod timing;

pub use self::core::{Core, SampleSizes};
pub use choices::{ColumnOrder, ColumnSwitch, Pairing, Structure};
pub use decision::{Decision, Equalised, Status};
pub use family::{Configured, EffortUnit, Family};
pub use framing::{Ofdm, Slots};
pub use golden::{ByGuest, ByOrder, FloatSteps, Golden};
pub use model::{Context, FixedSteps, StepsAbreast};
pub use options::Options;
pub use revision::Revision;
pub use soft_format::SoftFormat;
pub use timing::{Bursts, Timing};
