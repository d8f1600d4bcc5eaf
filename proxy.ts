export { stapleProxy as proxy } from "staple/proxy";

// `staple start` has done the proxy's work already, and more quickly. It sets this header.
export const config = {
  matcher: [{ source: "/((?!_next/static/).*)", missing: [{ type: "header", key: "x-staple-address" }] }],
};
