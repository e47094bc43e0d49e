import { splat } from './ascii';

/**
 * Where the text stops being certain UTF-8: `to`, or a little before the first fault or surrogate. A character may be
 * cut off there. The three bytes before `from` must be ASCII.
 */
export function validUtf8End(from: usize, to: usize): usize {
  for (let at = from; at < to; at += 32) {
    const all = v128.or(v128.or(v128.load(at), v128.load(at, 16)), v128.load(at - 3));
    if (i8x16.bitmask(all) !== 0 && v128.any_true(v128.or(faultsAt(at), faultsAt(at + 16)))) return at;
  }
  return to;
}

/** A lane is set where a byte does not go with the three before it. */
function faultsAt(at: usize): v128 {
  const bytes = v128.load(at);
  const back1 = v128.load(at - 1);
  // Each difference keeps its top bit just where that byte leads a sequence that reaches this one.
  const mustContinue = v128.or(
    i8x16.sub_sat_u(back1, splat(0xc0 - 0x80)),
    v128.or(
      i8x16.sub_sat_u(v128.load(at - 2), splat(0xe0 - 0x80)),
      i8x16.sub_sat_u(v128.load(at - 3), splat(0xf0 - 0x80)),
    ),
  );
  const misplaced = v128.and(v128.xor(mustContinue, i8x16.lt_s(bytes, splat(0xc0))), splat(0x80));
  const neverValid = v128.or(i8x16.sub_sat_u(bytes, splat(0xf4)), i8x16.eq(v128.and(bytes, splat(0xfe)), splat(0xc0)));
  // Four leads allow only part of the second byte's range: against overlong forms, surrogates, and values past U+10FFFF.
  const isBelowA0 = i8x16.lt_s(bytes, splat(0xa0));
  const isBelow90 = i8x16.lt_s(bytes, splat(0x90));
  const refusingLead3 = v128.xor(splat(0xed), v128.and(isBelowA0, splat(0xed ^ 0xe0)));
  const refusingLead4 = v128.xor(splat(0xf4), v128.and(isBelow90, splat(0xf4 ^ 0xf0)));
  const outOfRange = v128.or(i8x16.eq(back1, refusingLead3), i8x16.eq(back1, refusingLead4));
  return v128.or(v128.or(misplaced, neverValid), outOfRange);
}
