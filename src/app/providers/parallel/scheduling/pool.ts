import type { Reply, Request, Setup, Task } from '../protocol.ts';

/** Each worker is a JavaScript engine of its own, with its own copy of the data. */
export const maxWorkers = 16;
/** A task that has waited this long behind another query's gets a new worker, as in .NET's pool. */
const starvationMs = 1000;

export interface Thread {
  post(request: Request): void;
  /** Ends it, busy or not. Nothing is heard from it afterwards. */
  terminate(): void;
}

export interface PoolHost {
  /** How many workers can run at once. */
  cores: number;
  start(onReply: (reply: Reply) => void, onCrash: (error: Error) => void): Thread;
  /** Is told of every wait for a worker, so that the program is not taken for finished. */
  keepAlive(work: Promise<unknown>): void;
}

/** One run of one query, as the pool knows it. */
export interface Client {
  id: number;
  degree: number;
  setup: Setup;
}

export interface Answer {
  /** Counts from 1. */
  worker: number;
  reply: Reply;
}

interface Errand {
  client?: Client;
  task?: Task;
  resolve(answer: Answer | undefined): void;
  reject(error: unknown): void;
}

interface Member {
  number: number;
  thread: Thread;
  /** The clients whose setup it has. */
  clients: Set<Client | undefined>;
  errand?: Errand;
}

/** The workers of a run. A query has one only for a chunk at a time, so queries cannot deadlock. */
export class Pool {
  readonly size: number;
  readonly #host: PoolHost;
  #members: Member[] = [];
  #waiting: Errand[] = [];
  #starvation: ReturnType<typeof setTimeout> | undefined;

  constructor(host: PoolHost) {
    this.#host = host;
    this.size = Math.min(host.cores, maxWorkers);
  }

  /** Starts the workers ahead of the first query. One that fails is left for a query to report. */
  async warmUp(): Promise<void> {
    await Promise.allSettled(Array.from({ length: this.size }, () => this.run()));
  }

  /** Runs a task, or with none greets a worker. Gives undefined if the client is dismissed first. */
  run(client?: Client, task?: Task): Promise<Answer | undefined> {
    const answer = new Promise<Answer | undefined>((resolve, reject) => {
      this.#waiting.push({ client, task, resolve, reject });
    });
    this.#host.keepAlive(answer);
    this.#assign();
    return answer;
  }

  /** Ends the workers that are busy for a client, and with `idleToo` all that are not busy. */
  dismiss(client: Client, idleToo: boolean): void {
    for (const errand of this.#waiting) if (errand.client === client) errand.resolve(undefined);
    this.#waiting = this.#waiting.filter(errand => errand.client !== client);
    for (const member of this.#members) {
      if (member.errand ? member.errand.client === client : idleToo) {
        this.#end(member);
        member.errand?.resolve(undefined);
      } else if (member.clients.delete(client)) {
        member.thread.post({ type: 'forget', job: client.id });
      }
    }
    this.#assign();
  }

  #assign(isStarving = false): void {
    clearTimeout(this.#starvation);
    const errands = this.#waiting;
    this.#waiting = [];
    for (const errand of errands) {
      const idle = this.#members.filter(member => !member.errand);
      const member = idle.find(({ clients }) => clients.has(errand.client)) ?? idle.at(0);
      const hasRoom = this.#members.length < Math.max(this.size, errand.client?.degree ?? 0);
      if (member || hasRoom || (isStarving && errand === errands[0])) this.#send(errand, member);
      else this.#waiting.push(errand);
    }
    if (this.#waiting.length > 0 && this.#members.length < maxWorkers) {
      this.#starvation = setTimeout(() => this.#assign(true), starvationMs);
    }
  }

  #send(errand: Errand, idle: Member | undefined): void {
    const { client, task } = errand;
    try {
      const member = idle ?? this.#start();
      const setup = member.clients.has(client) ? undefined : client?.setup;
      member.thread.post(
        client && task ? { type: 'run', job: client.id, task, setup } : { type: 'greet' },
      );
      member.errand = errand;
      member.clients.add(client);
    } catch (error) {
      errand.reject(error);
    }
  }

  #start(): Member {
    let number = 1;
    while (this.#members.some(member => member.number === number)) number++;
    const thread = this.#host.start(
      reply => {
        member.errand?.resolve({ worker: number, reply });
        member.errand = undefined;
        this.#assign();
      },
      error => {
        this.#end(member);
        member.errand?.reject(error);
        this.#assign();
      },
    );
    const member: Member = { number, thread, clients: new Set() };
    this.#members.push(member);
    return member;
  }

  #end(member: Member): void {
    member.thread.terminate();
    this.#members = this.#members.filter(other => other !== member);
  }
}
