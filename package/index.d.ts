/** What every function returns for bad input. */
export interface Failure extends Qualified {
  error: {
    message: string;
    /** In Unicode characters: `start` and `end` from 0, `line` and `column` from 1. */
    span?: { start: number; end: number; line: number; column: number };
    /** Whole texts to use instead. */
    fixes?: { label: string; text: string }[];
  };
  /** If the text was read, and it is its ideal that is refused. */
  notes?: string[];
}

/** `rows[0]` is the top row d₁ … dₙ. The constrained columns come first. */
export interface Table {
  columns: string[];
  rows: number[][];
}

export type Verdict = "table" | "not-table" | "unit";

export type Reason = { message: string } & (
  | { kind: "not-artinian"; variable: string }
  | { kind: "no-first-variable"; bars: { variable: string; generators: [number, number] }[] }
  | { kind: "tie"; variables: string[]; exponent: number }
  | { kind: "colour-sum"; colour: number; target: number; terms: number[]; candidate: Table }
);

export interface Step {
  kind:
    | "minimal-generators"
    | "pure-powers"
    | "components"
    | "first-variables"
    | "choice"
    | "colon"
    | "set-aside"
    | "row"
    | "colour"
    | "conclusion";
  text: string;
  component?: number;
  /** F(K), the chosen variable, or the variables set aside. */
  variables?: string[];
}

export interface Qualified {
  /** The sentences of the text that were not understood. If there are any, the answer is about the formula alone. */
  unread?: string[];
}

export interface Brief extends Qualified {
  verdict: Verdict;
}

export interface Classification extends Brief {
  version: number;
  variables: string[];
  /** If the text declared one. */
  characteristic?: number;
  /** The minimal generators, as exponents in the order of `variables`. */
  generators: number[][];
  /** The faces of positive weight. */
  complex: { face: string[]; weight: number }[];
  /** For the verdict `table`: the normal form, one table for each component. */
  tables?: Table[];
  /** For the verdict `not-table`. */
  reason?: Reason;
  /** The guesses made in reading the text. */
  notes?: string[];
  steps?: Step[];
}

export interface Reduced {
  version: number;
  /** `unit` for an improper table, whose `tables` are then empty. */
  verdict: "table" | "unit";
  variables: string[];
  tables: Table[];
  generators: number[][];
  /** Each step puts `tables` in place of the table at `position`. */
  steps: {
    rule: "zero-diagonal" | "almost-zero-column" | "unconstrained-singularity" | "constrained-singularity" | "split-entries";
    text: string;
    position: number;
    tables: Table[];
  }[];
  message: string;
}

/** Multiplication by ℓ to this power, from this degree, has too small a rank. */
export interface RankDrop {
  degree: number;
  power: number;
  rank: string;
  needed: string;
  /** With the option `witness`: a form that the map kills, or for the cokernel one that ℓ kills by contraction. */
  witness?: { kind: "kernel" | "cokernel"; terms: { coefficient: string; monomial: number[] }[] } | null;
}

export interface Box {
  corner: number[];
  sides: number[];
}

/** The characteristics in which a property fails: all of them, or these primes in rising order; `null` if refused. */
export type FailingPrimes = "all" | string[] | null;

/** Numbers that can pass 2⁵³ are decimal strings. What is too large is `null`, with its reason in `refused`. */
export interface Invariants extends Qualified {
  version: number;
  variables: string[];
  /** If one was stated or asked for, and always with the option `lefschetz`. */
  characteristic?: number;
  /** The minimal generators that were read, as exponents in the order of `variables`. */
  generators: number[][] | null;
  table: boolean;
  dimension: string | null;
  socle_degree: number | null;
  hilbert: string[] | null;
  symmetric: boolean | null;
  first_asymmetry?: number;
  socle: { dimension: string; level: boolean; gorenstein: boolean; monomials: number[][] } | null;
  /** For each component that is a table, or fails only by a colour's sum. Corners and sides follow its `variables`. */
  boxes: { variables: string[]; boxes: Box[] }[];
  /** With the option `gluing`: the boxes of each component, earlier ones first, or `null` if none were found. */
  gluing?: { variables: string[]; boxes: Box[] | null }[];
  /** With the option `basis`: the standard monomials of that degree, as exponent lists in lexicographic order. */
  basis?: number[][] | null;
  /**
   * This field and those down to `jordan_type` come with the option `lefschetz`; the options `wlp` and `slp` give one
   * property each, and no Jordan type. `null` means unknown: the boxes of a large table ideal can show that `slp` is
   * false and leave `wlp` and the failing map open.
   */
  wlp?: boolean | null;
  slp?: boolean | null;
  method?: "theorem" | "boxes" | "ranks" | "factors" | "two-variables" | "gluing" | null;
  wlp_failure?: RankDrop;
  slp_failure?: RankDrop;
  jordan_type?: { degree: number; length: number; count: string }[] | null;
  /** With the option `primes`. */
  failing_primes?: {
    wlp: FailingPrimes;
    slp: FailingPrimes;
    /** Only if some number could not be split. A property then also fails at every prime divisor of its numbers here. */
    unfactored?: { wlp: string[]; slp: string[] };
  };
  refused?: { field: string; message: string }[];
  notes: string[];
}

/** Decides whether the monomial ideal in a text is a table ideal. */
export function classify(ideal: string, options: { brief: true }): Brief | Failure;
export function classify(ideal: string, options?: { steps?: boolean; brief?: false }): Classification | Failure;

/** Reduces a generalised table, or the matrices in a text, to normal form. Unnamed columns are x1, x2, …. */
export function reduce(table: { tables: { columns?: string[]; rows: number[][] }[] } | string): Reduced | Failure;

/**
 * The invariants of the quotient by an Artinian ideal. `verify` decides the Lefschetz properties by ranks alone,
 * `primes` lists the characteristics in which they fail, and `basis` is a degree whose monomials are wanted.
 */
export function invariants(
  ideal: string,
  options?: {
    characteristic?: number;
    lefschetz?: boolean;
    wlp?: boolean;
    slp?: boolean;
    verify?: boolean;
    gluing?: boolean;
    witness?: boolean;
    primes?: boolean;
    basis?: number;
  },
): Invariants | Failure;
