//! The bit-accurate model of `combiner`.

use super::Design;
use super::formats::CONSTANT;
use crate::detectors::Decision;
use crate::detectors::fixed_steps::{nearest_point, samples};
use crate::fixedpoint::{Carrier, Quantiser};
use crate::hardware::axis::Status;

pub fn decode(design: &Design, lanes: &[i16], quantiser: &mut Quantiser) -> Decision {
    let Design { link, combiner, formats, .. } = design;
    let inputs = samples(lanes, formats.input, quantiser);
    let (channel, received) = inputs.split_at(link.rx * combiner.gains);
    let exact_energy: Carrier = channel.iter().map(|gain| gain * gain).sum();
    let energy = quantiser.store(formats.gain, exact_energy);

    let mut labels = Vec::new();
    for (symbol, &gain_factor) in formats.gain_factors.iter().enumerate() {
        let centres = [2 * symbol, 2 * symbol + 1].map(|real| {
            let mut weighted = Carrier::ZERO;
            for (group, &ratio) in combiner.groups[real].iter().zip(&formats.ratios[real]) {
                let mut exact = Carrier::ZERO;
                for (gains, samples) in channel.chunks(combiner.gains).zip(received.chunks(combiner.samples)) {
                    for product in &group.products {
                        let signed = product
                            .samples
                            .iter()
                            .map(|&(sample, negative)| samples[sample] * if negative { -1 } else { 1 });
                        exact += gains[product.gain] * signed.sum::<Carrier>();
                    }
                }
                weighted += quantiser.store(formats.matched, exact) * CONSTANT.value(ratio);
            }
            quantiser.store(formats.matched, weighted)
        });
        let gain = quantiser.store(formats.gain, energy * CONSTANT.value(gain_factor));
        let [i, q] = nearest_point(&link.constellation, gain, centres);
        labels.push(link.constellation.label_at(i, q).expect("no corner is chosen"));
    }
    Decision::new(
        labels,
        Status { saturated: quantiser.saturated, budget_reached: false, singular: exact_energy == 0 },
        1,
    )
}
