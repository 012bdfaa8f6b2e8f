/** Chromium has this, but TypeScript's DOM library does not. */
declare const scheduler: {
  postTask<Result>(task: () => Result, options: { priority: "user-blocking" }): Promise<Result>;
};

/** The page has this, from `assets/jobs.js`. */
declare class JobRunner {
  constructor(program: string, listener: (kind: string, value: unknown) => void);
  run(name: string, job: unknown): void;
  stop(): void;
}
