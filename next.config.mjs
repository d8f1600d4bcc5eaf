import { withStaple } from "staple/config";

export default withStaple({
  poweredByHeader: false,
  agentRules: false,
  devIndicators: false,
  // `npm test` checks types. Checking again would double the time of a first start.
  typescript: { ignoreBuildErrors: true },
  // Otherwise a page's title arrives late and is moved into place by a script.
  htmlLimitedBots: /.*/,
  // A page that no one opens takes no memory.
  experimental: { preloadEntriesOnStart: false },
});
