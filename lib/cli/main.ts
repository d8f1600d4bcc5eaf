import { outageOf, OUTAGES } from "../database/outage";
import { inEnglish } from "../engine/i18n/translate";
import { Refusal } from "../engine/refusal";
import { program } from "./program";

try {
  await program.parseAsync();
} catch (error) {
  const outage = outageOf(error);
  if (outage === "unreachable")
    console.error(
      "The connection to the database was lost: check that its server is running, and try again.",
    );
  else if (outage) console.error(`${inEnglish(OUTAGES[outage])} Try again in a moment.`);
  else console.error(error instanceof Refusal ? error.message : error);
  process.exitCode ||= 1;
}
// Next.js leaves timers and watchers behind, which would keep the process alive.
process.exit();
