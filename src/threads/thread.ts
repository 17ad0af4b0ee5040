// Rendering is synchronous, so a worker's answer is waited for by blocking rather than through the event loop.
import {
  isMainThread,
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from 'node:worker_threads';
import { messageOf } from '../problems/index.js';

interface Link<Settings> {
  port: MessagePort;
  /** Counters that both sides can see while the main thread is busy or asleep. */
  signal: Int32Array;
  settings: Settings;
}

type Answer<Result> = { result: Result } | { failure: string };

export interface Pending<Result> {
  isDone(): boolean;
  /** Takes the job back, if it is the one that the worker would begin next. It then has no result. */
  withdraw(): boolean;
  /** Call it once. */
  wait(): Result;
}

/** A quarter of the usual. A job's garbage dies young, and touching new memory takes time. */
const YOUNG_GENERATION_MEGABYTES = 12;

const ANSWERS = 0;
const HAS_EXITED = 1;
const NEXT_TO_BEGIN = 2;

/** Only one of the two sides can get a job. */
function claim(signal: Int32Array, number: number): boolean {
  return Atomics.compareExchange(signal, NEXT_TO_BEGIN, number, number + 1) === number;
}

/** A worker that does jobs in the order in which they are started. It does not keep the process alive. */
export class Thread<Job, Result> {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #signal = new Int32Array(new SharedArrayBuffer(12));
  readonly #answers = new Map<number, Answer<Result>>();
  #started = 0;
  #received = 0;

  constructor(program: 'markdown' | 'sass', settings?: unknown) {
    const { port1, port2 } = new MessageChannel();
    const link: Link<unknown> = { port: port2, signal: this.#signal, settings };
    this.#port = port1;
    const launcher = new URL('./launch.cjs', import.meta.url);
    this.#worker = new Worker(launcher, {
      argv: [program],
      workerData: link,
      transferList: [port2],
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MEGABYTES },
    });
    this.#worker.unref();
  }

  /** How many jobs the worker has yet to finish. */
  get backlog(): number {
    return this.#started - Atomics.load(this.#signal, ANSWERS);
  }

  start(job: Job): Pending<Result> {
    const number = this.#started++;
    this.#port.postMessage(job);
    return {
      isDone: () => Atomics.load(this.#signal, ANSWERS) > number,
      withdraw: () => claim(this.#signal, number),
      wait: () => this.#waitFor(number),
    };
  }

  async stop(): Promise<void> {
    this.#port.close();
    await this.#worker.terminate();
  }

  #waitFor(number: number): Result {
    while (this.#received <= number) this.#receive();
    const answer = this.#answers.get(number) ?? { failure: 'a result was asked for twice' };
    this.#answers.delete(number);
    if ('failure' in answer) throw new Error(answer.failure);
    return answer.result;
  }

  #receive(): void {
    const received = receiveMessageOnPort(this.#port);
    if (received) this.#answers.set(this.#received++, received.message as Answer<Result>);
    else if (Atomics.load(this.#signal, HAS_EXITED)) throw new Error('a worker thread stopped before it had finished');
    else Atomics.wait(this.#signal, ANSWERS, this.#received, 200);
  }
}

/** The worker's side. `prepare` runs once, and gives the function that does a job. */
export function answerJobs<Settings, Job, Result>(
  prepare: (settings: Settings) => Promise<(job: Job) => Result | Promise<Result>>,
): void {
  // The program is also launched just to save its bytecode.
  if (isMainThread) return;
  const { port, signal, settings } = workerData as Link<Settings>;
  process.on('exit', () => Atomics.store(signal, HAS_EXITED, 1));
  const ready = prepare(settings);
  const answer = async (job: Job): Promise<void> => {
    const isOurs = claim(signal, Atomics.load(signal, ANSWERS));
    try {
      port.postMessage(isOurs ? { result: await (await ready)(job) } : { failure: 'the job was withdrawn' });
    } catch (thrown) {
      port.postMessage({ failure: messageOf(thrown) });
    }
    Atomics.add(signal, ANSWERS, 1);
    Atomics.notify(signal, ANSWERS);
  };
  // A failure to prepare is reported as the answer to each job.
  let queue: Promise<unknown> = ready.catch(() => undefined);
  port.on('message', (job: Job) => {
    queue = queue.then(() => answer(job));
  });
}
