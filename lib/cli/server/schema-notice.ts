import { Refusal } from "../../engine/refusal";
import { migrationsFolder, schemaFolder } from "../project";
import { runNode } from "../run-node";
import { whenChanged } from "../when-changed";

/** Says so if the schema has changed with no migration. A child process keeps the schema engine out of this one. */
export async function noticeSchemaChange(databaseUrl: string): Promise<void> {
  try {
    await whenChanged(".next/cache/schema.stamp", [schemaFolder, migrationsFolder], async () => {
      const { code, output } = await runNode("bin/staple.mjs", ["migrate", "--check"], {
        env: { DATABASE_URL: databaseUrl, DIRECT_URL: "" },
        quiet: true,
      });
      if (code !== 0) throw new Refusal(output.trim());
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    console.warn(error.message);
  }
}
