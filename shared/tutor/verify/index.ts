/** The proof of the course itself: starters fail, solutions pass, mistakes are caught, and lessons tell the truth. */
export { renderProof } from './render.ts';
export { hasSolutions, type Proof, verify } from './verify.ts';
