// Past this Next answers with a bare 500, so it stays above the limit at which Staple refuses a request.
const bodyLimit = "1gb";

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  agentRules: false,
  devIndicators: false,
  // `npm test` checks types. Checking again would double the time of a first start.
  typescript: { ignoreBuildErrors: true },
  // Otherwise a page's title arrives late and is moved into place by a script.
  htmlLimitedBots: /.*/,
  experimental: {
    // A page that no one opens takes no memory.
    preloadEntriesOnStart: false,
    serverActions: { bodySizeLimit: bodyLimit },
  },
};

export default config;
