import { constants } from "node:os";

/** SIGINT and SIGTERM exit at once, until the returned function is called to wait for one. */
export function trapSignals(): () => Promise<void> {
  let react = (signal: NodeJS.Signals): void => process.exit(128 + constants.signals[signal]);
  // The listeners stay, since one Ctrl-C arrives twice: from the terminal, and passed on by npm.
  process.on("SIGINT", (signal) => react(signal)).on("SIGTERM", (signal) => react(signal));
  return () => new Promise((resolve) => (react = () => resolve()));
}
