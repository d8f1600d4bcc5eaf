// Makes all the shades that the pages need from one colour, so that each can be read on what it is shown on.

type Rgb = number[];

const WHITE = [255, 255, 255];
const BLACK = [0, 0, 0];

// These are in tailwind.config.ts too.
const LIGHT = { surface: WHITE, hover: toRgb("#efeff3"), away: BLACK, tint: 0.1, leastForButton: 1.4 };
const DARK = {
  surface: toRgb("#18191e"),
  hover: toRgb("#23252c"),
  away: WHITE,
  tint: 0.2,
  leastForButton: 2,
};

/** By the name of their CSS variable, after "--staple-". `color` is as "#a04a24" or "#c30". */
export function shadesOf(color: string, scheme: "light" | "dark"): Record<string, string> {
  const { surface, hover, away, tint, leastForButton } = scheme === "light" ? LIGHT : DARK;
  const brand = toRgb(color);
  const visible = withContrast(brand, away, [surface], leastForButton);
  // A colour that is nearly dark enough for white text is darkened. A lighter one keeps its look, and gets black text.
  const [text, awayFromText] = contrast(visible, WHITE) >= 3 ? [WHITE, BLACK] : [BLACK, WHITE];
  const primary = withContrast(visible, awayFromText, [text], 4.6);
  const soft = mix(surface, primary, tint);
  // Mixing with white alone would make it grey.
  const brightest = brand.map((channel) => (channel * 255) / Math.max(...brand, 1));
  const vivid =
    scheme === "dark" ? withContrast(brand, mix(brightest, WHITE, 0.4), [hover, soft], 5.5) : brand;
  const shades = {
    primary,
    "primary-hover": mix(primary, awayFromText, 0.14),
    "on-primary": text,
    accent: withContrast(vivid, away, [hover, soft], 5.5),
    "accent-soft": soft,
    // A chart's second series is teal, unless the first one looks like that.
    ...(isTealLike(brand) && { chart: withContrast(toRgb("#7c6cf0"), away, [surface], 4.5) }),
  };
  return Object.fromEntries(Object.entries(shades).map(([name, shade]) => [name, toHex(shade)]));
}

function isTealLike([red = 0, green = 0, blue = 0]: Rgb): boolean {
  return green - red > 35 && green > blue * 0.8;
}

/** The colour, moved towards `goal` only as far as that contrast with all of `others` needs. */
function withContrast(color: Rgb, goal: Rgb, others: Rgb[], least: number): Rgb {
  for (let percent = 0; percent < 100; percent++) {
    const shade = mix(color, goal, percent / 100);
    if (others.every((other) => contrast(shade, other) >= least)) return shade;
  }
  return goal;
}

function mix(color: Rgb, other: Rgb, share: number): Rgb {
  return color.map((channel, index) => Math.round(channel + ((other[index] ?? 0) - channel) * share));
}

/** As WCAG defines it, from 1 to 21. */
function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function luminance(color: Rgb): number {
  const [red = 0, green = 0, blue = 0] = color
    .map((channel) => channel / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function toRgb(hex: string): Rgb {
  const long = hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex;
  return [1, 3, 5].map((start) => parseInt(long.slice(start, start + 2), 16));
}

function toHex(color: Rgb): string {
  return `#${color.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}
