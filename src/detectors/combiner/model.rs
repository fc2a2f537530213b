//! The bit-accurate model of `combiner`.

use super::Design;
use super::formats::CONSTANT;
use crate::detectors::Decision;
use crate::detectors::fixed_inputs;
use crate::detectors::fixed_steps::nearest_point;
use crate::fixedpoint::{Carrier, Quantiser};
use crate::hardware::axis::Status;

pub fn decode(design: &Design, lanes: &[i16], quantiser: &mut Quantiser) -> Decision {
    let Design { link, combiner, formats, .. } = design;
    let (inputs, context) = fixed_inputs::read(&design.stream, lanes, quantiser);
    let (channel, received) = inputs.split_at(link.rx * combiner.gains);
    let exact_energy: Carrier = channel.iter().map(|gain| gain * gain).sum();
    let energy = quantiser.store(formats.gain, exact_energy);

    let (mut labels, mut tally) = (Vec::new(), context.tally());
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
        quantiser.stage("gain", || [gain]);
        quantiser.stage("centre", || centres);
        let [i, q] = nearest_point(context.constellation, gain, centres);
        labels.push(context.constellation.label_at(i, q).expect("no corner is chosen"));
        if let Some((tally, soft)) = tally.as_mut().zip(formats.soft.as_ref()) {
            tally.record_sliced(symbol, [i, q], Carrier::ZERO, |axis, x| gain * (x * x) - centres[axis] * (2 * x));
            let (bits, factor) = (context.constellation.bits(), CONSTANT.value(formats.distance_factors[symbol]));
            let own = tally.distances.least[symbol * bits..][..bits].as_flattened_mut();
            own.iter_mut().for_each(|flip| *flip = soft.distance.quantise(*flip * factor));
        }
    }
    let status = Status { saturated: quantiser.saturated, budget_reached: false, singular: exact_energy == 0 };
    context.finish(Decision::new(labels, status, 1), tally)
}
