/** The proof of the course itself: starters fail, solutions pass, mistakes are caught, and lessons tell the truth. */
export type { Finding } from './finding.ts';
export { renderProof } from './render.ts';
export { hasSolutions, type Proof, verify } from './verify.ts';
