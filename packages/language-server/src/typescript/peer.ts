import { ErrorCodes, Message } from 'vscode-languageserver';
import type { NotificationMessage, RequestMessage, ResponseMessage } from 'vscode-languageserver';

export type Id = number | string;
export type Reply = Pick<ResponseMessage, 'result' | 'error'>;

/**
 * One of the three parties that the front stands between. Each numbers its requests by itself, so
 * a request gets a new id as it is passed on. Messages keep their order, as a `Connection` would
 * not promise.
 */
export class Peer {
  onRequest: (request: RequestMessage, cancelled: AbortSignal) => Promise<Reply> = async () => ({
    result: null,
  });
  onNotification: (notification: NotificationMessage) => void = () => {};
  readonly #write: (message: Message) => void;
  readonly #asked = new Map<Id | null, (reply: Reply) => void>();
  readonly #answering = new Map<Id | null, AbortController>();
  #lastId = 0;
  #failure: Reply | undefined;

  constructor(write: (message: Message) => void) {
    this.#write = write;
  }

  receive(message: Message): void {
    if (Message.isRequest(message)) void this.#answer(message);
    else if (Message.isNotification(message)) {
      if (message.method !== '$/cancelRequest') this.onNotification(message);
      else this.#answering.get(Object(message.params).id)?.abort();
    } else {
      const { id, result, error } = Object(message) as ResponseMessage;
      this.#asked.get(id)?.(error ? { error } : { result: result ?? null });
    }
  }

  ask(method: string, params: unknown, cancelled?: AbortSignal): Promise<Reply> {
    if (this.#failure) return Promise.resolve(this.#failure);
    const id = ++this.#lastId;
    return new Promise((resolve) => {
      const cancel = (): void => this.tell('$/cancelRequest', { id });
      cancelled?.addEventListener('abort', cancel);
      this.#asked.set(id, (reply) => {
        this.#asked.delete(id);
        cancelled?.removeEventListener('abort', cancel);
        resolve(reply);
      });
      this.#send({ id, method, params });
    });
  }

  tell(method: string, params: unknown): void {
    this.#send({ method, params });
  }

  /** Fails the requests that it has not answered, and all later ones. */
  end(message: string): void {
    this.#failure = { error: { code: ErrorCodes.InternalError, message } };
    for (const settle of this.#asked.values()) settle(this.#failure);
  }

  #send(message: object): void {
    if (!this.#failure) this.#write({ jsonrpc: '2.0', ...message });
  }

  async #answer(request: RequestMessage): Promise<void> {
    const { id } = request;
    const controller = new AbortController();
    this.#answering.set(id, controller);
    const reply = await this.onRequest(request, controller.signal).catch((error): Reply => ({
      error: { code: ErrorCodes.InternalError, message: String(error) },
    }));
    this.#answering.delete(id);
    this.#send({ id, ...reply });
  }
}
