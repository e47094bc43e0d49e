// The scan kernel, in AssemblyScript. It only ever takes strict, valid JSON that lies whole in its window, and stops
// before anything else. So it needs no errors, no leniency and no state between pieces: the reader has those.

export { classify } from './bitmaps';
export { HAYSTACK, holdsNeedle, NEEDLE, NEEDLE_BYTES } from './find';
export { FRAME_BYTES, FRAMES, MAX_FRAMES, RESULT, WINDOW, WINDOW_BYTES } from './memory';
export { countText } from './positions';
export { stringRunEnd } from './scalars';
export { scan } from './scan';
export { validUtf8End } from './utf8';
