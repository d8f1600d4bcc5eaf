import fc from "fast-check";
import { expect, test } from "vitest";
import config from "../../../tailwind.config";
import { shadesOf } from "./brand-colors";
import { brandStyles } from "./brand-styles";

/** WCAG's formula, written again so that a mistake in the source cannot hide itself. */
function contrast(...colors: [string, string]): number {
  const [darker, lighter] = colors
    .map((color) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
        const part = parseInt(color.substring(1 + 2 * index, 3 + 2 * index), 16) / 255;
        return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
      }, 0.05),
    )
    .sort((one, other) => one - other);
  return lighter! / darker!;
}

const { canvas, surface, hover, warning, success, danger } = config.theme.extend.colors;
const backgrounds = [canvas, surface, hover, warning.soft!, success.soft!, danger.soft!];
const anyColor = fc.nat(0xffffff).map((number) => `#${number.toString(16).padStart(6, "0")}`);

test.for(["light", "dark"] as const)("any colour gives text that can be read in the %s theme", (scheme) => {
  const behind = backgrounds.map((pair) => pair.match(/#\w+/g)![Number(scheme === "dark")]!);
  const isReadable = (color: string) => {
    const shades = shadesOf(color, scheme);
    for (const background of [...behind, shades["accent-soft"]!])
      expect(contrast(shades.accent!, background)).toBeGreaterThanOrEqual(4.5);
    for (const button of [shades.primary!, shades["primary-hover"]!])
      expect(contrast(shades["on-primary"]!, button)).toBeGreaterThanOrEqual(4.5);
    expect(contrast(shades.primary!, behind[1]!)).toBeGreaterThan(1.3);
  };
  const examples: [string][] = [["#000"], ["#fff"], ["#FF0"], ["#00f"], ["#777777"]];
  fc.assert(fc.property(anyColor, isReadable), { seed: 1, numRuns: 500, examples });
});

test("a colour that can be read is used as it is", () => {
  expect(shadesOf("#a04a24", "light")).toMatchObject({ primary: "#a04a24", "on-primary": "#ffffff" });
  expect(shadesOf("#ffd400", "light")).toMatchObject({ primary: "#ffd400", "on-primary": "#000000" });
});

test("the series of a chart differ when the brand is teal too", () => {
  expect(shadesOf("#0f766e", "light")).toHaveProperty("chart");
  expect(shadesOf("#a04a24", "light")).not.toHaveProperty("chart");
});

const stylesFor = (query: Record<string, string>) =>
  brandStyles(new Request(`http://localhost/api/brand?${new URLSearchParams(query)}`)).text();

test("the stylesheet has a colour for both themes, and a font", async () => {
  const styles = await stylesFor({ color: "#a04a24", font: "'Lora', 'Lora Fallback', serif" });
  expect(styles).toContain("--staple-primary:light-dark(#a04a24,#a04a24)");
  expect(styles).toContain("--staple-font:'Lora', 'Lora Fallback', serif}");
});

test.for(["red", "#a04a2", "x}body{display:none", "url(x)", "'open", "#000\n"])(
  "it leaves out %j, which is no colour or no font",
  async (text) => {
    expect(await stylesFor({ color: text })).toBe("");
    if (text !== "red") expect(await stylesFor({ font: text })).toBe("");
  },
);
