import { BRAND_STYLES } from "../brand";
import { shadesOf } from "./brand-colors";

/** The stylesheet for the colour and the font in the URL. It depends on nothing else, so it needs no session. */
export function brandStyles(request: Request): Response {
  const query = new URL(request.url).searchParams;
  const [color, font] = Object.entries(BRAND_STYLES).map(([name, { pattern }]) =>
    pattern.exec(query.get(name) ?? "")?.at(0),
  );
  // The doubled selector wins over an application's own :root. A browser that is too old keeps Staple's colours.
  const rules = [
    font && `:root:root{--staple-font:${font}}`,
    color && `@supports (color:light-dark(#000,#fff)){:root:root{${variablesOf(color)}}}`,
  ];
  return new Response(rules.join(""), {
    headers: { "Content-Type": "text/css; charset=utf-8", "Cache-Control": "public, max-age=86400" },
  });
}

function variablesOf(color: string): string {
  const dark = shadesOf(color, "dark");
  return Object.entries(shadesOf(color, "light"))
    .map(([name, light]) => `--staple-${name}:light-dark(${light},${dark[name]})`)
    .join(";");
}
