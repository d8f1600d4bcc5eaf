import { bootstrap } from "./bootstrap.mjs";

await bootstrap();
await (process.argv[2] === "system" ? import("../test/system/run") : import("../test/support/run-checks"));
