/** Chromium has this, but TypeScript's DOM library does not. */
declare const scheduler: {
  postTask<Result>(task: () => Result, options: { priority: "user-blocking" }): Promise<Result>;
};
