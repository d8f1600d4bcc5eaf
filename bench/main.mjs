import { allowTypeScript, prepare } from "../bin/bootstrap.mjs";

await allowTypeScript(prepare());
await import("./run");
