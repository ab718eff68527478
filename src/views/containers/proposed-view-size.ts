import { check } from '../../errors/check.js';
import { NAMED_PROPOSALS } from '../../layout/containers/custom-layout-box.js';
import { type Proposal, proposalRule } from '../../layout/proposal.js';

/** A proposal, which is plain data. */
export type ProposedViewSize = Proposal;

function makeProposal(size: Partial<Proposal>): Proposal {
  const { width = null, height = null } = check('ProposedViewSize', 'the size', size, proposalRule);
  return { width, height };
}

/** Swift's spellings of a proposal: `ProposedViewSize(size)`, and its `unspecified`, `zero` and `infinity`. */
export const ProposedViewSize: typeof makeProposal & Readonly<Record<'unspecified' | 'zero' | 'infinity', Proposal>> =
  /* @__PURE__ */ Object.assign(makeProposal, NAMED_PROPOSALS);
