import { createStore } from 'zustand/vanilla';

export interface Upload {
  id: number;
  file: File;
  folder: string;
  status: 'waiting' | 'sending' | 'done' | 'failed';
  /** From 0 to 1. */
  progress: number;
  error?: unknown;
}

export interface Transfer {
  file: File;
  folder: string;
  signal: AbortSignal;
  onProgress(share: number): void;
}

export type Send = (transfer: Transfer) => Promise<unknown>;

type Queued = Upload & { send: Send };

export interface UploadQueue {
  add(files: File[], folder: string, send: Send): void;
  retry(id: number): void;
  /** Takes an upload off the list, and stops it if it is under way. */
  remove(id: number): void;
  clearFinished(): void;
  get(): Upload[];
  subscribe(listener: () => void): () => void;
}

export const isUnfinished = ({ status }: Upload): boolean => status === 'waiting' || status === 'sending';

/** Sends one file at a time: that keeps their order, and writes to one folder conflict in Plone. */
export function createUploadQueue(): UploadQueue {
  const { getState: uploads, setState, subscribe } = createStore<Queued[]>(() => []);
  let active: { id: number; controller: AbortController } | undefined;
  let lastId = 0;

  function set(next: Queued[]): void {
    setState(next, true);
    if (!active) void sendNext();
  }

  function change(id: number, changes: Partial<Upload>): void {
    set(uploads().map((upload) => (upload.id === id ? { ...upload, ...changes } : upload)));
  }

  async function sendNext(): Promise<void> {
    const next = uploads().find(({ status }) => status === 'waiting');
    if (!next) return;
    const { id, file, folder, send } = next;
    const controller = new AbortController();
    active = { id, controller };
    change(id, { status: 'sending' });
    let outcome: Partial<Upload> = { status: 'done', progress: 1 };
    try {
      await send({
        file,
        folder,
        signal: controller.signal,
        onProgress: (progress) => change(id, { progress }),
      });
    } catch (error) {
      outcome = { status: 'failed', error };
    }
    active = undefined;
    change(id, outcome);
  }

  return {
    add(files, folder, send) {
      const added = files.map((file) => ({
        id: ++lastId,
        file,
        folder,
        send,
        status: 'waiting' as const,
        progress: 0,
      }));
      set([...uploads(), ...added]);
    },
    retry: (id) => change(id, { status: 'waiting', error: undefined }),
    remove(id) {
      if (active?.id === id) active.controller.abort();
      set(uploads().filter((upload) => upload.id !== id));
    },
    clearFinished: () => set(uploads().filter(isUnfinished)),
    get: uploads,
    subscribe,
  };
}
