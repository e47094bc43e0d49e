// Prints cases with random models, builder options and payloads, to compare `peekson replay` with the real Gson.
// Usage: node scripts/random-cases.js SEED MODELS
import { Dice } from './random-cases/dice.js';
import { randomModel, randomSetup } from './random-cases/models.js';
import { randomPayload } from './random-cases/payloads.js';

/** For each payload of a model, the chance that a value in it is a wrong one. */
const FAULT_CHANCES = [0, 0, 0.03, 0.08, 0.15, 0.3];
const ENTRIES = ['fromJson', 'fromJson', 'retrofit', 'adapter', 'tree'];
const ZONES = ['UTC', 'UTC', 'Europe/Berlin', 'America/New_York', 'Asia/Kolkata'];

const [seed = 1, modelCount = 100] = process.argv.slice(2).map(Number);
const dice = new Dice(seed);

for (let number = 0; number < modelCount; number++) {
  const { code, root } = randomModel(dice);
  const { setup, rename } = randomSetup(dice);
  FAULT_CHANCES.forEach((faultChance, index) => {
    const input = randomPayload(dice, root, { faultChance, rename });
    const id = `random-${seed}-${number}-${index}`;
    console.log(
      JSON.stringify({ id, code, setup, type: root.text, entry: dice.pick(ENTRIES), zone: dice.pick(ZONES), input }),
    );
  });
}
