//! What the bit-accurate models make of a beat.

use crate::fixedpoint::{Carrier, Format, Quantiser, Stores};
use crate::interface::beat::{NOISE, Part};
use crate::interface::stream_format::{GUEST_GAIN, MOST_SHIFT, NORMAL_BITS, ORDER_SCALE, StreamFormat};
use crate::interface::{Context, Decision, FixedSteps, StepsAbreast};
use crate::link::Guest;
use crate::simd::with_vector_units;

/// Codewords that go through a front end together.
const ABREAST: usize = 8;

/// What the input stage makes of a beat, beside its samples.
struct Staged<'a> {
    noise_variance: Carrier,
    context: Context<'a>,
}

/// Takes the input stage and both steps of `model`.
#[inline]
pub fn decode(
    model: &impl FixedSteps,
    stream: &StreamFormat,
    words: &[i16],
    most_steps: u64,
    quantiser: &mut Quantiser,
) -> Decision {
    let (mut samples, gains) =
        (vec![Carrier::ZERO; stream.beat.samples().len()], stream.beat.place(Part::Channel).len());
    let Staged { noise_variance, context } = stage(stream, words, &mut samples, quantiser);
    let state = model.prepare(&samples[..gains], noise_variance, quantiser);
    in_own_order(model.detect(&state, &samples[gains..], Context { most_steps, ..context }, quantiser), context)
}

/// The same for one beat after another. Those in a row that leave the input stage with one channel share its state.
pub fn decode_each(model: &impl FixedSteps, stream: &StreamFormat, words: &[i16]) -> Vec<Decision> {
    let (mut channel, mut noise, mut prepared) = (Vec::new(), Carrier::ZERO, None);
    let (mut samples, gains) =
        (vec![Carrier::ZERO; stream.beat.samples().len()], stream.beat.place(Part::Channel).len());
    let decode = |words: &[i16]| {
        let mut quantiser = Quantiser::default();
        let Staged { noise_variance, context } = stage(stream, words, &mut samples, &mut quantiser);
        if (&samples[..gains], noise_variance) != (&channel[..], noise) {
            samples[..gains].clone_into(&mut channel);
            (noise, prepared) = (noise_variance, None);
        }
        let (state, saturated) = prepared.get_or_insert_with(|| {
            let mut own = Quantiser::default();
            (model.prepare(&channel, noise, &mut own), own.saturated)
        });
        quantiser.saturated |= *saturated;
        in_own_order(model.detect(state, &samples[gains..], context, &mut quantiser), context)
    };
    words.chunks(stream.beat.word_count()).map(decode).collect()
}

/// [`decode_each`] for a model that takes several beats side by side.
pub fn decode_abreast(model: &impl StepsAbreast, stream: &StreamFormat, words: &[i16]) -> Vec<Decision> {
    let (words_each, gains) = (stream.beat.word_count(), stream.beat.place(Part::Channel).len());
    let mut own = vec![Carrier::ZERO; stream.beat.samples().len()];
    let mut samples = vec![[Carrier::ZERO; ABREAST]; own.len()];
    let (mut quantiser, mut staged, mut decisions) =
        (Quantiser::default(), Vec::new(), Vec::with_capacity(words.len() / words_each));
    for beats in words.chunks(ABREAST * words_each) {
        let (state, centres, saturated) = with_vector_units(
            #[inline(always)]
            || {
                staged.clear();
                for (place, words) in beats.chunks(words_each).enumerate() {
                    quantiser.saturated = false;
                    staged.push((stage(stream, words, &mut own, &mut quantiser).context, quantiser.saturated));
                    samples.iter_mut().zip(&own).for_each(|(abreast, &sample)| abreast[place % ABREAST] = sample);
                }
                let mut stores = Stores::new(&mut quantiser);
                let state = model.factorise(&samples[..gains], &mut stores);
                let centres = model.project(&state, &samples[gains..], &mut stores);
                (state, centres, stores.saturated())
            },
        );
        for (place, &(context, was_saturated)) in staged.iter().enumerate() {
            quantiser.saturated = was_saturated || saturated[place];
            decisions.push(in_own_order(model.search((&state, &centres), place, context, &mut quantiser), context));
        }
    }
    decisions
}

