/** One thing that files do, and how to tell. The tests read each example, and check that its rule decides it. */
export interface Rule<Evidence, Verdict> {
  readonly name: string;
  /** A whole file. */
  readonly example: string;
  /** Undefined or false if the rule has nothing to say. */
  judge(evidence: Evidence): Verdict | undefined | false;
}

/** What the first rule that applies says. */
export function verdictOf<Evidence, Verdict>(
  rules: readonly Rule<Evidence, Verdict>[],
  evidence: Evidence,
): Verdict | undefined {
  for (const rule of rules) {
    const verdict = rule.judge(evidence);
    if (verdict) return verdict;
  }
  return undefined;
}

/** A certain decision gets an info notice, and a likely one a warning. */
export type Confidence = 'certain' | 'likely';
