// How `staple start` has Turbopack build the application.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

/** Large packages that few requests need. Node loads them as they are, so the build need not compile them. */
const EXTERNAL_PACKAGES =
  `@modelcontextprotocol/sdk @zone-eu/mailsplit chrono-node cron-parser fflate htmlparser2 iconv-lite
  imapflow mailparser nodemailer-10 numfmt pg-boss simplewebauthn-server-14 yauzl`.split(/\s+/);

/**
 * @param {import("next").NextConfig} config The application's own, which wins.
 * @param {string} project Its folder.
 * @returns {import("next").NextConfig}
 */
export function withBuildDefaults(config, project) {
  return {
    ...config,
    serverExternalPackages: [...EXTERNAL_PACKAGES, ...(config.serverExternalPackages ?? [])],
    turbopack: { root: config.outputFileTracingRoot ?? rootFor(project), ...config.turbopack },
    experimental: {
      // Each of these costs a first start more time than it saves a later one.
      turbopackFileSystemCacheForBuild: false,
      turbopackSourceMaps: process.env.NODE_ENV === "development",
      ...config.experimental,
    },
  };
}

/**
 * Turbopack reads nothing outside its root. So that is the nearest folder which holds both the project and its
 * packages, which may be above it or behind a link.
 * @param {string} project
 * @returns {string}
 */
function rootFor(project) {
  const next = createRequire(path.join(project, "package.json")).resolve("next/package.json");
  let folder = realpathSync(project);
  while (path.relative(folder, next).startsWith("..")) folder = path.dirname(folder);
  return folder;
}