/// Saturates H and then Y into `samples`, normalises them, and scales Y for the codeword's constellation.
#[inline(always)]
fn stage<'a>(
    stream: &'a StreamFormat,
    words: &[i16],
    samples: &mut [Carrier],
    quantiser: &mut Quantiser,
) -> Staged<'a> {
    let (link, beat, format) = (&stream.link, &stream.beat, stream.beat.sample_format);
    let named = beat.number(words, Part::Code);
    let guest = link.guests.get(link.guest_place(named));
    quantiser.saturated |= named.is_some_and(|place| place >= link.guests.len());
    let of_host = guest.map(|guest| in_hosts_places(stream, guest, words));
    let (given, gains) = (of_host.as_deref().unwrap_or(&words[beat.samples()]), beat.place(Part::Channel).len());
    quantiser.store_words(format, given, samples);
    quantiser.saturated |= stream.flags_rails && given.iter().any(|word| [i16::MIN, i16::MAX].contains(word));

    let mut noise = beat.noise_steps(words);
    if let Some(stand_in) = stream.noise_for_zero.filter(|_| noise == 0) {
        (noise, quantiser.saturated) = (stand_in, true);
    }
    let noise_fits = |shift: u32| {
        stream
            .soft
            .as_ref()
            .is_none_or(|soft| f64::from(noise) < 2f64.powi(soft.noise_bits + NOISE.fraction as i32 - 2 * shift as i32))
    };
    let mut shift = 0;
    let fits_twice = |values: &[Carrier], format: Format| values.iter().all(|&x| format.saturate(x * 2) == x * 2);
    while stream.normalises
        && shift < MOST_SHIFT
        && noise_fits(shift + 1)
        && fits_twice(&samples[..gains], Format { integer: NORMAL_BITS, ..format })
        && (stream.slots.is_some() || fits_twice(&samples[gains..], format))
    {
        samples.iter_mut().for_each(|sample| *sample *= 2);
        shift += 1;
    }
    // A stored channel was doubled before its Y was known.
    if stream.slots.is_some() {
        samples[gains..].iter_mut().for_each(|sample| *sample = quantiser.store(format, *sample));
    }

    let mut order = link.smaller.len();
    if let [bits] = words[beat.place(Part::SymbolBits)] {
        let named = link.constellations().position(|constellation| constellation.bits() as i16 == bits);
        (order, quantiser.saturated) = (named.unwrap_or(order), quantiser.saturated || named.is_none());
        let scale = ORDER_SCALE.value(stream.order_scales().nth(order).unwrap_or_default());
        samples[gains..].iter_mut().for_each(|sample| *sample = format.quantise(*sample * scale));
    }

    let margin = stream.soft.as_ref().map_or(Carrier::ZERO, |soft| {
        let (factor, power) = soft.noise_factors[order];
        let up = power + (2 * shift + soft.margin.fraction) as i32 - NOISE.fraction as i32;
        let steps = (i128::from(noise) * i128::from(factor)) << up.max(0) >> (-up).max(0);
        quantiser.saturated |= steps > i128::from(soft.margin.step_range().1);
        soft.margin.value(steps.min(soft.margin.step_range().1.into()) as i64)
    });
    quantiser.route("shift", || stream.normalises.then_some([shift as usize, 0, 0]));
    quantiser.stage("input", || samples.to_vec());
    quantiser.stage("margin", || stream.soft.as_ref().map(|_| margin));

    let context = Context { stream, constellation: link.constellation_at(order), guest, margin, most_steps: u64::MAX };
    Staged { noise_variance: NOISE.value(noise.into()) << (2 * shift), context }
}

/// The words of H and Y with which the host's detector finds a guest's symbols.
fn in_hosts_places(stream: &StreamFormat, guest: &Guest, words: &[i16]) -> Vec<i16> {
    let (host, gain) = (&stream.link.code, GUEST_GAIN.steps_near(guest.gain));
    let scaled = |word: i16| {
        let rounded = (i64::from(word) * gain + GUEST_GAIN.steps_near(0.5)) >> GUEST_GAIN.fraction;
        rounded.clamp(i16::MIN.into(), i16::MAX.into()) as i16
    };
    let entry =
        |row: &[i16], column: Option<usize>| column.map_or([0; 2], |column| [row[2 * column], row[2 * column + 1]]);
    let mut placed = Vec::with_capacity(words.len());
    for row in words[stream.beat.place(Part::Channel)].chunks(2 * host.tx) {
        placed.extend((0..host.tx).flat_map(|antenna| entry(row, guest.antenna_for(antenna)).map(scaled)));
    }
    for row in words[stream.beat.place(Part::Received)].chunks(2 * host.time) {
        placed.extend((0..host.time).flat_map(|slot| entry(row, guest.slot_for(slot))));
    }
    placed
}

#[inline]
fn in_own_order(decision: Decision, context: Context) -> Decision {
    let Some(guest) = context.guest else { return decision };
    decision.of_symbols((0..context.stream.symbols).map(|own| guest.symbols.get(own).copied()))
}
