// How Staple's own server and the pages find each other. Each is bundled apart, so they share only a global.
import type { Limits } from "../engine/limits";

export interface Running {
  limits: Limits;
  stopWorker(): Promise<void>;
  disconnect(): Promise<void>;
}

export interface OwnServer {
  /** Where this machine reaches the server. */
  origin: string;
  onStartUp(starting: Promise<Running>): void;
}

export const shared = globalThis as { stapleServer?: OwnServer; stapleStartUp?: Promise<Running> };
