import type { NextConfig } from "next";

const nextConfig: NextConfig = {
  basePath: process.env.SHOP_BASE_PATH,
  output: process.env.SHOP_STANDALONE ? "standalone" : undefined,
};

export default nextConfig;
