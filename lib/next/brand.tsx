import type { ReactNode } from "react";
import type { Brand } from "../../components/shell/settings";
import type { Admin } from "../engine/admin";

/** The parts of a brand that go into a stylesheet. */
export const BRAND_STYLES = {
  color: { pattern: /^#([\da-f]{3}){1,2}$/i, example: "#a04a24" },
  font: { pattern: /^([\p{L}\d ,_-]|'[\p{L}\d ._-]+'|"[\p{L}\d ._-]+")+$/u, example: "Georgia, serif" },
};

/** It is a file, since an inline style would need the nonce of the document that it arrives in. */
export function BrandStyles({ admin, brand }: { admin: Admin; brand: Brand }): ReactNode {
  const { color = "", font = "" } = brand;
  const href = `${admin.urls.root}/api/brand?${new URLSearchParams({ color, font })}`;
  return color || font ? <link rel="stylesheet" href={href} precedence="staple-brand" /> : null;
}
