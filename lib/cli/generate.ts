import { Refusal } from "../engine/refusal";
import { packageBin, runNode } from "./run-node";
import { whenChanged } from "./when-changed";

/** Runs a schema's generators, which write to `output`, if what they read has changed. */
export function generate(schema = "prisma/schema", output = "lib/generated"): Promise<void> {
  return whenChanged(`${output}/.stamp`, [schema, "lib/engine/model", "package-lock.json"], () =>
    runGenerators(schema),
  );
}

export async function runGenerators(schema: string): Promise<void> {
  const result = await runNode(packageBin("prisma"), ["generate", "--schema", schema], {
    env: { CHECKPOINT_DISABLE: "1" },
    quiet: true,
  });
  if (result.code === 0) return;
  console.error(result.output.trim());
  throw new Refusal(`Prisma could not generate a client from ${schema}: mend the error above.`);
}
