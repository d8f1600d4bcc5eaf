import { bootstrap } from "./bootstrap.mjs";

await bootstrap();
await import("../test/support/run-checks");
