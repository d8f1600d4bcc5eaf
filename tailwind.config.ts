import type { Config } from "tailwindcss";

function shade(light: string, dark: string): string {
  return `light-dark(${light}, ${dark})`;
}

/** A colour that the stylesheet of a brand replaces. */
function branded(name: string, usual: string): string {
  return `var(--staple-${name}, ${usual})`;
}

/** A colour for text, and a soft one to put behind it. */
function tone(text: [string, string], soft: [string, string]): Record<string, string> {
  return { DEFAULT: shade(...text), soft: shade(...soft) };
}

export default {
  theme: {
    extend: {
      fontFamily: { sans: ['var(--staple-font, "Inter Variable")', "system-ui", "sans-serif"] },
      colors: {
        canvas: shade("#f7f7f9", "#101114"),
        surface: shade("#ffffff", "#18191e"),
        hover: shade("#efeff3", "#23252c"),
        ink: shade("#1b1c22", "#ececf1"),
        muted: shade("#5f6270", "#a0a3b1"),
        line: shade("#e4e4ea", "#2b2d35"),
        control: shade("#d3d5dd", "#3a3d48"),
        /** The lower edge of an input, which has the contrast of 3:1 that WCAG asks for. */
        edge: shade("#8b8e9c", "#6c7080"),
        chart: branded("chart", shade("#14a085", "#3cc5a7")),
        primary: { DEFAULT: branded("primary", "#4f46e5"), hover: branded("primary-hover", "#4338ca") },
        "on-primary": branded("on-primary", "#ffffff"),
        destructive: { DEFAULT: "#c62828", hover: "#a81f1f" },
        accent: {
          DEFAULT: branded("accent", shade("#4338ca", "#aab0ff")),
          soft: branded("accent-soft", shade("#eeedff", "#26264a")),
        },
        success: tone(["#17683a", "#7fdca4"], ["#e5f6ec", "#142d20"]),
        warning: tone(["#854d0e", "#f3c56b"], ["#fdf3dc", "#33280f"]),
        danger: tone(["#b42318", "#ff9f96"], ["#fdecea", "#3a1a19"]),
      },
      spacing: { sidebar: "14rem", control: "2.125rem" },
      boxShadow: {
        card: "0 1px 2px rgb(16 17 20 / 0.04)",
        menu: "0 8px 28px rgb(16 17 20 / 0.14), 0 1px 3px rgb(16 17 20 / 0.1)",
      },
    },
  },
} satisfies Config;
