import { createInterface } from "node:readline";
import { Refusal } from "../engine/refusal";

/** Asks twice on a terminal. Otherwise takes the first line of standard input. */
export async function readPassword(): Promise<string> {
  const terminal = Boolean(process.stdin.isTTY);
  // With no output stream, readline takes the keys from the terminal and echoes none of them.
  const reader = createInterface({ input: process.stdin, terminal, historySize: 0 });
  reader.on("SIGINT", () => process.exit(130));
  const lines = reader[Symbol.asyncIterator]();

  const ask = async (prompt: string): Promise<string> => {
    if (terminal) process.stderr.write(prompt);
    const line = await lines.next();
    if (terminal) process.stderr.write("\n");
    if (line.done) throw new Refusal("No password was given: type one, or send it on standard input.");
    return line.value;
  };

  try {
    const password = await ask("Password: ");
    if (terminal && password !== (await ask("Password again: "))) {
      throw new Refusal("The two passwords differ, so nothing was changed.");
    }
    return password;
  } finally {
    reader.close();
  }
}
