// The life of a Web Worker, for src/ui/answer. A job that computes cannot be interrupted, only killed.
/* exported JobRunner */

/** @typedef {{ name: string, job: unknown }} Job */
/** @typedef {(kind: "reply" | "finished" | "crashed", value: unknown) => void} Listener */

/** How long an unwanted job may go on before its worker is replaced: most end sooner than a new one starts. */
const GRACE_MS = 250;

/** A job that keys start waits as long as the last one took, up to this, so that slow jobs keep out of typing's way. */
const LONGEST_DELAY_MS = 300;

/** Runs one job at a time. Nothing more is heard of a job once it is cancelled or another is run. */
class JobRunner {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #delayed;
  #own;
  /** @type {WorkerQueue} */
  #preferred;
  #listener;

  /**
   * @param {string} program
   * @param {Listener} listener
   * @param {JobRunner} [companion] A runner whose worker this one uses whenever that is free.
   */
  constructor(program, listener, companion) {
    this.#own = new WorkerQueue(program);
    this.#preferred = companion ? companion.#own : this.#own;
    this.#listener = listener;
  }

  /**
   * @param {string} name
   * @param {unknown} job
   * @param {number} delay The least wait, in milliseconds.
   */
  run(name, job, delay = 0) {
    this.cancel();
    const enqueue = () => (this.#preferred.isBusy ? this.#own : this.#preferred).add(this.#listener, { name, job });
    if (delay) this.#delayed = setTimeout(enqueue, Math.max(delay, Math.min(this.#preferred.lastDuration, LONGEST_DELAY_MS)));
    else enqueue();
  }

  cancel() {
    clearTimeout(this.#delayed);
    for (const queue of [this.#own, this.#preferred]) queue.withdraw(this.#listener);
  }

  stop() {
    this.#own.stop();
  }
}

/** A worker, which starts with its first job, and the jobs that wait for it. */
class WorkerQueue {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {"starting" | "idle" | "working" | "abandoned"} */
  #state = "idle";
  /** @type {Map<Listener, Job>} */
  #waiting = new Map();
  /** @type {Listener | undefined} Who hears of the job in hand. */
  #listener;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #deadline;
  #startedAt = 0;
  #program;
  lastDuration = 0;

  /** @param {string} program */
  constructor(program) {
    this.#program = program;
  }

  get isBusy() {
    return this.#state === "working" || this.#waiting.size > 0;
  }

  /**
   * @param {Listener} listener
   * @param {Job} job
   */
  add(listener, job) {
    this.#waiting.set(listener, job);
    this.#proceed();
  }

  /** @param {Listener} listener */
  withdraw(listener) {
    this.#waiting.delete(listener);
    if (this.#state !== "working" || this.#listener !== listener) return;
    this.#state = "abandoned";
    this.#deadline = setTimeout(() => {
      this.lastDuration = Infinity;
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
    const [next] = this.#waiting;
    if (!next || this.#state !== "idle") return;
    if (!this.#worker) {
      this.#start().catch((error) => this.#crash(String(error)));
      return;
    }
    const [listener, job] = next;
    this.#worker.postMessage(job);
    this.#waiting.delete(listener);
    this.#listener = listener;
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
      this.lastDuration = performance.now() - this.#startedAt;
    }
    if (isWanted) this.#listener?.(kind, value);
    this.#proceed();
  }

  /** @param {string} cause */
  #crash(cause) {
    const state = this.#state;
    this.stop();
    if (state === "working") this.#listener?.("crashed", cause);
    if (state === "starting") {
      const disappointed = [...this.#waiting.keys()];
      this.#waiting.clear();
      disappointed.forEach((listener) => listener("crashed", cause));
    }
    this.#proceed();
  }
}
