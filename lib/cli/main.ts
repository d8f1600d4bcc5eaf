import { isUnreachable } from "../database/unreachable";
import { Refusal } from "../engine/refusal";
import { program } from "./program";

try {
  await program.parseAsync();
} catch (error) {
  if (isUnreachable(error))
    console.error(
      "The connection to the database was lost: check that its server is running, and try again.",
    );
  else console.error(error instanceof Refusal ? error.message : error);
  process.exitCode = 1;
}
// Next.js leaves timers and watchers behind, which would keep the process alive.
process.exit();
