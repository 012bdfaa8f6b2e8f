// The life of a Web Worker, for src/ui/runner.rs. A job that computes cannot be interrupted, only killed.
/* exported JobRunner */

/** @typedef {{ name: string, job: unknown }} Job */
/** @typedef {(kind: "reply" | "finished" | "crashed", value: unknown) => void} Listener */

/** How long an unwanted job may go on before its worker is replaced: most end sooner than a new one starts. */
const GRACE_MS = 250;

/** A job that keys start waits as long as the last one took, up to this, so that slow jobs keep out of typing's way. */
const LONGEST_DELAY_MS = 300;

class JobRunner {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {"starting" | "idle" | "working" | "abandoned"} */
  #state = "idle";
  /** @type {Job | undefined} */
  #waiting;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #deadline;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #delayed;
  #startedAt = 0;
  #lastDuration = 0;
  #program;
  #listener;

  /**
   * @param {string} program
   * @param {Listener} listener Hears of the latest job only.
   */
  constructor(program, listener) {
    this.#program = program;
    this.#listener = listener;
  }

  /**
   * @param {string} name
   * @param {unknown} job
   * @param {number} delay The least wait, in milliseconds.
   */
  run(name, job, delay = 0) {
    this.cancel();
    const enqueue = () => {
      this.#waiting = { name, job };
      this.#proceed();
    };
    if (delay) this.#delayed = setTimeout(enqueue, Math.max(delay, Math.min(this.#lastDuration, LONGEST_DELAY_MS)));
    else enqueue();
  }

  cancel() {
    clearTimeout(this.#delayed);
    this.#waiting = undefined;
    if (this.#state !== "working") return;
    this.#state = "abandoned";
    this.#deadline = setTimeout(() => {
      this.#lastDuration = Infinity;
      this.stop();
      this.#proceed();
    }, GRACE_MS);
  }

  stop() {
    clearTimeout(this.#deadline);
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#state = "idle";
  }

  #proceed() {
    if (!this.#waiting || this.#state !== "idle") return;
    if (!this.#worker) {
      this.#start().catch((error) => this.#crash(String(error)));
      return;
    }
    this.#worker.postMessage(this.#waiting);
    this.#waiting = undefined;
    this.#state = "working";
    this.#startedAt = performance.now();
  }

  async #start() {
    this.#state = "starting";
    const worker = (this.#worker = siteFiles.worker(this.#program));
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker === this.#worker) this.#crash(event.message || "its script could not be loaded");
    };
    worker.onmessage = ({ data }) => {
      if (worker === this.#worker) this.#receive(data.kind, data.value);
    };
    worker.postMessage(await siteFiles.wasm(this.#program));
  }

  /** @type {Listener} */
  #receive(kind, value) {
    if (kind === "crashed") return this.#crash(String(value));
    const isWanted = this.#state === "working";
    if (kind === "finished") {
      clearTimeout(this.#deadline);
      this.#state = "idle";
      this.#lastDuration = performance.now() - this.#startedAt;
    }
    if (isWanted) this.#listener(kind, value);
    this.#proceed();
  }

  /** @param {string} cause */
  #crash(cause) {
    const wasAbandoned = this.#state === "abandoned";
    this.stop();
    if (wasAbandoned) return this.#proceed();
    this.#waiting = undefined;
    this.#listener("crashed", cause);
  }
}
