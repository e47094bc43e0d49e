/** Work that may be long. It yields often, so that its caller can do other things meanwhile, or drop it. */
export type Pausable<Result> = Generator<void, Result>;
