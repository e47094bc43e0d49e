/**
 * The V8 of Node 20 optimises code so soon that this takes a quarter of a short command's CPU time, mostly for parsers
 * that are done by then. With these flags a long run's loops wait some milliseconds longer. Later versions have other flags.
 */
export const LATER_OPTIMISATION = process.versions.node.startsWith('20.')
  ? ['--interrupt-budget=250000', '--wasm-tiering-budget=200000000']
  : [];
