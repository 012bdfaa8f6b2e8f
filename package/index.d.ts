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

export interface PrimesOfBoth {
  wlp: FailingPrimes;
  slp: FailingPrimes;
  /** Only if some number could not be split. A property then also fails at every prime divisor of its numbers here. */
  unfactored?: { wlp: string[]; slp: string[] };
}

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
  failing_primes?: PrimesOfBoth;
  refused?: { field: string; message: string }[];
  notes: string[];
}

/** A linear form in letters, with its constant under "1": `{ a: 1, b: -1, 1: 3 }` is a − b + 3. Zero terms are left out. */
export type Form = Partial<Record<string, number>>;

/** Values of the letters for which the generators are minimal as written, and these tables are their normal form. */
export interface Case {
  tables: { columns: string[]; rows: Form[][] }[];
  /** Each is 0. */
  equations: Form[];
  /** Each is at least 0. */
  inequalities: Form[];
  /** The equations and inequalities as a person would write them. */
  text: string;
  socle_degree: Form;
  /** `null` if none was found, and the case may then be empty. */
  example: Record<string, number> | null;
  steps?: { text: string }[];
}

export interface Conditions extends Qualified {
  version: number;
  verdict: "conditions";
  /** The answer in words. */
  statement: string;
  letters: string[];
  variables: string[];
  characteristic?: number;
  /** As written, as exponents in the order of `variables`. */
  generators: Form[][];
  /** No two hold for the same values. */
  cases: Case[];
  /** Why there are no cases. */
  reason?: { kind: "not-artinian" | "supports" | "equations" | "not-minimal" | "contradictory" | "unit"; message: string };
  notes?: string[];
}

export type Filter = "table" | "not-table" | "wlp" | "no-wlp" | "slp" | "no-slp" | "symmetric";

/** What was not asked for is left out. What is unknown is `null`, with its reason in `refused`. */
export interface Member extends Qualified {
  verdict: Verdict;
  reason?: { kind: Reason["kind"] };
  symmetric?: boolean | null;
  characteristic?: number;
  wlp?: boolean | null;
  slp?: boolean | null;
  failing_primes?: PrimesOfBoth;
  refused?: { field: string; message: string }[];
  notes?: string[];
}

export type Row = {
  version: number;
  parameters: Record<string, number>;
  /** `null` for a letter whose value is not a whole number. */
  derived?: Record<string, number | null>;
} & (Member | Failure);

/** Decides whether the monomial ideal in a text is a table ideal. */
export function classify(ideal: string, options: { brief: true }): Brief | Failure;
export function classify(ideal: string, options?: { steps?: boolean; brief?: false }): Classification | Failure;

/** Says for which values an ideal with letters as exponents, such as `x^a, y^b, x^2*y^3`, is a table ideal. */
export function conditions(ideal: string, options?: { steps?: boolean }): Conditions | Failure;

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

/**
 * A row for each member of a family such as `x^a, y^b, x*y where 2 <= a <= b <= 9`, which may have up to 100,000.
 * `only` leaves out the rows that are known not to pass, so an error or an unknown answer stays.
 */
export function sweep(
  family: string,
  options?: {
    characteristic?: number;
    lefschetz?: boolean;
    wlp?: boolean;
    slp?: boolean;
    primes?: boolean;
    only?: Filter | Filter[];
    pick?: string;
  },
): Row[] | Failure;
